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
import { type Parser, parser } from './parser.ts';

/**
 * Reads a date as people and programs write it. Text with two readings is an error, until `order`,
 * `locale` or `firstYear` settles it.
 *
 * @example
 * ```ts
 * parseLocalDate('January 31st, 2024'); // => '2024-01-31'
 * parseLocalDate('3. März 2024', { locale: 'de' }); // => '2024-03-03'
 * parseLocalDate('03/04/2024', { order: 'DMY' }); // => '2024-04-03'
 * parseLocalDate('03/04/2024'); // throws ambiguous
 * ```
 */
export const parseLocalDate: Parser<LocalDateString> = /* @__PURE__ */ parser(
  'date',
  tryPrintLocalDate,
);

/**
 * Reads a time on a 12-hour or a 24-hour clock.
 *
 * @example
 * ```ts
 * parseLocalTime('9:45 PM'); // => '21:45:00'
 * parseLocalTime('15 h 04', { locale: 'fr' }); // => '15:04:00'
 * ```
 */
export const parseLocalTime: Parser<LocalTimeString> = /* @__PURE__ */ parser(
  'time',
  tryPrintLocalTime,
);

/**
 * Reads a date and a time as people and programs write them. A date alone is at midnight.
 *
 * @example
 * ```ts
 * parseLocalDateTime('1/31/2024 1:05:09 PM'); // => '2024-01-31T13:05:09'
 * ```
 */
export const parseLocalDateTime: Parser<LocalDateTimeString> = /* @__PURE__ */ parser(
  'dateTime',
  tryPrintLocalDateTime,
);

/**
 * Reads a timestamp from a header, a log or a database. Text with no offset is read in `timeZone`,
 * or else in the system's zone.
 *
 * @example
 * ```ts
 * parseOffsetDateTime('Tue, 15 Aug 2023 10:20:30 GMT'); // => '2023-08-15T10:20:30Z'
 * parseOffsetDateTime('15 Aug 2023 10:20', { timeZone: 'Asia/Tokyo' }); // => '2023-08-15T10:20:00+09:00'
 * parseOffsetDateTime('15 Aug 2023 10:20 IST'); // throws ambiguous
 * ```
 */
export const parseOffsetDateTime: Parser<OffsetDateTimeString> = /* @__PURE__ */ parser(
  'instant',
  (record, options) => tryPrintOffsetDateTime(tryWithOffset(record, options)),
);

/**
 * Reads a timestamp as an instant in UTC. Text with no offset is read in `timeZone`, or else in the
 * system's zone.
 *
 * @example
 * ```ts
 * parseInstant('Tue, 15 Aug 2023 10:20:30 +0200'); // => '2023-08-15T08:20:30.000Z'
 * ```
 */
export const parseInstant: Parser<InstantString> = /* @__PURE__ */ parser(
  'instant',
  (record, options) => tryPrintInstant(tryWithOffset(record, options)),
);

/**
 * Reads a timestamp with its zone: `timeZone`, or else the text's own zone or offset, or else the
 * system's zone.
 *
 * @example
 * ```ts
 * parseZonedDateTime('7 June 2022 16:45 Europe/Madrid'); // => '2022-06-07T16:45:00+02:00[Europe/Madrid]'
 * ```
 */
export const parseZonedDateTime: Parser<ZonedDateTimeString> = /* @__PURE__ */ parser(
  'instant',
  (record, options) => tryPrintZonedDateTime(tryWithOffset(record, options)),
);

/**
 * Reads a month and a year, or takes them from a whole date.
 *
 * @example
 * ```ts
 * parseYearMonth('June 2022'); // => '2022-06'
 * parseYearMonth('06/27', { firstYear: 2000 }); // => '2027-06'
 * ```
 */
export const parseYearMonth: Parser<YearMonthString> = /* @__PURE__ */ parser(
  'yearMonth',
  tryPrintYearMonth,
);

/**
 * Reads a month and a day, such as a birthday, or takes them from a whole date.
 *
 * @example
 * ```ts
 * parseMonthDay('Feb 29'); // => '02-29'
 * parseMonthDay('3.2.', { locale: 'de' }); // => '02-03'
 * ```
 */
export const parseMonthDay: Parser<MonthDayString> = /* @__PURE__ */ parser(
  'monthDay',
  tryPrintMonthDay,
);
