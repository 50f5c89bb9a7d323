import { printDuration } from '../../iso/print/duration.ts';
import { printLocalDateTime, printLocalTime, printOffsetDateTime } from '../../iso/print/print.ts';
import { printZonedDateTime } from '../../iso/print/zoned.ts';
import { readDuration } from '../../iso/read/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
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
} from '../../iso/record/strings.ts';
import { readString } from '../convert/read-string.ts';
import { isDurationString } from '../strings/duration-guard.ts';
import {
  isInstantString,
  isLocalDateString,
  isLocalDateTimeString,
  isLocalTimeString,
  isMonthDayString,
  isOffsetDateTimeString,
  isYearMonthString,
} from '../strings/guards.ts';
import { isZonedDateTimeString } from '../strings/zoned-guard.ts';
import {
  DATE,
  DATE_TIME,
  DURATION,
  type DurationText,
  INSTANT,
  type InstantText,
  type LocalDateText,
  type LocalDateTimeText,
  type LocalTimeText,
  MONTH_DAY,
  type MonthDayText,
  OFFSET_DATE_TIME,
  type OffsetDateTimeText,
  TIME,
  YEAR_MONTH,
  type YearMonthText,
  ZONED_DATE_TIME,
  type ZonedDateTimeText,
} from './forms.ts';
import { refuse } from './refuse.ts';

const REMEDY = 'a literal is checked as it is written; to convert a value, use a to… function';

/**
 * A `LocalDateString` from `YYYY-MM-DD`. A literal that is not a real date does not compile, and
 * any other string is checked at run time.
 *
 * @example
 * ```ts
 * localDate('2024-02-29'); // => '2024-02-29'
 * localDate(String('2023-02-29')); // throws out-of-range
 * ```
 */
export function localDate<Text extends string>(
  text: LocalDateText<Text>,
  ...extra: []
): LocalDateString {
  checkNoExtra('localDate', extra, REMEDY);
  return isLocalDateString(text) ? text : refuse(text, DATE);
}

/**
 * A `LocalTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * localTime('13:57'); // => '13:57:00'
 * ```
 */
export function localTime<Text extends string>(
  text: LocalTimeText<Text>,
  ...extra: []
): LocalTimeString {
  checkNoExtra('localTime', extra, REMEDY);
  return isLocalTimeString(text) ? printLocalTime(readString(text)) : refuse(text, TIME);
}

/**
 * A `LocalDateTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * localDateTime('2021-01-22T13:57:00.5'); // => '2021-01-22T13:57:00.500'
 * ```
 */
export function localDateTime<Text extends string>(
  text: LocalDateTimeText<Text>,
  ...extra: []
): LocalDateTimeString {
  checkNoExtra('localDateTime', extra, REMEDY);
  return isLocalDateTimeString(text)
    ? printLocalDateTime(readString(text))
    : refuse(text, DATE_TIME);
}

/**
 * An `OffsetDateTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * offsetDateTime('2021-01-22T13:57+00:00'); // => '2021-01-22T13:57:00Z'
 * ```
 */
export function offsetDateTime<Text extends string>(
  text: OffsetDateTimeText<Text>,
  ...extra: []
): OffsetDateTimeString {
  checkNoExtra('offsetDateTime', extra, REMEDY);
  return isOffsetDateTimeString(text)
    ? printOffsetDateTime(readString(text) as ExactRecord)
    : refuse(text, OFFSET_DATE_TIME);
}

/**
 * An `InstantString`, checked by the compiler and at run time. Like its guard, it takes only the
 * form of `Date#toISOString`.
 *
 * @example
 * ```ts
 * instant('2021-01-22T00:57:00.000Z'); // => '2021-01-22T00:57:00.000Z'
 * ```
 */
export function instant<Text extends string>(text: InstantText<Text>, ...extra: []): InstantString {
  checkNoExtra('instant', extra, REMEDY);
  return isInstantString(text) ? text : refuse(text, INSTANT);
}

/**
 * A `ZonedDateTimeString` in its canonical spelling. The compiler checks the form and the calendar;
 * that the zone exists and had the offset is checked at run time.
 *
 * @example
 * ```ts
 * zonedDateTime('2021-01-22T13:57+09:00[Asia/Tokyo]'); // => '2021-01-22T13:57:00+09:00[Asia/Tokyo]'
 * zonedDateTime('2021-01-22T13:57+08:00[Asia/Tokyo]'); // throws offset-mismatch
 * ```
 */
export function zonedDateTime<Text extends string>(
  text: ZonedDateTimeText<Text>,
  ...extra: []
): ZonedDateTimeString {
  checkNoExtra('zonedDateTime', extra, REMEDY);
  return isZonedDateTimeString(text)
    ? printZonedDateTime(readString(text) as ExactRecord)
    : refuse(text, ZONED_DATE_TIME);
}

/**
 * A `YearMonthString`, checked by the compiler and at run time.
 *
 * @example
 * ```ts
 * yearMonth('2021-01'); // => '2021-01'
 * ```
 */
export function yearMonth<Text extends string>(
  text: YearMonthText<Text>,
  ...extra: []
): YearMonthString {
  checkNoExtra('yearMonth', extra, REMEDY);
  return isYearMonthString(text) ? text : refuse(text, YEAR_MONTH);
}

/**
 * A `MonthDayString`, checked by the compiler and at run time.
 *
 * @example
 * ```ts
 * monthDay('02-29'); // => '02-29'
 * ```
 */
export function monthDay<Text extends string>(
  text: MonthDayText<Text>,
  ...extra: []
): MonthDayString {
  checkNoExtra('monthDay', extra, REMEDY);
  return isMonthDayString(text) ? text : refuse(text, MONTH_DAY);
}

/**
 * A `DurationString` in its canonical spelling. The compiler checks the form; the limits on its
 * size are checked at run time.
 *
 * @example
 * ```ts
 * duration('P0DT1H30M0.50S'); // => 'PT1H30M0.5S'
 * ```
 */
export function duration<Text extends string>(
  text: DurationText<Text>,
  ...extra: []
): DurationString {
  checkNoExtra('duration', extra, REMEDY);
  return isDurationString(text) ? printDuration(readDuration(text)) : refuse(text, DURATION);
}
