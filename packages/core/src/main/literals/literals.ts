// For each type: its form in words, for the compiler's errors and the run-time ones; the text that
// compiles, where `Text extends unknown` takes a union member by member; and its function.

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
import type { Checked, Explain } from './checked.ts';
import type {
  DateProblem,
  DateTimeProblem,
  InstantProblem,
  MonthDayProblem,
  OffsetDateTimeProblem,
  TimeProblem,
  YearMonthProblem,
} from './date-time-problems.ts';
import type { DurationProblem } from './duration-problem.ts';
import { literal } from './literal.ts';
import type { ZonedDateTimeProblem } from './zoned-problem.ts';

const DATE = 'YYYY-MM-DD';
type LocalDateText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<DateProblem<Text>, Text, typeof DATE>>
  : never;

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

const TIME = 'HH:MM[:SS[.fraction]]';
type LocalTimeText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<TimeProblem<Text>, Text, typeof TIME>>
  : never;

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

const DATE_TIME = 'YYYY-MM-DDTHH:MM[:SS[.fraction]]';
type LocalDateTimeText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<DateTimeProblem<Text>, Text, typeof DATE_TIME>>
  : never;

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

const OFFSET_DATE_TIME = 'YYYY-MM-DDTHH:MM[:SS[.fraction]](Z|±HH:MM)';
type OffsetDateTimeText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<OffsetDateTimeProblem<Text>, Text, typeof OFFSET_DATE_TIME>>
  : never;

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

const INSTANT = 'YYYY-MM-DDTHH:MM:SS.sssZ';
type InstantText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<InstantProblem<Text>, Text, typeof INSTANT>>
  : never;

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

const ZONED_DATE_TIME = 'YYYY-MM-DDTHH:MM[:SS[.fraction]](Z|±HH:MM)[Area/City]';
type ZonedDateTimeText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<ZonedDateTimeProblem<Text>, Text, typeof ZONED_DATE_TIME>>
  : never;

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

const YEAR_MONTH = 'YYYY-MM';
type YearMonthText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<YearMonthProblem<Text>, Text, typeof YEAR_MONTH>>
  : never;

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

const MONTH_DAY = 'MM-DD';
type MonthDayText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<MonthDayProblem<Text>, Text, typeof MONTH_DAY>>
  : never;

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

const DURATION = '[-]PnYnMnWnDTnHnMnS';
type DurationText<Text extends string> = Text extends unknown
  ? Checked<Text, Explain<DurationProblem<Text>, Text, typeof DURATION>>
  : never;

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
