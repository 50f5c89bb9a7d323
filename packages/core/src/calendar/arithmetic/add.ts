import { checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { readCommonForm } from '../../iso/read/common-form.ts';
import { readCommonStep } from '../../iso/read/common-step.ts';
import { LENGTHS } from '../../iso/record/duration.ts';
import { isIncidental } from '../../iso/record/options.ts';
import type { DatedRecord } from '../../iso/record/record.ts';
import type { DurationString, PlainString } from '../../iso/record/strings.ts';
import type { Given } from '../../main/convert/kinds.ts';
import { printEpochDay, printLike } from '../value/print.ts';
import { readValue } from '../value/read.ts';
import type { Movable, NumbersFor, SameType } from '../value/types.ts';
import type { UnitNeeds } from '../value/units.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';
import { OVERFLOWS, type OverflowOptions } from './months.ts';
import { afterStep, dayAfterStep, readStep, times } from './step.ts';

/** A duration that applies to a `T`: ISO 8601 text, or an object of the units that `T` has. */
export type DurationFor<T> = DurationString | PlainString | NumbersFor<T, UnitNeeds>;

type MoveOptions = OverflowOptions & NoTimeZone;

/**
 * Moves a value forward by a duration, largest units first. In a zone, days and larger units
 * follow the wall clock, and hours and smaller ones the instant.
 *
 * @example
 * ```ts
 * add('2024-01-31', { months: 1 }); // => '2024-02-29'
 * add('2024-01-31', { months: 1 }, { overflow: 'reject' }); // throws out-of-range
 * add('2024-01-31T23:00Z', 'PT90M'); // => '2024-02-01T00:30:00Z'
 * ```
 */
export function add<T extends Movable>(
  value: Given<T>,
  duration: DurationFor<T>,
  options?: MoveOptions,
): SameType<T> {
  return move(value, duration, 1, options) as SameType<T>;
}

/**
 * Moves a value back by a duration, as `add` would by its negation.
 *
 * @example
 * ```ts
 * subtract('2024-03-31', { months: 1 }); // => '2024-02-29'
 * subtract('00:15', { minutes: 30 }); // => '23:45:00'
 * ```
 */
export function subtract<T extends Movable>(
  value: Given<T>,
  duration: DurationFor<T>,
  options?: MoveOptions,
): SameType<T> {
  return move(value, duration, -1, options) as SameType<T>;
}

function move(text: string, duration: unknown, sign: number, options?: MoveOptions): string {
  const date = options === undefined ? moveDate(text, duration, sign) : undefined;
  return date ?? moveAny(text, duration, sign, isIncidental(options) ? undefined : options);
}

/** The most common call, a `YYYY-MM-DD` and whole days or months, is a third quicker with no clock. */
function moveDate(text: string, duration: unknown, sign: number): string | undefined {
  if (typeof text !== 'string' || text.length !== 10) return undefined;
  const step = readCommonStep(duration);
  if (!step || step.nanoseconds) return undefined;
  const date = readCommonForm(text) as DatedRecord | undefined;
  return date && printEpochDay(text, dayAfterStep(date, times(step, sign)));
}

function moveAny(text: string, duration: unknown, sign: number, options?: MoveOptions): string {
  refuseTimeZone(options);
  refuseUnit(duration, options);
  const { overflow } = checkOptions<OverflowOptions>(options, { overflow: OVERFLOWS });
  const value = readValue(text);
  let step = times(readStep(value, duration), sign);
  // A time goes round the clock, however often.
  if (value.type === 'time') step = { ...step, nanoseconds: step.nanoseconds % LENGTHS.days };
  return printLike<string>(value, afterStep(value.record, step, overflow));
}

/** Refuses `add(date, 1, 'day')`, which is how dayjs and moment write it. */
export function refuseUnit(amount: unknown, unit: unknown): void {
  if (typeof amount === 'number' && typeof unit === 'string') {
    fail('unsupported-input', 'an amount and its unit go in one object, such as { days: 1 }');
  }
}
