import { checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { printInstant, printLocalDate } from '../../iso/print/print.ts';
import { readEpoch } from '../../iso/read/epoch.ts';
import { SYSTEM_ZONE } from '../../iso/record/record.ts';
import type { InstantString, LocalDateString } from '../../iso/record/strings.ts';
import { ZONE_RULES } from '../value/zone.ts';

/** The zone whose current date to use. */
export interface TodayOptions {
  /** An IANA name, `UTC` or `±HH:MM`. The system's zone by default. */
  readonly timeZone?: string | undefined;
}

/**
 * Gives the current date in a zone, or else in the system's. It follows fake timers.
 *
 * @example
 * ```ts
 * isLocalDateString(today({ timeZone: 'Asia/Tokyo' })); // => true
 * ```
 */
export function today(options?: TodayOptions): LocalDateString {
  const { timeZone } = checkOptions<TodayOptions>(options, ZONE_RULES);
  return printLocalDate(readEpoch(Date.now(), timeZone ?? SYSTEM_ZONE));
}

/**
 * Gives the current instant, in UTC and to the millisecond. It follows fake timers.
 *
 * @example
 * ```ts
 * isInstantString(now()); // => true
 * ```
 */
export function now(): InstantString;
export function now(options?: unknown): InstantString {
  if (options !== undefined) {
    fail(
      'unsupported-input',
      'now takes no options; for a zone, write toZonedDateTimeString(now(), { timeZone })',
    );
  }
  return printInstant(readEpoch(Date.now(), 'UTC'));
}
