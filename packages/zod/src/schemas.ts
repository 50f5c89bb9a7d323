import type {
  DurationString,
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '@datebrand/core';
import * as types from '@datebrand/core/integration';
import { type DateSchema, dateSchema } from './date-schema.ts';
import type { DateOptions, DurationOptions } from './options.ts';
import { AS_TEXT, BY_INSTANT, BY_LENGTH } from './orders.ts';

/**
 * A real `YYYY-MM-DD`, as a `LocalDateString`.
 *
 * @example
 * ```ts
 * localDate().parse('2024-02-29'); // => '2024-02-29'
 * localDate().safeParse('2023-02-29').success; // => false
 * ```
 */
export function localDate(
  options?: DateOptions<LocalDateString> | string,
): DateSchema<LocalDateString> {
  return dateSchema(types.LOCAL_DATE, 'date', AS_TEXT, options);
}

/**
 * `HH:MM`, with optional seconds and a fraction, as a `LocalTimeString`.
 *
 * @example
 * ```ts
 * localTime({ min: '09:00' }).parse('13:57'); // => '13:57:00'
 * ```
 */
export function localTime(
  options?: DateOptions<LocalTimeString> | string,
): DateSchema<LocalTimeString> {
  return dateSchema(types.LOCAL_TIME, 'time', AS_TEXT, options);
}

/**
 * A date and a time with no offset, as a `LocalDateTimeString`.
 *
 * @example
 * ```ts
 * localDateTime().parse('2021-01-22T13:57'); // => '2021-01-22T13:57:00'
 * ```
 */
export function localDateTime(
  options?: DateOptions<LocalDateTimeString> | string,
): DateSchema<LocalDateTimeString> {
  return dateSchema(types.LOCAL_DATE_TIME, 'datetime', AS_TEXT, options);
}

/**
 * A date and a time with an offset, as an `OffsetDateTimeString`.
 *
 * @example
 * ```ts
 * offsetDateTime().parse('2021-01-22T13:57+13:00'); // => '2021-01-22T13:57:00+13:00'
 * ```
 */
export function offsetDateTime(
  options?: DateOptions<OffsetDateTimeString> | string,
): DateSchema<OffsetDateTimeString> {
  return dateSchema(types.OFFSET_DATE_TIME, 'datetime', BY_INSTANT, options);
}

/**
 * A date and a time with any offset, as an `InstantString`: in UTC, and cut to the millisecond.
 *
 * @example
 * ```ts
 * instant().parse('2021-01-22T13:57+13:00'); // => '2021-01-22T00:57:00.000Z'
 * instant({ timeZone: 'Asia/Tokyo' }).parse('2021-01-22T13:57'); // => '2021-01-22T04:57:00.000Z'
 * ```
 */
export function instant(
  options?: DateOptions<OffsetDateTimeString> | string,
): DateSchema<InstantString> {
  return dateSchema(types.INSTANT, 'datetime', AS_TEXT, options);
}

/**
 * A date and a time with an offset and a zone that had it, as a `ZonedDateTimeString`.
 *
 * @example
 * ```ts
 * const start = zonedDateTime({ timeZone: 'Asia/Tokyo' });
 * start.parse('2021-01-22T13:57'); // => '2021-01-22T13:57:00+09:00[Asia/Tokyo]'
 * ```
 */
export function zonedDateTime(
  options?: DateOptions<ZonedDateTimeString> | string,
): DateSchema<ZonedDateTimeString> {
  return dateSchema(types.ZONED_DATE_TIME, 'datetime', BY_INSTANT, options);
}

/**
 * `YYYY-MM`, as a `YearMonthString`.
 *
 * @example
 * ```ts
 * yearMonth().parse('2021-01'); // => '2021-01'
 * ```
 */
export function yearMonth(
  options?: DateOptions<YearMonthString> | string,
): DateSchema<YearMonthString> {
  return dateSchema(types.YEAR_MONTH, 'year-month', AS_TEXT, options);
}

/**
 * `MM-DD`, on a day that a leap year has, as a `MonthDayString`.
 *
 * @example
 * ```ts
 * monthDay().parse('02-29'); // => '02-29'
 * ```
 */
export function monthDay(
  options?: DateOptions<MonthDayString> | string,
): DateSchema<MonthDayString> {
  return dateSchema(types.MONTH_DAY, 'month-day', AS_TEXT, options);
}

/**
 * An ISO 8601 duration, as a `DurationString`.
 *
 * @example
 * ```ts
 * duration({ max: 'P1D' }).parse('P0DT90M'); // => 'PT90M'
 * ```
 */
export function duration(
  options?: DurationOptions<DurationString> | string,
): DateSchema<DurationString> {
  return dateSchema(types.DURATION, 'duration', BY_LENGTH, options);
}
