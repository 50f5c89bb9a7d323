import { refuseUnit } from '../calendar/arithmetic/add.ts';
import { OVERFLOWS, type OverflowOptions } from '../calendar/arithmetic/months.ts';
import { type RangeOptions, walk } from '../calendar/arithmetic/range.ts';
import { afterStep, readAnyStep, type Step, times } from '../calendar/arithmetic/step.ts';
import type { Refused } from '../calendar/value/types.ts';
import { anyText, BOOLEANS, checkOptions } from '../iso/errors/check-options.ts';
import { LENGTHS } from '../iso/record/duration.ts';
import { isIncidental } from '../iso/record/options.ts';
import type { ExactRecord } from '../iso/record/record.ts';
import type { DurationString, InstantString, PlainString } from '../iso/record/strings.ts';
import {
  type AnyInstant,
  failTooFine,
  type InZone,
  type NeedsZone,
  printResult,
  readInstant,
  requireZone,
  type ZoneOptions,
} from './instant.ts';

type TooFine = Refused<'an InstantString holds nothing finer than milliseconds'>;

/** A duration in whole milliseconds. `Days` is what its days and larger units may be. */
export type InstantDuration<Days = number> =
  | DurationString
  | PlainString
  | {
      readonly years?: Days | undefined;
      readonly months?: Days | undefined;
      readonly weeks?: Days | undefined;
      readonly days?: Days | undefined;
      readonly hours?: number | undefined;
      readonly minutes?: number | undefined;
      readonly seconds?: number | undefined;
      readonly milliseconds?: number | undefined;
      readonly microseconds?: TooFine | undefined;
      readonly nanoseconds?: TooFine | undefined;
      readonly toJSON?: never;
    };

type MoveOptions = ZoneOptions & OverflowOptions;

const MOVE_RULES = { timeZone: anyText, overflow: OVERFLOWS };

/**
 * Moves an instant forward. Days and larger units follow the wall clock of `timeZone`.
 *
 * @example
 * ```ts
 * instants.add('2022-06-07T16:45:00.000Z', { minutes: 15 }); // => '2022-06-07T17:00:00.000Z'
 * instants.add('2022-03-26T11:00Z', { days: 1 }, { timeZone: 'Europe/Madrid' }); // => '2022-03-27T10:00:00.000Z'
 * ```
 */
export function add(
  value: AnyInstant,
  duration: InstantDuration,
  options: InZone<MoveOptions>,
): InstantString;
export function add(
  value: AnyInstant,
  duration: InstantDuration<Refused<NeedsZone>>,
  options?: MoveOptions,
): InstantString;
export function add(value: string, duration: unknown, options?: MoveOptions): InstantString {
  return move(value, duration, 1, options);
}

/**
 * Moves an instant back, as `add` would by the negated duration.
 *
 * @example
 * ```ts
 * instants.subtract('2022-06-07T16:45:00.000Z', 'PT24H'); // => '2022-06-06T16:45:00.000Z'
 * ```
 */
export function subtract(
  value: AnyInstant,
  duration: InstantDuration,
  options: InZone<MoveOptions>,
): InstantString;
export function subtract(
  value: AnyInstant,
  duration: InstantDuration<Refused<NeedsZone>>,
  options?: MoveOptions,
): InstantString;
export function subtract(value: string, duration: unknown, options?: MoveOptions): InstantString {
  return move(value, duration, -1, options);
}

/**
 * Lists `start`, `start` plus one step, plus two steps and so on, up to but not including `end`.
 *
 * @example
 * ```ts
 * [...instants.range('2022-06-07T16:00Z', '2022-06-07T17:00Z', 'PT30M')]; // => ['2022-06-07T16:00:00.000Z', '2022-06-07T16:30:00.000Z']
 * ```
 */
export function range(
  start: AnyInstant,
  end: AnyInstant,
  step: InstantDuration,
  options: InZone<RangeOptions>,
): Iterable<InstantString>;
export function range(
  start: AnyInstant,
  end: AnyInstant,
  step: InstantDuration<Refused<NeedsZone>>,
  options?: ZoneOptions & RangeOptions,
): Iterable<InstantString>;
export function range(
  start: string,
  end: string,
  step: unknown,
  options?: ZoneOptions & RangeOptions,
): Iterable<InstantString> {
  const { timeZone, includeEnd } = checkOptions<ZoneOptions & RangeOptions>(options, {
    timeZone: anyText,
    includeEnd: BOOLEANS,
  });
  const first = readInstant(start, timeZone);
  return walk(first, readInstant(end), stepFrom(first, step), includeEnd, printResult);
}

function move(text: string, duration: unknown, sign: number, options?: MoveOptions): InstantString {
  refuseUnit(duration, options);
  const given = isIncidental(options) ? undefined : options;
  const { timeZone, overflow } = checkOptions<MoveOptions>(given, MOVE_RULES);
  const record = readInstant(text, timeZone);
  return printResult(afterStep(record, times(stepFrom(record, duration), sign), overflow));
}

export function stepFrom(record: ExactRecord, duration: unknown): Step {
  const step = readAnyStep(duration);
  if (step.months || step.days) requireZone(record);
  if (step.nanoseconds % LENGTHS.milliseconds) failTooFine('this duration');
  return step;
}
