// Numbers the business days in order, so that adding and counting are sums and not walks.

import { fail } from '../../iso/errors/date-string-error.ts';
import { weekdayOf } from '../../iso/gregorian/days.ts';
import type { LocalDateString } from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import { checkList, type List, WEEK_RULES, type WeekOptions } from '../value/week.ts';
import { type Days, readDateList } from './date-list.ts';

/** Which days are business days. */
export interface BusinessDayOptions extends WeekOptions {
  /** Dates that are off, in any order. */
  readonly holidays?: List<LocalDateString | Untyped> | undefined;
  /** Dates that are worked although they fall on the weekend. A holiday stays a day off. */
  readonly workdays?: List<LocalDateString | Untyped> | undefined;
}

export const BUSINESS_DAY_RULES = /* @__PURE__ */ Object.assign(
  { holidays: checkList, workdays: checkList },
  WEEK_RULES,
);

export interface WorkingWeek {
  /** The days worked in a usual week, among the epoch days 0 to 6. Every seven days repeat them. */
  readonly pattern: readonly number[];
  readonly holidays: Days;
  readonly workdays: Days;
}

/** The epoch day 0 is a Thursday. */
const MONDAY_TO_FRIDAY = [0, 1, 4, 5, 6];
const NO_DAYS: Days = /* @__PURE__ */ new Set();

/** Reads options that have been checked. */
export function workingWeekOf({ weekend, holidays, workdays }: BusinessDayOptions): WorkingWeek {
  return {
    pattern: weekend ? patternOf([...weekend]) : MONDAY_TO_FRIDAY,
    holidays: holidays ? readDateList(holidays) : NO_DAYS,
    workdays: workdays ? readDateList(workdays) : NO_DAYS,
  };
}

function patternOf(weekend: number[]): number[] {
  const pattern = [0, 1, 2, 3, 4, 5, 6].filter((day) => !weekend.includes(weekdayOf(day)));
  if (pattern.length === 0) {
    fail('out-of-range', 'a weekend of all seven days leaves no business day');
  }
  return pattern;
}

export function isWorked(week: WorkingWeek, epochDay: number): boolean {
  return !week.holidays.has(epochDay) && (isUsual(week, epochDay) || week.workdays.has(epochDay));
}

/** The number of the first business day on or after `epochDay`. */
export function rankOf(week: WorkingWeek, epochDay: number): number {
  let rank = usualRankOf(week, epochDay);
  for (const day of exceptionsOf(week)) {
    if (day < epochDay) rank += isUsual(week, day) ? -1 : 1;
  }
  return rank;
}

/** The epoch day of the business day with the given number. */
export function dayOfRank(week: WorkingWeek, rank: number): number {
  // Each holiday on the way pushes the result on by one usual day, and each extra day pulls it back.
  let usualRank = rank;
  for (const day of exceptionsOf(week)) {
    const usualRankOfDay = usualRankOf(week, day);
    if (usualRankOfDay > usualRank) break;
    if (isUsual(week, day)) usualRank++;
    else if (usualRankOfDay === usualRank) return day;
    else usualRank--;
  }
  const { pattern } = week;
  const weeks = Math.floor(usualRank / pattern.length);
  return weeks * 7 + (pattern.at(usualRank % pattern.length) as number);
}

function isUsual({ pattern }: WorkingWeek, epochDay: number): boolean {
  return pattern.includes(epochDay - Math.floor(epochDay / 7) * 7);
}

/** `rankOf`, if there were no holidays or extra days. */
function usualRankOf({ pattern }: WorkingWeek, epochDay: number): number {
  const weeks = Math.floor(epochDay / 7);
  let rank = weeks * pattern.length;
  for (const day of pattern) if (day < epochDay - weeks * 7) rank++;
  return rank;
}

/** The days that differ from the usual week, in order. */
function exceptionsOf(week: WorkingWeek): number[] {
  if (week.holidays.size + week.workdays.size === 0) return [];
  const off = [...week.holidays].filter((day) => isUsual(week, day));
  const extra = [...week.workdays].filter((day) => !isUsual(week, day) && isWorked(week, day));
  return extra.length === 0 ? off : [...off, ...extra].sort((a, b) => a - b);
}
