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
} from '../iso/record/strings.ts';
import { dateSchema } from './date-schema.ts';
import type { Schema } from './standard.ts';
import * as types from './string-types.ts';

/**
 * Reads ISO 8601 text and outputs a `LocalDateString`.
 *
 * @example
 * ```ts
 * const { validate } = localDateSchema['~standard'];
 * validate('2021-W03-5').value; // => '2021-01-22'
 * ```
 */
export const localDateSchema: Schema<string, LocalDateString> = /* @__PURE__ */ dateSchema(
  types.LOCAL_DATE,
);

/**
 * Reads ISO 8601 text and outputs a `LocalTimeString`.
 *
 * @example
 * ```ts
 * const { validate } = localTimeSchema['~standard'];
 * validate('13:57').value; // => '13:57:00'
 * ```
 */
export const localTimeSchema: Schema<string, LocalTimeString> = /* @__PURE__ */ dateSchema(
  types.LOCAL_TIME,
);

/**
 * Reads ISO 8601 text and outputs a `LocalDateTimeString`.
 *
 * @example
 * ```ts
 * const { validate } = localDateTimeSchema['~standard'];
 * validate('2021-01-22 13:57').value; // => '2021-01-22T13:57:00'
 * ```
 */
export const localDateTimeSchema: Schema<string, LocalDateTimeString> = /* @__PURE__ */ dateSchema(
  types.LOCAL_DATE_TIME,
);

/**
 * Reads ISO 8601 text and outputs an `OffsetDateTimeString`. Text with no offset or zone is
 * refused, unless `libraryOptions.timeZone` says where to read it.
 *
 * @example
 * ```ts
 * const { validate } = offsetDateTimeSchema['~standard'];
 * validate('20210122T1357+13').value; // => '2021-01-22T13:57:00+13:00'
 * ```
 */
export const offsetDateTimeSchema: Schema<string, OffsetDateTimeString> =
  /* @__PURE__ */ dateSchema(types.OFFSET_DATE_TIME);

/**
 * Reads ISO 8601 text and outputs an `InstantString`. Text with no offset or zone is refused,
 * unless `libraryOptions.timeZone` says where to read it.
 *
 * @example
 * ```ts
 * const { validate } = instantSchema['~standard'];
 * validate('2021-01-22T13:57+13:00').value; // => '2021-01-22T00:57:00.000Z'
 * ```
 */
export const instantSchema: Schema<string, InstantString> = /* @__PURE__ */ dateSchema(
  types.INSTANT,
);

/**
 * Reads ISO 8601 text and outputs a `ZonedDateTimeString`. Text with no offset or zone is
 * refused, unless `libraryOptions.timeZone` says where to read it.
 *
 * @example
 * ```ts
 * const { validate } = zonedDateTimeSchema['~standard'];
 * validate('2021-01-22T13:57[Pacific/Auckland]').value; // => '2021-01-22T13:57:00+13:00[Pacific/Auckland]'
 * ```
 */
export const zonedDateTimeSchema: Schema<string, ZonedDateTimeString> = /* @__PURE__ */ dateSchema(
  types.ZONED_DATE_TIME,
);

/**
 * Reads ISO 8601 text and outputs a `YearMonthString`.
 *
 * @example
 * ```ts
 * const { validate } = yearMonthSchema['~standard'];
 * validate('2021-01-22').value; // => '2021-01'
 * ```
 */
export const yearMonthSchema: Schema<string, YearMonthString> = /* @__PURE__ */ dateSchema(
  types.YEAR_MONTH,
);

/**
 * Reads ISO 8601 text and outputs a `MonthDayString`.
 *
 * @example
 * ```ts
 * const { validate } = monthDaySchema['~standard'];
 * validate('2021-01-22').value; // => '01-22'
 * ```
 */
export const monthDaySchema: Schema<string, MonthDayString> = /* @__PURE__ */ dateSchema(
  types.MONTH_DAY,
);

/**
 * Reads an ISO 8601 duration and outputs a `DurationString`.
 *
 * @example
 * ```ts
 * const { validate } = durationSchema['~standard'];
 * validate('pt1,5h').value; // => 'PT1H30M'
 * ```
 */
export const durationSchema: Schema<string, DurationString> = /* @__PURE__ */ dateSchema(
  types.DURATION,
);
