// The options that describe a week. Every week and business-day function takes all three, so that
// the result of `weekInfo` can be passed to any of them.

import { checkField, codeOfBadNumber } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';

/** A day of the week as ISO 8601 numbers it: Monday is 1 and Sunday is 7. */
export type DayOfWeek = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export function checkDayOfWeek(day: unknown, name: string): DayOfWeek {
  if (typeof day === 'number' && Number.isInteger(day) && day >= 1 && day <= 7)
    return day as DayOfWeek;
  const message = `${name} must be a number from 1 (Monday) to 7 (Sunday), not ${quote(day)}`;
  return fail(codeOfBadNumber(day), message);
}

export type List<Item> = readonly Item[] | ReadonlySet<Item>;

/** The rules of a week, as `weekInfo` gives them for a locale. A function uses those that it needs. */
export interface WeekOptions {
  /** From 1 for Monday, the default, to 7 for Sunday. 0 is Sunday too. */
  readonly weekStartsOn?: DayOfWeek | 0 | undefined;
  /** How many days of a new year its first week must have, from 1 to 7. 4 by default. */
  readonly minimalDays?: number | undefined;
  /** The days off in every week, where Monday is 1. `[6, 7]` by default. */
  readonly weekend?: List<DayOfWeek> | undefined;
}

export const WEEK_RULES = {
  weekStartsOn(day: unknown, name: string): void {
    if (day !== 0) checkDayOfWeek(day, name);
  },
  minimalDays(minimalDays: unknown, name: string): void {
    checkField({ minimalDays }, name, minimalDays, 1, 7);
  },
  weekend(days: unknown, name: string): void {
    for (const day of checkList(days, name)) checkDayOfWeek(day, 'a weekend day');
  },
};

/** The first day of the week in options that have been checked. */
export function weekStartOf({ weekStartsOn = 1 }: WeekOptions): DayOfWeek {
  return weekStartsOn === 0 ? 7 : weekStartsOn;
}

export function checkList(list: unknown, name: string): List<unknown> {
  if (!Array.isArray(list) && Object.prototype.toString.call(list) !== '[object Set]') {
    fail('unsupported-input', `${name} must be an array or a Set`);
  }
  return list as List<unknown>;
}
