import { measure } from '../../calendar/arithmetic/measure.ts';
import { monthIndexOf } from '../../calendar/arithmetic/months.ts';
import { periodsBetween } from '../../calendar/periods/count.ts';
import type { RoundingMode } from '../../calendar/value/rounding.ts';
import { dayOf } from '../../calendar/value/timeline.ts';
import { dateOfEpochDay, SECONDS_PER_DAY } from '../../iso/gregorian/days.ts';
import {
  createRecord,
  type DateRecord,
  wallSecondsOf,
  withEveryPart,
} from '../../iso/record/record.ts';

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
  const [to, from] = [withEveryPart(value), withEveryPart(base)];
  const [wallOfTo, wallOfFrom] = [wallSecondsOf(to), wallSecondsOf(from)];
  // Half a unit stands for any remainder: it decides only whether the last whole one has passed.
  const fraction = Math.sign(value.nanoseconds - base.nanoseconds) / 2;
  const wallSeconds = wallOfTo - wallOfFrom + fraction;
  const seconds = wallSeconds - to.offsetSeconds + from.offsetSeconds;

  // Where a zone has skipped a whole date, the wall clock gains a day in no time.
  const days =
    Math.abs(seconds) < SECONDS_PER_DAY / 2 ? 0 : Math.trunc(wallSeconds / SECONDS_PER_DAY);
  const turns = (size: number) => Math.floor(wallOfTo / size) - Math.floor(wallOfFrom / size);
  const dates = turns(SECONDS_PER_DAY);
  const reached = dateOfEpochDay(dayOf(from) + days);
  const partOfMonth = Math.sign(reached.day - from.day) / 2;
  const months = Math.trunc(monthIndexOf(reached) - monthIndexOf(from) + partOfMonth);

  return [
    distance('years', months / 12, to.year - from.year),
    distance('months', months, monthIndexOf(to) - monthIndexOf(from)),
    // Weeks start on different days, so only an exact number of them matches everywhere.
    distance('weeks', days / 7, dates / 7),
    distance('days', days, dates),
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

function distance(unit: Unit, amount: number, turns: number): Distance {
  return { unit, count: Math.trunc(amount), turns };
}
