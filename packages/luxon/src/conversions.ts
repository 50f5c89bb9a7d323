import * as core from '@datebrand/core';
import { creator, widen } from '@datebrand/core';
import { luxonConverter as converter } from './converter.ts';
import { luxonDurationConverter as durationConverter } from './duration-converter.ts';

/**
 * Gives the day that a `DateTime` or other input shows, as `YYYY-MM-DD`.
 *
 * @example
 * ```ts
 * import { DateTime } from 'luxon';
 *
 * toLocalDateString(DateTime.utc(2021, 1, 22, 13, 57)); // => '2021-01-22'
 * toDateTime('2021-01-22T13:57+13:00[Pacific/Auckland]').zoneName; // => 'Pacific/Auckland'
 * ```
 */
export const toLocalDateString = /* @__PURE__ */ widen(core.toLocalDateString, converter);

/** Gives the time that a `DateTime` or other input shows, as `HH:MM:SS`. */
export const toLocalTimeString = /* @__PURE__ */ widen(core.toLocalTimeString, converter);

/** Gives the day and the time that a `DateTime` or other input shows, without an offset. */
export const toLocalDateTimeString = /* @__PURE__ */ widen(core.toLocalDateTimeString, converter);

/** Gives the instant of a `DateTime` or other input, with its wall clock and offset. */
export const toOffsetDateTimeString = /* @__PURE__ */ widen(core.toOffsetDateTimeString, converter);

/** Gives the instant of a `DateTime` or other input in UTC, to the millisecond. */
export const toInstantString = /* @__PURE__ */ widen(core.toInstantString, converter);

/** Gives the instant of a `DateTime` or other input in `timeZone`, or else its own zone. */
export const toZonedDateTimeString = /* @__PURE__ */ widen(core.toZonedDateTimeString, converter);

/** Gives the year and the month that a `DateTime` or other input shows, as `YYYY-MM`. */
export const toYearMonthString = /* @__PURE__ */ widen(core.toYearMonthString, converter);

/** Gives the month and the day that a `DateTime` or other input shows, as `MM-DD`. */
export const toMonthDayString = /* @__PURE__ */ widen(core.toMonthDayString, converter);

/** Gives a luxon `Duration` or other amount of time as an ISO 8601 duration. */
export const toDurationString = /* @__PURE__ */ widen(core.toDurationString, durationConverter);

/** Whether a `DateTime`, a duration or other input can be read. */
export const isValid = /* @__PURE__ */ widen(
  /* @__PURE__ */ widen(core.isValid, durationConverter),
  converter,
);

/**
 * Gives the luxon `DateTime` for any input, in the input's zone or at its offset. A local input is
 * read in `timeZone`, or else in the system's zone.
 *
 * @example
 * ```ts
 * toDateTime('2021-01-22T13:57+13:00[Pacific/Auckland]').zoneName; // => 'Pacific/Auckland'
 * toDateTime('2021-01-22', { timeZone: 'Asia/Tokyo' }).toISO(); // => '2021-01-22T00:00:00.000+09:00'
 * ```
 */
export const toDateTime = /* @__PURE__ */ creator(converter);
