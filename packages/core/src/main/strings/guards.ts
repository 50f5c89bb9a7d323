import { LEAP_YEAR } from '../../iso/gregorian/days.ts';
import { twoDigitsAt, yearAt } from '../../iso/read/digits.ts';
import type {
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
} from '../../iso/record/strings.ts';
import { labelled } from './labelled.ts';
import { hasOffset, isDateTime, isMonthDayAt, startsWithDate, TIME } from './scan.ts';

/**
 * Whether a value is `YYYY-MM-DD` and a day that the calendar has.
 *
 * @example
 * ```ts
 * isLocalDateString('2024-02-29'); // => true
 * isLocalDateString('2023-02-29'); // => false
 * ```
 */
export const isLocalDateString = /* @__PURE__ */ labelled(
  'LocalDateString',
  (value: unknown): value is LocalDateString =>
    typeof value === 'string' && value.length === 10 && startsWithDate(value),
);

/**
 * Whether a value is `HH:MM`, with optional seconds and 1 to 9 fraction digits.
 *
 * @example
 * ```ts
 * isLocalTimeString('13:57'); // => true
 * isLocalTimeString('24:00'); // => false
 * ```
 */
export const isLocalTimeString = /* @__PURE__ */ labelled(
  'LocalTimeString',
  (value: unknown): value is LocalTimeString => typeof value === 'string' && TIME.test(value),
);

/**
 * Whether a value is a real date, `T` and a time, with no offset.
 *
 * @example
 * ```ts
 * isLocalDateTimeString('2021-01-22T13:57'); // => true
 * isLocalDateTimeString('2021-01-22T13:57Z'); // => false
 * ```
 */
export const isLocalDateTimeString = /* @__PURE__ */ labelled(
  'LocalDateTimeString',
  (value: unknown): value is LocalDateTimeString => isDateTime(value) && !hasOffset(value),
);

/**
 * Whether a value is a real date and time that ends in `Z` or `±HH:MM`.
 *
 * @example
 * ```ts
 * isOffsetDateTimeString('2021-01-22T13:57:00+13:00'); // => true
 * isOffsetDateTimeString('2021-01-22T13:57:00+1300'); // => false
 * ```
 */
export const isOffsetDateTimeString = /* @__PURE__ */ labelled(
  'OffsetDateTimeString',
  (value: unknown): value is OffsetDateTimeString => isDateTime(value) && hasOffset(value),
);

/**
 * Whether a value is a real instant in exactly the form of `Date#toISOString`.
 *
 * @example
 * ```ts
 * isInstantString('2021-01-22T00:57:00.000Z'); // => true
 * isInstantString('2021-01-22T00:57:00Z'); // => false
 * ```
 */
export const isInstantString = /* @__PURE__ */ labelled(
  'InstantString',
  (value: unknown): value is InstantString =>
    typeof value === 'string' && value.length === 24 && value[23] === 'Z' && isDateTime(value),
);

/**
 * Whether a value is `YYYY-MM`.
 *
 * @example
 * ```ts
 * isYearMonthString('2021-01'); // => true
 * isYearMonthString('2021-13'); // => false
 * ```
 */
export const isYearMonthString = /* @__PURE__ */ labelled(
  'YearMonthString',
  (value: unknown): value is YearMonthString => {
    if (typeof value !== 'string' || value.length !== 7) return false;
    const month = twoDigitsAt(value, 5);
    return yearAt(value, 0) <= 9999 && value[4] === '-' && month > 0 && month < 13;
  },
);

/**
 * Whether a value is `MM-DD` and a day that a leap year has.
 *
 * @example
 * ```ts
 * isMonthDayString('02-29'); // => true
 * isMonthDayString('02-30'); // => false
 * ```
 */
export const isMonthDayString = /* @__PURE__ */ labelled(
  'MonthDayString',
  (value: unknown): value is MonthDayString =>
    typeof value === 'string' && value.length === 5 && isMonthDayAt(value, 0, LEAP_YEAR),
);
