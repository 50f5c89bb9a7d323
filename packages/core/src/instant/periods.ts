import {
  endOfPeriod,
  isOnClock,
  type PeriodName,
  readCalendarOptions,
  readPeriod,
  startOfPeriod,
} from '../calendar/periods/period.ts';
import type { Only } from '../calendar/value/types.ts';
import { type WeekOptions, weekStartOf } from '../calendar/value/week.ts';
import type { InstantString } from '../iso/record/strings.ts';
import type { EitherForm } from '../iso/record/unit-name.ts';
import {
  type AnyInstant,
  type InZone,
  type NeedsZone,
  printResult,
  readInstant,
  requireZone,
  type ZoneOptions,
} from './instant.ts';

type ClockPeriod = 'hour' | 'minute' | 'second';

/**
 * Gives the first instant of a period on the wall clock of `timeZone`: the bound for a query.
 *
 * @example
 * ```ts
 * instants.startOf('2022-06-07T16:45:08.000Z', 'day', { timeZone: 'Asia/Seoul' }); // => '2022-06-07T15:00:00.000Z'
 * instants.startOf('2022-06-07T16:45:08.000Z', 'hour'); // => '2022-06-07T16:00:00.000Z'
 * ```
 */
export function startOf(
  value: AnyInstant,
  period: PeriodName,
  options: InZone<WeekOptions>,
): InstantString;
export function startOf(
  value: AnyInstant,
  period: Only<EitherForm<ClockPeriod>, NeedsZone>,
  options?: ZoneOptions & WeekOptions,
): InstantString;
export function startOf(
  value: string,
  period: PeriodName,
  options?: ZoneOptions & WeekOptions,
): InstantString {
  return edge(startOfPeriod, value, period, options);
}

/**
 * Gives the last millisecond of a period on the wall clock of `timeZone`.
 *
 * @example
 * ```ts
 * instants.endOf('2022-06-07T16:45:08.000Z', 'month', { timeZone: 'UTC' }); // => '2022-06-30T23:59:59.999Z'
 * ```
 */
export function endOf(
  value: AnyInstant,
  period: PeriodName,
  options: InZone<WeekOptions>,
): InstantString;
export function endOf(
  value: AnyInstant,
  period: Only<EitherForm<ClockPeriod>, NeedsZone>,
  options?: ZoneOptions & WeekOptions,
): InstantString;
export function endOf(
  value: string,
  period: PeriodName,
  options?: ZoneOptions & WeekOptions,
): InstantString {
  return edge(endOfPeriod, value, period, options);
}

function edge(
  find: typeof startOfPeriod,
  text: string,
  period: PeriodName,
  options?: ZoneOptions & WeekOptions,
): InstantString {
  const checked = readCalendarOptions(options);
  const record = readInstant(text, checked.timeZone);
  const name = readPeriod({ type: 'zoned', record }, period);
  if (!isOnClock(name)) requireZone(record);
  return printResult(find(record, name, weekStartOf(checked)));
}
