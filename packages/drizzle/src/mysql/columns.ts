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
import { DATE, moment, timed } from './storage.ts';

/**
 * A `date`.
 *
 * @example
 * ```ts
 * const columns = { due: localDate().notNull() };
 * ```
 */
export const localDate: ColumnFunction<LocalDateString> = /* @__PURE__ */ column({}, () => DATE);

/**
 * A `time(6)`.
 *
 * @example
 * ```ts
 * const columns = { opens: localTime() };
 * ```
 */
export const localTime: ColumnFunction<LocalTimeString, PrecisionOptions> = /* @__PURE__ */ column(
  PRECISIONS,
  ({ precision = 6 }) => timed(types.LOCAL_TIME, 'time', precision),
);

/**
 * A `datetime(6)`.
 *
 * @example
 * ```ts
 * const columns = { remindAt: localDateTime('remind_at') };
 * ```
 */
export const localDateTime: ColumnFunction<LocalDateTimeString, PrecisionOptions> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision = 6 }) =>
    timed(types.LOCAL_DATE_TIME, 'datetime', precision),
  );

/**
 * A `datetime(3)` in UTC. Unlike a `timestamp`, it ignores the connection's zone and outlasts 2038.
 *
 * @example
 * ```ts
 * const columns = { createdAt: instant().notNull().defaultNow() };
 * ```
 */
export const instant: ColumnFunction<InstantString, PrecisionOptions, DefaultNow> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision = 3 }) => moment(types.INSTANT, precision));

/**
 * A `datetime(6)` in UTC, with its microseconds. It holds no offset, so it is read in UTC.
 *
 * @example
 * ```ts
 * const columns = { paidAt: offsetDateTime() };
 * ```
 */
export const offsetDateTime: ColumnFunction<OffsetDateTimeString, PrecisionOptions, DefaultNow> =
  /* @__PURE__ */ column(PRECISIONS, ({ precision = 6 }) =>
    moment(types.OFFSET_DATE_TIME, precision),
  );

/**
 * A `varchar(128)`, since no type of MySQL holds a zone. It does not sort by time.
 *
 * @example
 * ```ts
 * const columns = { starts: zonedDateTime({ offset: 'prefer' }) };
 * ```
 */
export const zonedDateTime: ColumnFunction<ZonedDateTimeString, ZonedOptions> =
  /* @__PURE__ */ column(OFFSETS, ({ offset }) => asText(zoned(offset), 'varchar(128)'));

/**
 * A `char(7)` such as `2021-01`.
 *
 * @example
 * ```ts
 * const columns = { expires: yearMonth() };
 * ```
 */
export const yearMonth: ColumnFunction<YearMonthString> = /* @__PURE__ */ column({}, () =>
  asText(types.YEAR_MONTH, 'char(7)'),
);

/**
 * A `char(5)` such as `01-22`.
 *
 * @example
 * ```ts
 * const columns = { birthday: monthDay() };
 * ```
 */
export const monthDay: ColumnFunction<MonthDayString> = /* @__PURE__ */ column({}, () =>
  asText(types.MONTH_DAY, 'char(5)'),
);

/**
 * A `varchar(128)` such as `PT90M`. It does not sort by length.
 *
 * @example
 * ```ts
 * const columns = { notice: duration() };
 * ```
 */
export const duration: ColumnFunction<DurationString> = /* @__PURE__ */ column({}, () =>
  asText(types.DURATION, 'varchar(128)'),
);
