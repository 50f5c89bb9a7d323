import {
  isOnClock,
  type PeriodName,
  readCalendarOptions,
  readPeriod,
} from '../calendar/periods/period.ts';
import { type Cycle, findCycle } from '../calendar/ranges/cycle.ts';
import { eachPeriod } from '../calendar/ranges/periods-of.ts';
import { readClosedRange } from '../calendar/ranges/read.ts';
import { type SplitOptions, split } from '../calendar/ranges/split.ts';
import type { DateRange, Row } from '../calendar/ranges/types.ts';
import type { Only, Refused } from '../calendar/value/types.ts';
import { type WeekOptions, weekStartOf } from '../calendar/value/week.ts';
import { readTimeZone } from '../calendar/value/zone.ts';
import { anyText, checkedLater, checkOptions } from '../iso/errors/check-options.ts';
import type { ExactRecord } from '../iso/record/record.ts';
import type { InstantString } from '../iso/record/strings.ts';
import type { EitherForm } from '../iso/record/unit-name.ts';
import { type InstantDuration, stepFrom } from './arithmetic.ts';
import {
  type AnyInstant,
  type InZone,
  type NeedsZone,
  printResult,
  readInstant,
  requireZone,
  type ZoneOptions,
} from './instant.ts';

type ClockDuration = InstantDuration<Refused<NeedsZone>>;

/**
 * Cuts a range into whole pieces of one length, and drops what is left. Days and larger units follow
 * the wall clock of `timeZone`.
 *
 * @example
 * ```ts
 * [...instants.splitRange({ start: '2022-06-07T16:00Z', end: '2022-06-07T16:45Z' }, 'PT30M')]; // => [{ start: '2022-06-07T16:00:00.000Z', end: '2022-06-07T16:30:00.000Z' }]
 * ```
 */
export function splitRange(
  range: Row<DateRange<AnyInstant>>,
  length: InstantDuration,
  options: InZone<SplitOptions<InstantDuration, AnyInstant>>,
): Iterable<DateRange<InstantString>>;
export function splitRange(
  range: Row<DateRange<AnyInstant>>,
  length: ClockDuration,
  options?: ZoneOptions & SplitOptions<ClockDuration, AnyInstant>,
): Iterable<DateRange<InstantString>>;
export function splitRange(range: unknown, length: unknown, options?: unknown) {
  const { step, anchor, timeZone } = checkOptions<ZoneOptions & SplitOptions<unknown, unknown>>(
    options,
    { step: checkedLater, anchor: checkedLater, timeZone: anyText },
  );
  const { start, end } = readRange(range, 'splitRange', timeZone);
  const plan = {
    start,
    end,
    length: stepFrom(start, length),
    step: step === undefined ? step : stepFrom(start, step),
    anchor: anchor === undefined ? anchor : readInstant(anchor),
  };
  return split(plan, printResult);
}

/**
 * Lists each whole day, week or other period that a range touches, on the wall clock of `timeZone`:
 * the buckets of a chart.
 *
 * @example
 * ```ts
 * const range = { start: '2022-06-07T16:00Z', end: '2022-06-07T17:00Z' };
 * [...instants.periodsOf(range, 'day', { timeZone: 'Asia/Seoul' })]; // => [{ start: '2022-06-07T15:00:00.000Z', end: '2022-06-08T15:00:00.000Z' }]
 * ```
 */
export function periodsOf(
  range: Row<DateRange<AnyInstant>>,
  period: PeriodName,
  options: InZone<WeekOptions>,
): Iterable<DateRange<InstantString>>;
export function periodsOf(
  range: Row<DateRange<AnyInstant>>,
  period: Only<EitherForm<'hour' | 'minute' | 'second'>, NeedsZone>,
  options?: ZoneOptions & WeekOptions,
): Iterable<DateRange<InstantString>>;
export function periodsOf(range: unknown, period: unknown, options?: unknown) {
  const checked = readCalendarOptions(options);
  const { start, end } = readRange(range, 'periodsOf', checked.timeZone);
  const name = readPeriod({ type: 'zoned', record: start }, period);
  if (!isOnClock(name)) requireZone(start);
  const weekStart = weekStartOf(checked);
  return { [Symbol.iterator]: () => eachPeriod(start, end, name, weekStart, printResult) };
}

/**
 * Finds which of a series of periods holds an instant. Its `start` is the anchor plus `index`
 * lengths, where days and larger units follow the wall clock of `timeZone`.
 *
 * @example
 * ```ts
 * instants.cycleOf('2027-03-01T00:00Z', '2027-01-31T09:00Z', 'P1M', { timeZone: 'UTC' }); // => { start: '2027-02-28T09:00:00.000Z', end: '2027-03-31T09:00:00.000Z', index: 1 }
 * ```
 */
export function cycleOf(
  value: AnyInstant,
  anchor: AnyInstant,
  length: InstantDuration,
  options: InZone<ZoneOptions>,
): Cycle<InstantString>;
export function cycleOf(
  value: AnyInstant,
  anchor: AnyInstant,
  length: ClockDuration,
  options?: ZoneOptions,
): Cycle<InstantString>;
export function cycleOf(value: string, anchor: string, length: unknown, options?: unknown) {
  const origin = readInstant(anchor, readTimeZone(options));
  return findCycle(readInstant(value), origin, stepFrom(origin, length), printResult);
}

function readRange(range: unknown, purpose: string, timeZone?: string): DateRange<ExactRecord> {
  const [start, end] = readClosedRange(range, purpose);
  return { start: readInstant(start.record.source, timeZone), end: end.record };
}
