import { printDuration } from '../../iso/print/duration.ts';
import { readDuration } from '../../iso/read/duration.ts';
import type { DurationRecord, DurationUnit, LiteralDuration } from '../../iso/record/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { DurationString, PlainString } from '../../iso/record/strings.ts';

/** A duration as ISO 8601 text or as a plain object. */
export type AnyDuration = DurationString | PlainString | LiteralDuration;

/** The amount of each of the ten units. All have the duration's sign, or are 0. */
export type DurationFields = { [Unit in DurationUnit]: number };

/**
 * Gives the amounts of a duration, with all ten units. None is carried into another.
 *
 * @example
 * ```ts
 * durationFields('PT90M').minutes; // => 90
 * durationFields('-PT1.5S').milliseconds; // => -500
 * ```
 */
export function durationFields(duration: AnyDuration): DurationFields;
export function durationFields(duration: unknown, ...extra: unknown[]): DurationFields {
  checkNoExtra('durationFields', extra, 'to change units, use roundDuration or durationTotal');
  return readDuration(duration);
}

/**
 * Gives a duration of the same amounts in the other direction.
 *
 * @example
 * ```ts
 * negateDuration('P1M2D'); // => '-P1M2D'
 * ```
 */
export function negateDuration(duration: AnyDuration): DurationString;
export function negateDuration(duration: unknown, ...extra: unknown[]): DurationString {
  checkNoExtra('negateDuration', extra);
  return printDuration(multiplied(readDuration(duration), -1));
}

export function multiplied(duration: DurationRecord, factor: number): DurationFields {
  // Adding 0 turns -0 into 0.
  const times = (amount: number) => factor * amount + 0;
  return {
    years: times(duration.years),
    months: times(duration.months),
    weeks: times(duration.weeks),
    days: times(duration.days),
    hours: times(duration.hours),
    minutes: times(duration.minutes),
    seconds: times(duration.seconds),
    milliseconds: times(duration.milliseconds),
    microseconds: times(duration.microseconds),
    nanoseconds: times(duration.nanoseconds),
  };
}
