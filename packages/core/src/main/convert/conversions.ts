import {
  tryPrintInstant,
  tryPrintLocalDate,
  tryPrintLocalDateTime,
  tryPrintLocalTime,
  tryPrintMonthDay,
  tryPrintOffsetDateTime,
  tryPrintYearMonth,
} from '../../iso/print/print.ts';
import { tryPrintZonedDateTime } from '../../iso/print/zoned.ts';
import { bareMonthDay, bareTime, bareYearMonth } from '../../iso/read/bare-digits.ts';
import { tryLeadingDate } from '../../iso/read/common-form.ts';
import type {
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import { tryWithOffset } from '../../iso/zone/place.ts';
import { type Conversion, conversion } from './conversion.ts';
import type { DateLike } from './inputs.ts';

type TimeNumbers = [hours: number, minutes: number, seconds?: number, milliseconds?: number];
type DateTimeNumbers = [year: number, month: number, day: number, ...TimeNumbers];

/**
 * Gives the day that the input shows, as `YYYY-MM-DD`. Months start at 1.
 *
 * @example
 * ```ts
 * toLocalDateString('2021-01-22T13:57:00+13:00'); // => '2021-01-22'
 * toLocalDateString(0, { timeZone: 'America/Denver' }); // => '1969-12-31'
 * toLocalDateString(2021, 1, 22); // => '2021-01-22'
 * ```
 */
export const toLocalDateString: Conversion<
  LocalDateString,
  DateLike,
  [year: number, month: number, day?: number]
> = /* @__PURE__ */ conversion(tryPrintLocalDate, {
  positions: ['year', 'month', 'day'],
  fastPath: tryLeadingDate,
});

/**
 * Gives the time that the input shows, as `HH:MM:SS` and any fraction. A date alone is at
 * midnight.
 *
 * @example
 * ```ts
 * toLocalTimeString('2021-01-22T13:57:00.5+13:00'); // => '13:57:00.500'
 * toLocalTimeString(13, 57); // => '13:57:00'
 * ```
 */
export const toLocalTimeString: Conversion<LocalTimeString, DateLike, TimeNumbers> =
  /* @__PURE__ */ conversion(tryPrintLocalTime, {
    positions: ['hours', 'minutes', 'seconds', 'milliseconds'],
    readBare: bareTime,
  });

/**
 * Gives the day and the time that the input shows, without an offset.
 *
 * @example
 * ```ts
 * toLocalDateTimeString('2021-01-22 13:57+13'); // => '2021-01-22T13:57:00'
 * toLocalDateTimeString(2021, 1, 22, 13, 57); // => '2021-01-22T13:57:00'
 * ```
 */
export const toLocalDateTimeString: Conversion<LocalDateTimeString, DateLike, DateTimeNumbers> =
  /* @__PURE__ */ conversion(tryPrintLocalDateTime, {
    positions: ['year', 'month', 'day', 'hours', 'minutes', 'seconds', 'milliseconds'],
  });

/**
 * Gives the input's instant with its wall clock and offset. A local input is read in `timeZone`,
 * or else in the system's zone. A positional offset is in minutes east of UTC.
 *
 * @example
 * ```ts
 * toOffsetDateTimeString('2021-01-22 13:57+13'); // => '2021-01-22T13:57:00+13:00'
 * toOffsetDateTimeString('2021-01-22', { timeZone: 'UTC' }); // => '2021-01-22T00:00:00Z'
 * ```
 */
export const toOffsetDateTimeString: Conversion<
  OffsetDateTimeString,
  DateLike,
  [...DateTimeNumbers, offset?: number]
> = /* @__PURE__ */ conversion(
  (record, options) => tryPrintOffsetDateTime(tryWithOffset(record, options)),
  { positions: ['year', 'month', 'day', 'hours', 'minutes', 'seconds', 'milliseconds', 'offset'] },
);

/**
 * Gives the input's instant in UTC, cut to the millisecond, as `Date#toISOString` prints it.
 *
 * @example
 * ```ts
 * toInstantString('2021-01-22T13:57:00+13:00'); // => '2021-01-22T00:57:00.000Z'
 * ```
 */
export const toInstantString: Conversion<InstantString> = /* @__PURE__ */ conversion(
  (record, options) => tryPrintInstant(tryWithOffset(record, options)),
  { defaultZone: 'UTC' },
);

/**
 * Gives the input's instant in a zone: `timeZone`, or else the input's own zone or offset, or
 * else the system's zone.
 *
 * @example
 * ```ts
 * toZonedDateTimeString(0, { timeZone: 'Asia/Tokyo' }); // => '1970-01-01T09:00:00+09:00[Asia/Tokyo]'
 * ```
 */
export const toZonedDateTimeString: Conversion<ZonedDateTimeString> = /* @__PURE__ */ conversion(
  (record, options) => tryPrintZonedDateTime(tryWithOffset(record, options)),
);

/**
 * Gives the year and the month that the input shows, as `YYYY-MM`.
 *
 * @example
 * ```ts
 * toYearMonthString('2021-01-22'); // => '2021-01'
 * toYearMonthString(2021, 1); // => '2021-01'
 * ```
 */
export const toYearMonthString: Conversion<
  YearMonthString,
  DateLike,
  [year: number, month: number]
> = /* @__PURE__ */ conversion(tryPrintYearMonth, {
  positions: ['year', 'month'],
  readBare: bareYearMonth,
});

/**
 * Gives the month and the day that the input shows, as `MM-DD`.
 *
 * @example
 * ```ts
 * toMonthDayString('2021-01-22'); // => '01-22'
 * toMonthDayString(2, 29); // => '02-29'
 * ```
 */
export const toMonthDayString: Conversion<MonthDayString, DateLike, [month: number, day: number]> =
  /* @__PURE__ */ conversion(tryPrintMonthDay, {
    positions: ['month', 'day'],
    readBare: bareMonthDay,
  });
