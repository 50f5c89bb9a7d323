import { measure } from '../../calendar/arithmetic/measure.ts';
import { periodsBetween } from '../../calendar/periods/count.ts';
import type { RoundingMode } from '../../calendar/value/rounding.ts';
import {
  dateOfEpochDay,
  epochDayOf,
  LEAP_YEAR,
  SECONDS_PER_DAY,
} from '../../iso/gregorian/days.ts';
import { createRecord, type DateRecord, type ExactRecord } from '../../iso/record/record.ts';

export const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;
export type Unit = (typeof UNITS)[number];

/** How many of a unit make one of the next larger, where that is always so. */
export const PER_LARGER = {
  years: undefined,
  months: 12,
  weeks: undefined,
  days: 7,
  hours: 24,
  minutes: 60,
  seconds: 60,
};

export interface Distance {
  readonly unit: Unit;
  /** The whole units from the base to the value. */
  readonly count: number;
  /**
   * How often the calendar or the clock has turned to a new one. 47 hours back is one whole day, but
   * it may be two dates back, and then it is not "yesterday".
   */
  readonly turns: number;
}

/** Measures in each of `UNITS` as Temporal's `until` does: days on the wall clock, hours in real time. */
export function distancesOf(value: DateRecord, base: DateRecord): Distance[] {
  const to = placeOf(value);
  const from = placeOf(base);
  // Half a unit stands for any remainder: it decides only whether the last whole one has passed.
  const fraction = Math.sign(value.nanoseconds - base.nanoseconds) / 2;
  const wallSeconds = to.wallSeconds - from.wallSeconds + fraction;
  const seconds = wallSeconds - (value.offsetSeconds ?? 0) + (base.offsetSeconds ?? 0);

  // Where a zone has skipped a whole date, the wall clock gains a day in no time.
  const days =
    Math.abs(seconds) < SECONDS_PER_DAY / 2 ? 0 : Math.trunc(wallSeconds / SECONDS_PER_DAY);
  const reached = dateOfEpochDay(from.epochDay + days);
  const months = Math.trunc(
    (reached.year - from.year) * 12 +
      reached.month -
      from.month +
      Math.sign(reached.day - from.day) / 2,
  );

  const turns = (size: number) =>
    Math.floor(to.wallSeconds / size) - Math.floor(from.wallSeconds / size);
  return [
    distance('years', months / 12, to.year - from.year),
    distance('months', months, (to.year - from.year) * 12 + to.month - from.month),
    // Weeks start on different days, so only an exact number of them matches everywhere.
    distance('weeks', days / 7, (to.epochDay - from.epochDay) / 7),
    distance('days', days, to.epochDay - from.epochDay),
    distance('hours', seconds / 3600, turns(3600)),
    distance('minutes', seconds / 60, turns(60)),
    distance('seconds', seconds, Math.trunc(seconds)),
  ];
}

/**
 * Measures between the two dates, whatever their times. The `turns` are those of `countPeriods`;
 * the whole units only pick the unit, so that New Year's Eve is yesterday and not last year.
 */
export function calendarDistancesOf(
  value: DateRecord,
  base: DateRecord,
  weekStartsOn: number,
): Distance[] {
  const dateOf = ({ source, year, month, day }: DateRecord) =>
    createRecord(source, year, month, day);
  const weeks = periodsBetween(withEveryPart(base), withEveryPart(value), 'week', weekStartsOn);
  return distancesOf(dateOf(value), dateOf(base)).map((one) =>
    one.unit === 'weeks' ? { ...one, turns: weeks } : one,
  );
}

/** The distance in one unit, rounded as `durationBetween` rounds it. */
export function roundedCount(
  value: DateRecord,
  base: DateRecord,
  unit: Unit,
  mode: RoundingMode,
): number {
  const precision = { largestUnit: unit, smallestUnit: unit, increment: 1, mode };
  return measure(withEveryPart(base), withEveryPart(value), precision)[unit];
}

function withEveryPart(record: DateRecord): ExactRecord {
  const { year, month, day } = placeOf(record);
  const { secondOfDay = 0, offsetSeconds = 0 } = record;
  return { ...record, year, month, day, secondOfDay, offsetSeconds };
}

function distance(unit: Unit, amount: number, turns: number): Distance {
  return { unit, count: Math.trunc(amount), turns };
}

function placeOf({ year = LEAP_YEAR, month = 1, day = 1, secondOfDay = 0 }: DateRecord) {
  const epochDay = epochDayOf(year, month, day);
  return { year, month, day, epochDay, wallSeconds: epochDay * SECONDS_PER_DAY + secondOfDay };
}
