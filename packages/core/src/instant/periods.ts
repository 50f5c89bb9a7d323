import {
  endOfPeriod,
  isOnClock,
  type PeriodName,
  readCalendarOptions,
  readPeriod,
  startOfPeriod,
} from '../calendar/periods/period.ts';
import { type RoundingUnit, type RoundOptions, roundRecord } from '../calendar/periods/round.ts';
import { checkTimeZone } from '../calendar/value/options.ts';
import { ROUNDING_MODES } from '../calendar/value/rounding.ts';
import type { Only } from '../calendar/value/types.ts';
import { type WeekOptions, weekStartOf } from '../calendar/value/week.ts';
import { checkedLater, checkOptions } from '../iso/errors/check-options.ts';
import { checkChoice } from '../iso/errors/checks.ts';
import type { InstantString } from '../iso/record/strings.ts';
import type { EitherForm } from '../iso/record/unit-name.ts';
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

type ClockPeriod = 'hour' | 'minute' | 'second';
type ClockUnit = ClockPeriod | 'millisecond';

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

/**
 * Rounds an instant to a day, or to a multiple of a smaller unit, on the wall clock of `timeZone`.
 *
 * @example
 * ```ts
 * instants.round('2022-06-07T16:53:00.000Z', 'minute', { increment: 15 }); // => '2022-06-07T17:00:00.000Z'
 * ```
 */
export function round(
  value: AnyInstant,
  unit: 'day' | ClockUnit,
  options: InZone<RoundOptions>,
): InstantString;
export function round(
  value: AnyInstant,
  unit: Only<ClockUnit, NeedsZone>,
  options?: ZoneOptions & RoundOptions,
): InstantString;
export function round(
  value: string,
  unit: RoundingUnit,
  options?: ZoneOptions & RoundOptions,
): InstantString {
  const checked = checkOptions<ZoneOptions & RoundOptions>(options, {
    timeZone: checkTimeZone,
    increment: checkedLater,
    mode: ROUNDING_MODES,
  });
  const record = readInstant(value, checked.timeZone);
  if (unit === 'microsecond' || unit === 'nanosecond') failTooFine(`a ${unit}`);
  checkChoice('unit', unit, UNITS);
  if (unit === 'day') requireZone(record);
  return printResult(roundRecord(record, unit, checked));
}

const UNITS = ['day', 'hour', 'minute', 'second', 'millisecond'];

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
