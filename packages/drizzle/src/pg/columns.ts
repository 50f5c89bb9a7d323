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
import type { DefaultNow } from '../column/defaults.ts';
import {
  OFFSETS,
  PRECISIONS,
  type PrecisionOptions,
  type ZonedOptions,
} from '../column/options.ts';
import { asText, zoned } from '../column/storage.ts';
import { type ColumnFunction, column } from './define.ts';
import { date, INSTANTS, interval, moment, POSTGRES, timed } from './storage.ts';

/**
 * A `date`.
 *
 * @example
 * ```ts
 * const columns = { due: localDate().notNull() };
 * ```
 */
export const localDate: ColumnFunction<LocalDateString> = /* @__PURE__ */ column({}, date);

/**
 * A `time`.
 *
 * @example
 * ```ts
 * const columns = { opens: localTime() };
 * ```
 */
export const localTime: ColumnFunction<LocalTimeString, PrecisionOptions> = /* @__PURE__ */ column(
  PRECISIONS,
  ({ precision }) => timed(types.LOCAL_TIME, POSTGRES.time, 'time', precision),
);

/**
 * A `timestamp`.
 *
 * @example
 * ```ts
 * const columns = { remindAt: localDateTime('remind_at') };
 * ```
 */
export const localDateTime: ColumnFunction<LocalDateTimeString, PrecisionOptions> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision }) =>
    timed(types.LOCAL_DATE_TIME, POSTGRES.timestamp, 'timestamp', precision),
  );

/**
 * A `timestamp(3) with time zone`, which holds milliseconds, as the string does.
 *
 * @example
 * ```ts
 * const columns = { createdAt: instant().notNull().defaultNow() };
 * ```
 */
export const instant: ColumnFunction<InstantString, PrecisionOptions, DefaultNow> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision = 3 }) =>
    moment(types.INSTANT, INSTANTS, precision),
  );

/**
 * A `timestamp with time zone`, with its microseconds. It holds no offset, so it is read in UTC.
 *
 * @example
 * ```ts
 * const columns = { paidAt: offsetDateTime() };
 * ```
 */
export const offsetDateTime: ColumnFunction<OffsetDateTimeString, PrecisionOptions, DefaultNow> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision }) =>
    moment(types.OFFSET_DATE_TIME, POSTGRES.timestamptz, precision),
  );

/**
 * A `text`, since no type of PostgreSQL holds a zone. It does not sort by time.
 *
 * @example
 * ```ts
 * const columns = { starts: zonedDateTime({ offset: 'prefer' }) };
 * ```
 */
export const zonedDateTime: ColumnFunction<ZonedDateTimeString, ZonedOptions> =
  /* @__PURE__ */ column(OFFSETS, ({ offset }) => asText(zoned(offset)));

/**
 * A `text` such as `2021-01`.
 *
 * @example
 * ```ts
 * const columns = { expires: yearMonth() };
 * ```
 */
export const yearMonth: ColumnFunction<YearMonthString> = /* @__PURE__ */ column({}, () =>
  asText(types.YEAR_MONTH),
);

/**
 * A `text` such as `01-22`.
 *
 * @example
 * ```ts
 * const columns = { birthday: monthDay() };
 * ```
 */
export const monthDay: ColumnFunction<MonthDayString> = /* @__PURE__ */ column({}, () =>
  asText(types.MONTH_DAY),
);

/**
 * An `interval`. It holds months, days and time, so `P1WT90M` is read as `P7DT1H30M`.
 *
 * @example
 * ```ts
 * const columns = { notice: duration() };
 * ```
 */
export const duration: ColumnFunction<DurationString, PrecisionOptions> = /* @__PURE__ */ column(
  PRECISIONS,
  ({ precision }) => interval(precision),
);
