import { fail } from '../../iso/errors/date-string-error.ts';
import { startOfWeek } from '../../iso/gregorian/days.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import { monthIndexOf } from '../arithmetic/months.ts';
import { readPeer, readValueWith } from '../value/read.ts';
import { dayOf, seenFrom } from '../value/timeline.ts';
import type { Having, Lack, Only, UnitNameFor } from '../value/types.ts';
import { weekStartOf } from '../value/week.ts';
import { type DatePeriod, MONTHS_IN } from './days.ts';
import {
  type CalendarOptions,
  isOnClock,
  type PeriodNeeds,
  readCalendarOptions,
  readPeriod,
} from './period.ts';

/**
 * Counts how many times a new day, week, month, quarter or year starts between two values, on the
 * wall clock of the first. It is negative if `to` is earlier.
 *
 * @example
 * ```ts
 * countPeriods('2024-01-01T23:00', '2024-01-02T01:00', 'day'); // => 1
 * countPeriods('2024-02-01', '2024-01-31', 'month'); // => -1
 * ```
 */
export function countPeriods<T extends Having<'year'>>(
  from: Given<T>,
  to: SameKind<T>,
  period: Only<UnitNameFor<T, Pick<PeriodNeeds, DatePeriod>>, Lack<T>>,
  options?: CalendarOptions,
): number {
  const checked = readCalendarOptions(options);
  const start = readValueWith(from, 'year', 'countPeriods', checked.timeZone);
  const end = seenFrom(start.record, readPeer(start, to).record);
  const name = readPeriod(start, period);
  if (isOnClock(name)) {
    fail(
      'unsupported-input',
      `countPeriods counts days and longer periods; for ${name}s, use countBetween`,
    );
  }
  return periodsBetween(start.record, end, name, weekStartOf(checked));
}

/** The signed count of period starts between two records, each on its own wall clock. */
export function periodsBetween(
  from: ExactRecord,
  to: ExactRecord,
  period: DatePeriod,
  weekStart: number,
): number {
  return indexOfPeriod(to, period, weekStart) - indexOfPeriod(from, period, weekStart);
}

/** Numbers the periods in order. Only the difference between two numbers has a meaning. */
function indexOfPeriod(record: ExactRecord, period: DatePeriod, weekStart: number): number {
  if (period === 'day') return dayOf(record);
  if (period === 'week') return Math.floor(startOfWeek(dayOf(record), weekStart) / 7);
  return Math.floor(monthIndexOf(record) / MONTHS_IN[period]);
}
