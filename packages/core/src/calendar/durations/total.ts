import { readDuration } from '../../iso/read/duration.ts';
import { type DurationUnit, LENGTHS } from '../../iso/record/duration.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import type { EitherForm } from '../../iso/record/unit-name.ts';
import { difference, NO_DAYS } from '../arithmetic/difference.ts';
import { fixedLengthOf, fixedNanoseconds } from '../arithmetic/fixed.ts';
import { afterAmounts } from '../arithmetic/measure.ts';
import { stepOf } from '../arithmetic/step.ts';
import { nanosecondsBetween } from '../value/timeline.ts';
import { type DateUnit, isDateUnit, readUnit } from '../value/units.ts';
import type { AnyDuration } from './fields.ts';
import { afterDuration, type RelativeOptions, readStartOption } from './start.ts';

/** The options of `durationTotal`. */
export interface DurationTotalOptions extends RelativeOptions {}

/**
 * Gives the length of a duration in one unit, with its fraction. Without `relativeTo`, a day is 24
 * hours and a week 7 days, and months and years are refused.
 *
 * @example
 * ```ts
 * durationTotal('PT1H30M', 'hours'); // => 1.5
 * durationTotal('P1M', 'days', { relativeTo: '2024-02-01' }); // => 29
 * durationTotal('P1M', 'days'); // throws missing-part
 * ```
 */
export function durationTotal(
  duration: AnyDuration,
  unit: EitherForm<DurationUnit>,
  options?: DurationTotalOptions,
): number {
  const start = readStartOption(options);
  const read = readDuration(duration);
  const name = readUnit(unit);
  if (!start) return divide(fixedNanoseconds(stepOf(read)), fixedLengthOf(name));
  const end = afterDuration(start, read);
  return isDateUnit(name)
    ? calendarTotal(start, end, name)
    : divide(nanosecondsBetween(start, end), LENGTHS[name]);
}

/** Temporal's NudgeToCalendarUnit: the whole units, and the share of the next one that has passed. */
function calendarTotal(start: ExactRecord, end: ExactRecord, unit: DateUnit): number {
  const sign = orderOf(end, start) < 0 ? -1 : 1;
  const after = (count: number) => afterAmounts(start, { ...NO_DAYS, [unit]: count });
  let whole = difference(start, end, unit).date[unit];
  // The last day of a short month ends a month that began on the 31st, though `difference` says not.
  while (orderOf(end, after(whole + sign)) * sign >= 0) whole += sign;
  const length = nanosecondsBetween(after(whole), after(whole + sign)) * BigInt(sign);
  return divide(BigInt(whole) * length + nanosecondsBetween(after(whole), end), length);
}

/** Rounds only once: past the safe integers, by dividing with 128 spare bits. */
function divide(dividend: bigint, divisor: bigint): number {
  const [top, bottom] = [Number(dividend), Number(divisor)];
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  return Number((dividend << 128n) / divisor) / 2 ** 128;
}
