import { isRefusal } from '../iso/errors/refusal.ts';
import { readEpoch } from '../iso/read/epoch.ts';
import type { Brand } from '../iso/record/brand.ts';
import { checkNoExtra } from '../iso/record/extra-arguments.ts';
import { SYSTEM_ZONE } from '../iso/record/record.ts';
import { zoneNameOf } from '../iso/zone/name.ts';
import { tryOffsetsOf } from '../iso/zone/offsets.ts';

/** Text that `isTimeZone` has passed. The `timeZone` option takes a plain string too. */
export type TimeZoneId = Brand<string, 'TimeZoneId'>;

/**
 * Gives the system's zone by its IANA name, or by its present offset if it has no name.
 *
 * @example
 * ```ts
 * isTimeZone(systemTimeZone()); // => true
 * ```
 */
export function systemTimeZone(...extra: []): string {
  checkNoExtra('systemTimeZone', extra);
  return zoneNameOf(readEpoch(Date.now(), SYSTEM_ZONE));
}

/**
 * Whether the `timeZone` option would take a value: an IANA name, `UTC` or `±HH:MM`.
 *
 * @example
 * ```ts
 * isTimeZone('Europe/Madrid'); // => true
 * isTimeZone('BST'); // => false
 * ```
 */
export function isTimeZone(value: unknown): value is TimeZoneId {
  return typeof value === 'string' && !isRefusal(tryOffsetsOf(value));
}
