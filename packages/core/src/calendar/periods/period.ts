import { checkOptions } from '../../iso/errors/check-options.ts';
import { type ExactRecord, epochSecondsOf } from '../../iso/record/record.ts';
import { checkDayOfWeek, type DayOfWeek } from '../value/options.ts';
import { atInstant } from '../value/timeline.ts';
import type { WordFor } from '../value/types.ts';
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

const SECONDS = { hour: 3600, minute: 60, second: 1 };

/** The periods, from `year` to `second`, that apply to a `T`. */
export type Period<T = string> = WordFor<T, typeof PERIOD_NEEDS>;

/** Where a week starts. */
export interface PeriodOptions {
  /** From 1 for Monday, the default, to 7 for Sunday. */
  readonly weekStartsOn?: DayOfWeek | undefined;
}

/** The first day of the week that the options ask for. */
export function readWeekStart(options: PeriodOptions | undefined): DayOfWeek {
  return checkOptions<PeriodOptions>(options, { weekStartsOn: checkDayOfWeek }).weekStartsOn ?? 1;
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

/** The last nanosecond of the period that holds `record`. */
export function endOfPeriod(record: ExactRecord, period: Period, weekStart: number): ExactRecord {
  const next = isOnClock(period)
    ? startOfNextClockPeriod(record, SECONDS[period])
    : startOfLaterDay(record, daysOfPeriod(record, period, weekStart)[1]);
  return atInstant(next, epochSecondsOf(next) - 1, 999_999_999);
}
