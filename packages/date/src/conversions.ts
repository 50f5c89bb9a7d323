import * as core from '@datebrand/core';
import { creator, widen } from '@datebrand/core';
import { dateConverter as converter } from './converter.ts';

/**
 * Gives the day that a `Date` or other input shows, as `YYYY-MM-DD`.
 *
 * @example
 * ```ts
 * toLocalDateString(new Date(2021, 0, 22, 13, 57)); // => '2021-01-22'
 * toDate('2021-01-22').getDate(); // => 22
 * ```
 */
export const toLocalDateString = /* @__PURE__ */ widen(core.toLocalDateString, converter);

/** Gives the time that a `Date` or other input shows, as `HH:MM:SS`. */
export const toLocalTimeString = /* @__PURE__ */ widen(core.toLocalTimeString, converter);

/** Gives the day and the time that a `Date` or other input shows, without an offset. */
export const toLocalDateTimeString = /* @__PURE__ */ widen(core.toLocalDateTimeString, converter);

/** Gives the instant of a `Date` or other input, with its wall clock and offset. */
export const toOffsetDateTimeString = /* @__PURE__ */ widen(core.toOffsetDateTimeString, converter);

/** Gives the instant of a `Date` or other input in UTC, to the millisecond. */
export const toInstantString = /* @__PURE__ */ widen(core.toInstantString, converter);

/** Gives the instant of a `Date` or other input in `timeZone`, or else its own zone. */
export const toZonedDateTimeString = /* @__PURE__ */ widen(core.toZonedDateTimeString, converter);

/** Gives the year and the month that a `Date` or other input shows, as `YYYY-MM`. */
export const toYearMonthString = /* @__PURE__ */ widen(core.toYearMonthString, converter);

/** Gives the month and the day that a `Date` or other input shows, as `MM-DD`. */
export const toMonthDayString = /* @__PURE__ */ widen(core.toMonthDayString, converter);

// A `Date` is never a duration, so there is nothing to widen.
export { toDurationString } from '@datebrand/core';

/** Whether a `Date` or other input can be read. */
export const isValid = /* @__PURE__ */ widen(core.isValid, converter);

/**
 * Gives the `Date` for any input. A local input is read in `timeZone`, or else in the system's
 * zone, so a date alone keeps its day.
 *
 * @example
 * ```ts
 * toDate('2021-01-22').getDate(); // => 22
 * toDate('2021-01-22', { timeZone: 'Asia/Tokyo' }).toISOString(); // => '2021-01-21T15:00:00.000Z'
 * ```
 */
export const toDate = /* @__PURE__ */ creator(converter);
