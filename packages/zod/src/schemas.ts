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
  ...args: [options?: DateOptions<LocalDateString> | string | undefined]
): DateSchema<LocalDateString> {
  return dateSchema(types.LOCAL_DATE, 'date', AS_TEXT, args);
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
  ...args: [options?: DateOptions<LocalTimeString> | string | undefined]
): DateSchema<LocalTimeString> {
  return dateSchema(types.LOCAL_TIME, 'time', AS_TEXT, args);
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
  ...args: [options?: DateOptions<LocalDateTimeString> | string | undefined]
): DateSchema<LocalDateTimeString> {
  return dateSchema(types.LOCAL_DATE_TIME, 'datetime', AS_TEXT, args);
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
  ...args: [options?: DateOptions<OffsetDateTimeString> | string | undefined]
): DateSchema<OffsetDateTimeString> {
  return dateSchema(types.OFFSET_DATE_TIME, 'datetime', BY_INSTANT, args);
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
  ...args: [options?: DateOptions<OffsetDateTimeString> | string | undefined]
): DateSchema<InstantString> {
  return dateSchema(types.INSTANT, 'datetime', AS_TEXT, args);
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
  ...args: [options?: DateOptions<ZonedDateTimeString> | string | undefined]
): DateSchema<ZonedDateTimeString> {
  return dateSchema(types.ZONED_DATE_TIME, 'datetime', BY_INSTANT, args);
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
  ...args: [options?: DateOptions<YearMonthString> | string | undefined]
): DateSchema<YearMonthString> {
  return dateSchema(types.YEAR_MONTH, 'year-month', AS_TEXT, args);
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
  ...args: [options?: DateOptions<MonthDayString> | string | undefined]
): DateSchema<MonthDayString> {
  return dateSchema(types.MONTH_DAY, 'month-day', AS_TEXT, args);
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
  ...args: [options?: DurationOptions<DurationString> | string | undefined]
): DateSchema<DurationString> {
  return dateSchema(types.DURATION, 'duration', BY_LENGTH, args);
}
