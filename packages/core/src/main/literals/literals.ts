import { printDuration } from '../../iso/print/duration.ts';
import { printLocalDateTime, printLocalTime, printOffsetDateTime } from '../../iso/print/print.ts';
import { printZonedDateTime } from '../../iso/print/zoned.ts';
import { readDuration } from '../../iso/read/duration.ts';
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
import { literal } from './literal.ts';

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
export const localDate: <Text extends string>(text: LocalDateText<Text>) => LocalDateString =
  /* @__PURE__ */ literal('localDate', DATE, isLocalDateString);

/**
 * A `LocalTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * localTime('13:57'); // => '13:57:00'
 * ```
 */
export const localTime: <Text extends string>(text: LocalTimeText<Text>) => LocalTimeString =
  /* @__PURE__ */ literal('localTime', TIME, isLocalTimeString, (text) =>
    printLocalTime(readString(text)),
  );

/**
 * A `LocalDateTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * localDateTime('2021-01-22T13:57:00.5'); // => '2021-01-22T13:57:00.500'
 * ```
 */
export const localDateTime: <Text extends string>(
  text: LocalDateTimeText<Text>,
) => LocalDateTimeString = /* @__PURE__ */ literal(
  'localDateTime',
  DATE_TIME,
  isLocalDateTimeString,
  (text) => printLocalDateTime(readString(text)),
);

/**
 * An `OffsetDateTimeString`, checked by the compiler and at run time, in its canonical spelling.
 *
 * @example
 * ```ts
 * offsetDateTime('2021-01-22T13:57+00:00'); // => '2021-01-22T13:57:00Z'
 * ```
 */
export const offsetDateTime: <Text extends string>(
  text: OffsetDateTimeText<Text>,
) => OffsetDateTimeString = /* @__PURE__ */ literal(
  'offsetDateTime',
  OFFSET_DATE_TIME,
  isOffsetDateTimeString,
  (text) => printOffsetDateTime(readString(text) as ExactRecord),
);

/**
 * An `InstantString`, checked by the compiler and at run time. Like its guard, it takes only the
 * form of `Date#toISOString`.
 *
 * @example
 * ```ts
 * instant('2021-01-22T00:57:00.000Z'); // => '2021-01-22T00:57:00.000Z'
 * ```
 */
export const instant: <Text extends string>(text: InstantText<Text>) => InstantString =
  /* @__PURE__ */ literal('instant', INSTANT, isInstantString);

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
export const zonedDateTime: <Text extends string>(
  text: ZonedDateTimeText<Text>,
) => ZonedDateTimeString = /* @__PURE__ */ literal(
  'zonedDateTime',
  ZONED_DATE_TIME,
  isZonedDateTimeString,
  (text) => printZonedDateTime(readString(text) as ExactRecord),
);

/**
 * A `YearMonthString`, checked by the compiler and at run time.
 *
 * @example
 * ```ts
 * yearMonth('2021-01'); // => '2021-01'
 * ```
 */
export const yearMonth: <Text extends string>(text: YearMonthText<Text>) => YearMonthString =
  /* @__PURE__ */ literal('yearMonth', YEAR_MONTH, isYearMonthString);

/**
 * A `MonthDayString`, checked by the compiler and at run time.
 *
 * @example
 * ```ts
 * monthDay('02-29'); // => '02-29'
 * ```
 */
export const monthDay: <Text extends string>(text: MonthDayText<Text>) => MonthDayString =
  /* @__PURE__ */ literal('monthDay', MONTH_DAY, isMonthDayString);

/**
 * A `DurationString` in its canonical spelling. The compiler checks the form; the limits on its
 * size are checked at run time.
 *
 * @example
 * ```ts
 * duration('P0DT1H30M0.50S'); // => 'PT1H30M0.5S'
 * ```
 */
export const duration: <Text extends string>(text: DurationText<Text>) => DurationString =
  /* @__PURE__ */ literal('duration', DURATION, isDurationString, (text) =>
    printDuration(readDuration(text)),
  );
