// Temporal's `until`, without rounding. Local and offset records are zoned ones with no changes.

import { dateOfEpochDay } from '../../iso/gregorian/days.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import {
  atWallClock,
  dayOf,
  nanosecondOfDay,
  nanosecondsBetween,
  seenFrom,
} from '../value/timeline.ts';
import type { DateUnit } from '../value/units.ts';
import { dayAfterMonths, monthIndexOf } from './months.ts';

export type DateAmounts = Record<DateUnit, number>;

export const NO_DAYS: DateAmounts = { years: 0, months: 0, weeks: 0, days: 0 };

/** A duration as whole calendar units, and the time left over in nanoseconds. */
export interface Difference {
  readonly date: DateAmounts;
  readonly time: bigint;
}

export function difference(from: ExactRecord, to: ExactRecord, largestUnit: DateUnit): Difference {
  const elapsed = nanosecondsBetween(from, to);
  const sign = elapsed < 0n ? -1 : 1;
  const end = seenFrom(from, to);
  let day = dayOf(end);
  if ((nanosecondOfDay(end) - nanosecondOfDay(from)) * sign < 0) day -= sign;
  // A clock change can put the time of `from` on that day past the end; then an earlier day serves.
  for (; (day - dayOf(from)) * sign > 0; day -= sign) {
    const time = nanosecondsBetween(atWallClock(from, day), end);
    if (Number(time) * sign >= 0) return { date: dateDifference(from, day, largestUnit), time };
  }
  return { date: NO_DAYS, time: elapsed };
}

/** Temporal's CalendarDateUntil. A month is whole once the day of the month has come round. */
function dateDifference(from: ExactRecord, toDay: number, largestUnit: DateUnit): DateAmounts {
  const days = toDay - dayOf(from);
  if (largestUnit === 'days') return { years: 0, months: 0, weeks: 0, days };
  if (largestUnit === 'weeks') return { ...NO_DAYS, weeks: Math.trunc(days / 7), days: days % 7 };

  const to = dateOfEpochDay(toDay);
  const sign = Math.sign(days);
  const isLastMonthWhole = (to.day - from.day) * sign >= 0;
  const months = monthIndexOf(to) - monthIndexOf(from) - (isLastMonthWhole ? 0 : sign);
  const years = largestUnit === 'years' ? Math.trunc(months / 12) : 0;
  return {
    years,
    months: months - years * 12,
    weeks: 0,
    days: toDay - dayAfterMonths(from, months),
  };
}
