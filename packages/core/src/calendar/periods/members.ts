// What a period holds: another value, or its days.

import { orderOf } from '../../iso/record/record.ts';
import type { LocalDateString } from '../../iso/record/strings.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import { printEpochDay } from '../value/print.ts';
import { readPeer, readValue } from '../value/read.ts';
import { seenFrom } from '../value/timeline.ts';
import type { Having, Lack, Movable, Only, UnitNameFor } from '../value/types.ts';
import { checkWord } from '../value/value.ts';
import { weekStartOf } from '../value/week.ts';
import { periodsBetween } from './count.ts';
import { daysOfPeriod } from './days.ts';
import {
  type CalendarOptions,
  isOnClock,
  type PeriodName,
  readCalendarOptions,
  readPeriod,
  startOfPeriod,
} from './period.ts';

/**
 * Whether two values lie in one period, on the wall clock of `timeZone`, or else of the first.
 *
 * @example
 * ```ts
 * isSame('2022-06-07', '2022-06-30', 'month'); // => true
 * isSame('2022-06-05', '2022-06-06', 'week'); // => false
 * isSame('2024-01-01T23:00Z', '2024-01-02T01:00Z', 'day', { timeZone: 'America/New_York' }); // => true
 * ```
 */
export function isSame<T extends Movable>(
  a: Given<T>,
  b: SameKind<T>,
  period: Only<PeriodName<T>, Lack<T>>,
  options?: CalendarOptions,
): boolean {
  return orderOfPeriods(a, b, period, options) === 0;
}

/** Negative if the period that holds `a` is the earlier, 0 if one holds both, and else positive. */
export function orderOfPeriods(a: unknown, b: unknown, period: unknown, options: unknown): number {
  const checked = readCalendarOptions(options);
  const weekStart = weekStartOf(checked);
  const first = readValue(a, checked.timeZone);
  const { record } = first;
  const other = seenFrom(record, readPeer(first, b).record);
  const name = readPeriod(first, period);
  return isOnClock(name)
    ? orderOf(startOfPeriod(record, name, weekStart), startOfPeriod(other, name, weekStart))
    : periodsBetween(other, record, name, weekStart);
}

const LIST_NEEDS = { year: 'year', quarter: 'year', month: 'year', week: 'date' } as const;

/**
 * Lists every date of the week, month, quarter or year that holds a value.
 *
 * @example
 * ```ts
 * daysOf('2024-02', 'month').at(-1); // => '2024-02-29'
 * daysOf('2024-05-15', 'week', { weekStartsOn: 7 })[0]; // => '2024-05-12'
 * ```
 */
export function daysOf<T extends Having<'year'>>(
  value: Given<T>,
  period: Only<UnitNameFor<T, typeof LIST_NEEDS>, Lack<T>>,
  options?: CalendarOptions,
): LocalDateString[] {
  const checked = readCalendarOptions(options);
  const read = readValue(value, checked.timeZone);
  const name = checkWord(read, 'period', period, LIST_NEEDS);
  const [firstDay, nextDay] = daysOfPeriod(read.record, name, weekStartOf(checked));
  const dates: LocalDateString[] = [];
  for (let epochDay = firstDay; epochDay < nextDay; epochDay++) {
    dates.push(printEpochDay(value, epochDay));
  }
  return dates;
}
