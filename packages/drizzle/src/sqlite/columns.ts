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
import { type NoOptions, OFFSETS, type ZonedOptions } from '../column/options.ts';
import { asText, zoned } from '../column/storage.ts';
import { type ColumnFunction, column } from './define.ts';
import { instants, offsetDateTimes } from './storage.ts';

/**
 * A `text` such as `2021-01-22`.
 *
 * @example
 * ```ts
 * const columns = { due: localDate().notNull() };
 * ```
 */
export const localDate: ColumnFunction<LocalDateString> = /* @__PURE__ */ column({}, () =>
  asText(types.LOCAL_DATE),
);

/**
 * A `text` such as `13:57:00`.
 *
 * @example
 * ```ts
 * const columns = { opens: localTime() };
 * ```
 */
export const localTime: ColumnFunction<LocalTimeString> = /* @__PURE__ */ column({}, () =>
  asText(types.LOCAL_TIME),
);

/**
 * A `text` such as `2021-01-22T13:57:00`.
 *
 * @example
 * ```ts
 * const columns = { remindAt: localDateTime('remind_at') };
 * ```
 */
export const localDateTime: ColumnFunction<LocalDateTimeString> = /* @__PURE__ */ column({}, () =>
  asText(types.LOCAL_DATE_TIME),
);

/**
 * A `text` such as `2021-01-22T00:57:00.000Z`, which sorts by time. Stored text without an offset,
 * as from `CURRENT_TIMESTAMP`, is read as UTC.
 *
 * @example
 * ```ts
 * const columns = { createdAt: instant().notNull().defaultNow() };
 * ```
 */
export const instant: ColumnFunction<InstantString, NoOptions, DefaultNow> = /* @__PURE__ */ column(
  {},
  instants,
);

/**
 * A `text` that keeps its offset, and so does not sort by time.
 *
 * @example
 * ```ts
 * const columns = { paidAt: offsetDateTime() };
 * ```
 */
export const offsetDateTime: ColumnFunction<OffsetDateTimeString, NoOptions, DefaultNow> =
  /* @__PURE__ */ column({}, offsetDateTimes);

/**
 * A `text` that keeps its zone, and so does not sort by time.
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
 * A `text` such as `PT90M`. It does not sort by length.
 *
 * @example
 * ```ts
 * const columns = { notice: duration() };
 * ```
 */
export const duration: ColumnFunction<DurationString> = /* @__PURE__ */ column({}, () =>
  asText(types.DURATION),
);
