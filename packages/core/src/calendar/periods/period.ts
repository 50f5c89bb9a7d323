import { checkOptions } from '../../iso/errors/check-options.ts';
import { type ExactRecord, epochSecondsOf } from '../../iso/record/record.ts';
import { atInstant } from '../value/timeline.ts';
import type { UnitNameFor, WordFor } from '../value/types.ts';
import { checkWord, type Value } from '../value/value.ts';
import { type DayOfWeek, WEEK_RULES, type WeekOptions, weekStartOf } from '../value/week.ts';
import {
  type NoTimeZone,
  refuseTimeZone,
  type TimeZoneOptions,
  ZONE_RULES,
} from '../value/zone.ts';
import { startOfClockPeriod, startOfNextClockPeriod } from './clock.ts';
import { daysOfPeriod, startOfDay, startOfLaterDay } from './days.ts';

export const PERIOD_NEEDS = {
  year: 'year',
  quarter: 'year',
  month: 'year',
  week: 'date',
  day: 'date',
  hour: 'time',
  minute: 'time',
  second: 'time',
} as const;

export type PeriodNeeds = typeof PERIOD_NEEDS;

const SECONDS = { hour: 3600, minute: 60, second: 1 };

/** The periods, from `year` to `second`, that apply to a `T`. */
export type Period<T = string> = WordFor<T, PeriodNeeds>;

/** The name of a period that applies to a `T`, singular or plural. */
export type PeriodName<T = string> = UnitNameFor<T, PeriodNeeds>;

/** Where a week starts. It is the part of `WeekOptions` that `startOf` and `endOf` use. */
export interface PeriodOptions {
  /** From 1 for Monday, the default, to 7 for Sunday. */
  readonly weekStartsOn?: DayOfWeek | undefined;
}

/** The zone in which to read a value, and the day on which weeks start. */
export interface CalendarOptions extends TimeZoneOptions, WeekOptions {}

const CALENDAR_RULES = /* @__PURE__ */ Object.assign({}, ZONE_RULES, WEEK_RULES);

export function readCalendarOptions(options: unknown): CalendarOptions {
  return checkOptions<CalendarOptions>(options, CALENDAR_RULES);
}

/** The first day of the week, for a function that gives back a moved value. */
export function readWeekStart(options: (WeekOptions & NoTimeZone) | undefined): DayOfWeek {
  refuseTimeZone(options);
  return weekStartOf(checkOptions<WeekOptions>(options, WEEK_RULES));
}

export function readPeriod(value: Value, period: unknown): Period {
  return checkWord(value, 'period', period, PERIOD_NEEDS);
}

export function isOnClock(period: Period): period is keyof typeof SECONDS {
  return period === 'hour' || period === 'minute' || period === 'second';
}

/** The first moment of the period that holds `record`. */
export function startOfPeriod(record: ExactRecord, period: Period, weekStart: number): ExactRecord {
  return isOnClock(period)
    ? startOfClockPeriod(record, SECONDS[period])
    : startOfDay(record, daysOfPeriod(record, period, weekStart)[0]);
}

/** The first moment of the period after the one that holds `record`. */
export function startOfNextPeriod(
  record: ExactRecord,
  period: Period,
  weekStart: number,
): ExactRecord {
  return isOnClock(period)
    ? startOfNextClockPeriod(record, SECONDS[period])
    : startOfLaterDay(record, daysOfPeriod(record, period, weekStart)[1]);
}

/** The last nanosecond of the period that holds `record`. */
export function endOfPeriod(record: ExactRecord, period: Period, weekStart: number): ExactRecord {
  const next = startOfNextPeriod(record, period, weekStart);
  return atInstant(next, epochSecondsOf(next) - 1, 999_999_999);
}
