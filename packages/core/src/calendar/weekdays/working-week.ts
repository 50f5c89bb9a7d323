// Numbers the business days in order, so that adding and counting are sums and not walks.

import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { weekdayOf } from '../../iso/gregorian/days.ts';
import type { LocalDateString } from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import { checkDayOfWeek, type DayOfWeek } from '../value/options.ts';
import { readLocal } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';

type List<Item> = readonly Item[] | ReadonlySet<Item>;

/** Which days are not business days. */
export interface BusinessDayOptions {
  /** The days off in every week, where Monday is 1. `[6, 7]` by default. */
  readonly weekend?: List<DayOfWeek> | undefined;
  /** Dates that are off, in any order. */
  readonly holidays?: List<LocalDateString | Untyped> | undefined;
}

export interface WorkingWeek {
  /** The working days among the epoch days 0 to 6, in order. Every seven days repeat them. */
  readonly pattern: readonly number[];
  /** The epoch days of the holidays that fall on working days, in order, once each. */
  readonly holidays: readonly number[];
}

/** Monday to Friday. The epoch day 0 is a Thursday. */
const USUAL_WEEK: WorkingWeek = { pattern: [0, 1, 4, 5, 6], holidays: [] };

export function readWorkingWeek(options: BusinessDayOptions | undefined): WorkingWeek {
  if (options === undefined) return USUAL_WEEK;
  const { weekend = [6, 7], holidays = [] } = checkOptions(options, {
    weekend: checkedLater,
    holidays: checkedLater,
  });
  const off: number[] = itemsOf('weekend', weekend).map((day) =>
    checkDayOfWeek(day, 'a weekend day'),
  );
  const isWorking = (day: number) => !off.includes(weekdayOf(day));
  const pattern = [0, 1, 2, 3, 4, 5, 6].filter(isWorking);
  if (pattern.length === 0)
    fail('out-of-range', 'a weekend of all seven days leaves no business day');
  const days = new Set(itemsOf('holidays', holidays).map((date) => dayOf(readLocal(date, 'date'))));
  return { pattern, holidays: [...days].filter(isWorking).sort((a, b) => a - b) };
}

function itemsOf(name: string, list: unknown): unknown[] {
  if (!Array.isArray(list) && Object.prototype.toString.call(list) !== '[object Set]') {
    fail('unsupported-input', `${name} must be an array or a Set`);
  }
  return [...(list as List<unknown>)];
}

/** The number of the first business day on or after `epochDay`. */
export function rankOf({ pattern, holidays }: WorkingWeek, epochDay: number): number {
  const weeks = Math.floor(epochDay / 7);
  const countBefore = (days: readonly number[], end: number) =>
    days.filter((day) => day < end).length;
  return (
    weeks * pattern.length +
    countBefore(pattern, epochDay - weeks * 7) -
    countBefore(holidays, epochDay)
  );
}

/** The epoch day of the business day with the given number. */
export function dayOfRank({ pattern, holidays }: WorkingWeek, rank: number): number {
  const workingDay = (index: number) => {
    const weeks = Math.floor(index / pattern.length);
    return weeks * 7 + (pattern.at(index % pattern.length) as number);
  };
  // Each holiday up to the day found so far pushes it on by one working day.
  let index = rank;
  for (const holiday of holidays) {
    if (holiday <= workingDay(index)) index++;
  }
  return workingDay(index);
}
