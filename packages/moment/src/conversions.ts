import * as core from '@datebrand/core';
import { creator, widen } from '@datebrand/core';
import { momentConverter as converter } from './converter.ts';
import { momentDurationConverter as durationConverter } from './duration-converter.ts';

/**
 * Gives the day that a moment or other input shows, as `YYYY-MM-DD`.
 *
 * @example
 * ```ts
 * import moment from 'moment';
 *
 * toLocalDateString(moment('2021-01-22 13:57')); // => '2021-01-22'
 * toMoment('2021-01-22T13:57+13:00').format(); // => '2021-01-22T13:57:00+13:00'
 * ```
 */
export const toLocalDateString = /* @__PURE__ */ widen(core.toLocalDateString, converter);

/** Gives the time that a moment or other input shows, as `HH:MM:SS`. */
export const toLocalTimeString = /* @__PURE__ */ widen(core.toLocalTimeString, converter);

/** Gives the day and the time that a moment or other input shows, without an offset. */
export const toLocalDateTimeString = /* @__PURE__ */ widen(core.toLocalDateTimeString, converter);

/** Gives the instant of a moment or other input, with its wall clock and offset. */
export const toOffsetDateTimeString = /* @__PURE__ */ widen(core.toOffsetDateTimeString, converter);

/** Gives the instant of a moment or other input in UTC, to the millisecond. */
export const toInstantString = /* @__PURE__ */ widen(core.toInstantString, converter);

/** Gives the instant of a moment or other input in `timeZone`, or else its own zone. */
export const toZonedDateTimeString = /* @__PURE__ */ widen(core.toZonedDateTimeString, converter);

/** Gives the year and the month that a moment or other input shows, as `YYYY-MM`. */
export const toYearMonthString = /* @__PURE__ */ widen(core.toYearMonthString, converter);

/** Gives the month and the day that a moment or other input shows, as `MM-DD`. */
export const toMonthDayString = /* @__PURE__ */ widen(core.toMonthDayString, converter);

/** Gives a moment duration or other amount of time as an ISO 8601 duration. */
export const toDurationString = /* @__PURE__ */ widen(core.toDurationString, durationConverter);

/** Whether a moment, a duration or other input can be read. */
export const isValid = /* @__PURE__ */ widen(
  /* @__PURE__ */ widen(core.isValid, durationConverter),
  converter,
);

/**
 * Gives the moment for any input, at its offset, or in its zone with moment-timezone loaded. A
 * local input is read in `timeZone`, or else in the system's zone.
 *
 * @example
 * ```ts
 * toMoment('2021-01-22T13:57+13:00').format(); // => '2021-01-22T13:57:00+13:00'
 * toMoment('2021-01-22').date(); // => 22
 * ```
 */
export const toMoment = /* @__PURE__ */ creator(converter);
