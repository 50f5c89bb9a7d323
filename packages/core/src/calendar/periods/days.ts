// Periods of whole days: where they start on the calendar, and at which instant.

import { SECONDS_PER_DAY, startOfWeek } from '../../iso/gregorian/days.ts';
import { atOffset, type ExactRecord, orderOf } from '../../iso/record/record.ts';
import { placeIn } from '../../iso/zone/place.ts';
import { dayInMonth, monthIndexOf } from '../arithmetic/months.ts';
import { atWallClock, dayOf } from '../value/timeline.ts';

export type DatePeriod = 'year' | 'quarter' | 'month' | 'week' | 'day';

export const MONTHS_IN = { year: 12, quarter: 3, month: 1 };

/** The first epoch day of the period that holds `record`, and that of the next period. */
export function daysOfPeriod(
  record: ExactRecord,
  period: DatePeriod,
  weekStartsOn: number,
): [first: number, next: number] {
  const day = dayOf(record);
  if (period === 'day') return [day, day + 1];
  if (period === 'week') {
    const first = startOfWeek(day, weekStartsOn);
    return [first, first + 7];
  }
  const length = MONTHS_IN[period];
  const first = monthIndexOf(record) - ((record.month - 1) % length);
  return [dayInMonth(record.source, first, 1), dayInMonth(record.source, first + length, 1)];
}

/** The first instant of a day on the record's timeline, which is not always midnight. */
export function startOfDay(record: ExactRecord, epochDay: number): ExactRecord {
  const { source, zone } = record;
  if (zone === undefined) return atWallClock(record, epochDay, 0);
  const midnight = atOffset({ source, nanoseconds: 0 }, epochDay * SECONDS_PER_DAY, 0);
  return placeIn({ ...midnight, secondOfDay: undefined, offsetSeconds: undefined }, zone, {});
}

/** The instant, after `record`, at which a later day starts. */
export function startOfLaterDay(record: ExactRecord, epochDay: number): ExactRecord {
  const start = startOfDay(record, epochDay);
  // Newfoundland's clocks went back from 00:01 to 23:01, so that a day started twice.
  return orderOf(start, record) > 0
    ? start
    : atWallClock(record, epochDay, 0, { offset: 'ignore', disambiguation: 'later' });
}
