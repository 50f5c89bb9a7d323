// The `timeZone` option. Functions that give a fact or a count take it, and those that give back a
// moved value refuse it, since their result has the type, and so the zone, of their input.

import { anyText, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { isIncidental } from '../../iso/record/options.ts';
import { offsetsOf } from '../../iso/zone/offsets.ts';
import { moveTo } from '../../iso/zone/place.ts';
import type { Refused } from './types.ts';
import type { Value } from './value.ts';

/** The zone in which to read a value's date and time. */
export interface TimeZoneOptions {
  /**
   * An IANA name, `UTC` or `±HH:MM`. A value with an offset or a zone is first moved there, and a
   * local value stays as it is.
   */
  readonly timeZone?: string | undefined;
}

export const ZONE_RULES = { timeZone: anyText };

/** Reads options that hold only a zone. `next` is the argument after them, as in a callback. */
export function readTimeZone(options: unknown, next?: unknown): string | undefined {
  if (options === undefined || isIncidental(options, next)) return undefined;
  return checkOptions<TimeZoneOptions>(options, ZONE_RULES).timeZone;
}

export function isExact({ type }: Value): boolean {
  return type === 'offset' || type === 'zoned';
}

export function inTimeZone(value: Value, timeZone: string): Value {
  if (isExact(value)) return { type: 'zoned', record: moveTo(value.record, timeZone) };
  // A misspelt zone is an error even where it would have no effect.
  offsetsOf(timeZone);
  return value;
}

/** Makes the compiler say what `refuseTimeZone` says. */
export interface NoTimeZone {
  /** @hidden */
  readonly timeZone?: Refused<'for timeZone, use @datebrand/core/instant, or convert the value with toZonedDateTimeString'>;
}

/** For a function that gives back a moved value. Call it before checking the other options. */
export function refuseTimeZone(options: NoTimeZone | undefined): void {
  if (options?.timeZone !== undefined) {
    fail(
      'unsupported-input',
      'this function takes no timeZone, since its result stays in the zone of its input; use @datebrand/core/instant, or convert the value with toZonedDateTimeString(value, { timeZone })',
    );
  }
}
