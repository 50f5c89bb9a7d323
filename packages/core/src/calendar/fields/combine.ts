import { checkOptions } from '../../iso/errors/check-options.ts';
import { checkField } from '../../iso/errors/checks.ts';
import type { CalendarDate } from '../../iso/gregorian/days.ts';
import { printLocalDateTime } from '../../iso/print/print.ts';
import type {
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  YearMonthString,
} from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import { dayInMonth, monthIndexOf, OVERFLOWS, type OverflowOptions } from '../arithmetic/months.ts';
import { printEpochDay } from '../value/print.ts';
import { readLocal } from '../value/read.ts';
import { atWallClock, dayOf } from '../value/timeline.ts';

/**
 * Joins a local date and a local time.
 *
 * @example
 * ```ts
 * combine('2024-05-15', '13:57'); // => '2024-05-15T13:57:00'
 * ```
 */
export function combine(
  date: LocalDateString | Untyped,
  time: LocalTimeString | Untyped,
): LocalDateTimeString;
/**
 * Joins a year-month and a day into a date. A day that the month lacks is as in `add`.
 *
 * @example
 * ```ts
 * combine('2022-06', 7); // => '2022-06-07'
 * combine('2022-06', 31); // => '2022-06-30'
 * ```
 */
export function combine(
  yearMonth: YearMonthString | Untyped,
  day: number,
  options?: OverflowOptions,
): LocalDateString;
/**
 * Joins a year and a month-day into a date. 29 February in a common year is as in `add`.
 *
 * @example
 * ```ts
 * combine(2022, '06-07'); // => '2022-06-07'
 * combine(2022, '02-29', { overflow: 'reject' }); // throws out-of-range
 * ```
 */
export function combine(
  year: number,
  monthDay: MonthDayString | Untyped,
  options?: OverflowOptions,
): LocalDateString;
/** @hidden The first overload again: an `any` takes the first, and `ReturnType` the last. */
export function combine(
  date: LocalDateString | Untyped,
  time: LocalTimeString | Untyped,
): LocalDateTimeString;
export function combine(larger: unknown, smaller: unknown, options?: OverflowOptions): string {
  if (typeof larger === 'number') {
    const { month, day } = readLocal(smaller, 'monthDay');
    return dateOf(smaller, { year: larger, month, day }, options);
  }
  if (typeof smaller === 'number') {
    const { year, month } = readLocal(larger, 'yearMonth');
    return dateOf(larger, { year, month, day: smaller }, options);
  }
  const day = dayOf(readLocal(larger, 'date'));
  return printLocalDateTime(atWallClock(readLocal(smaller, 'time'), day));
}

function dateOf(source: unknown, date: CalendarDate, options: OverflowOptions | undefined): string {
  const { overflow } = checkOptions<OverflowOptions>(options, { overflow: OVERFLOWS });
  checkField(date, 'year', date.year, 0, 9999);
  checkField(date, 'day', date.day, 1, 31);
  return printEpochDay(source, dayInMonth(source, monthIndexOf(date), date.day, overflow));
}
