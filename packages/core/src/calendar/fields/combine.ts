import { checkOptions } from '../../iso/errors/check-options.ts';
import { checkField } from '../../iso/errors/checks.ts';
import type { CalendarDate } from '../../iso/gregorian/days.ts';
import type {
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import { dayInMonth, monthIndexOf, OVERFLOWS, type OverflowOptions } from '../arithmetic/months.ts';
import type { DateRange, Row } from '../ranges/types.ts';
import { printEpochDay } from '../value/print.ts';
import { readLocal } from '../value/read.ts';
import { type CombineOptions, combineHours, combineTime } from './combine-times.ts';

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
 * Gives the moment at which a zone's clocks show a time on a date.
 *
 * @example
 * ```ts
 * combine('2022-06-07', '09:00', { timeZone: 'Asia/Tokyo' }); // => '2022-06-07T09:00:00+09:00[Asia/Tokyo]'
 * ```
 */
export function combine(
  date: LocalDateString | Untyped,
  time: LocalTimeString | Untyped,
  options: CombineOptions,
): ZonedDateTimeString;
/**
 * Puts hours of the day on a date. An end that is not after the start is on the next day.
 *
 * @example
 * ```ts
 * combine('2024-05-15', { start: '22:00', end: '06:00' }); // => { start: '2024-05-15T22:00:00', end: '2024-05-16T06:00:00' }
 * ```
 */
export function combine(
  date: LocalDateString | Untyped,
  hours: Row<DateRange<LocalTimeString | Untyped>>,
): DateRange<LocalDateTimeString>;
/**
 * Puts hours of the day on a date in a zone. A clock change may make the range empty, but never
 * reversed.
 *
 * @example
 * ```ts
 * combine('2024-03-09', { start: '22:00', end: '06:00' }, { timeZone: 'America/New_York' }).end; // => '2024-03-10T06:00:00-04:00[America/New_York]'
 * ```
 */
export function combine(
  date: LocalDateString | Untyped,
  hours: Row<DateRange<LocalTimeString | Untyped>>,
  options: CombineOptions,
): DateRange<ZonedDateTimeString>;
/**
 * Joins a year-month and a day into a date. A day that the month lacks becomes its last, unless
 * `overflow` is `reject`.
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
 * Joins a year and a month-day into a date. 29 February in a common year becomes the 28th, unless
 * `overflow` is `reject`.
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
export function combine(larger: unknown, smaller: unknown, options?: unknown): string | DateRange {
  if (typeof larger === 'number') {
    const { month, day } = readLocal(smaller, 'monthDay');
    return dateOf(smaller, { year: larger, month, day }, options);
  }
  if (typeof smaller === 'number') {
    const { year, month } = readLocal(larger, 'yearMonth');
    return dateOf(larger, { year, month, day: smaller }, options);
  }
  const isRange = typeof smaller === 'object' && smaller !== null && 'start' in smaller;
  return isRange ? combineHours(larger, smaller, options) : combineTime(larger, smaller, options);
}

function dateOf(source: unknown, date: CalendarDate, options: unknown): string {
  const { overflow } = checkOptions<OverflowOptions>(options, { overflow: OVERFLOWS });
  checkField(date, 'year', date.year, 0, 9999);
  checkField(date, 'day', date.day, 1, 31);
  return printEpochDay(source, dayInMonth(source, monthIndexOf(date), date.day, overflow));
}
