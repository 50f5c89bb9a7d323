import * as core from '@datebrand/core';
import { creator, widen } from '@datebrand/core';
import { dayjsConverter as converter } from './converter.ts';
import { dayjsDurationConverter as durationConverter } from './duration-converter.ts';

/**
 * Gives the day that a dayjs value or other input shows, as `YYYY-MM-DD`.
 *
 * @example
 * ```ts
 * import dayjs from 'dayjs';
 *
 * toLocalDateString(dayjs('2021-01-22 13:57')); // => '2021-01-22'
 * toDayjs('2021-01-22T13:57').hour(); // => 13
 * ```
 */
export const toLocalDateString = /* @__PURE__ */ widen(core.toLocalDateString, converter);

/** Gives the time that a dayjs value or other input shows, as `HH:MM:SS`. */
export const toLocalTimeString = /* @__PURE__ */ widen(core.toLocalTimeString, converter);

/** Gives the day and the time that a dayjs value or other input shows, without an offset. */
export const toLocalDateTimeString = /* @__PURE__ */ widen(core.toLocalDateTimeString, converter);

/** Gives the instant of a dayjs value or other input, with its wall clock and offset. */
export const toOffsetDateTimeString = /* @__PURE__ */ widen(core.toOffsetDateTimeString, converter);

/** Gives the instant of a dayjs value or other input in UTC, to the millisecond. */
export const toInstantString = /* @__PURE__ */ widen(core.toInstantString, converter);

/** Gives the instant of a dayjs value or other input in `timeZone`, or else its own zone. */
export const toZonedDateTimeString = /* @__PURE__ */ widen(core.toZonedDateTimeString, converter);

/** Gives the year and the month that a dayjs value or other input shows, as `YYYY-MM`. */
export const toYearMonthString = /* @__PURE__ */ widen(core.toYearMonthString, converter);

/** Gives the month and the day that a dayjs value or other input shows, as `MM-DD`. */
export const toMonthDayString = /* @__PURE__ */ widen(core.toMonthDayString, converter);

/** Gives a dayjs duration or other amount of time as an ISO 8601 duration. */
export const toDurationString = /* @__PURE__ */ widen(core.toDurationString, durationConverter);

/** Whether a dayjs value, a duration or other input can be read. */
export const isValid = /* @__PURE__ */ widen(
  /* @__PURE__ */ widen(core.isValid, durationConverter),
  converter,
);

/**
 * Gives the dayjs value for any input's instant. The `utc` plugin lets it keep an offset, and the
 * `timezone` plugin a named zone; otherwise it is in the system's zone.
 *
 * @example
 * ```ts
 * toDayjs('2021-01-22T13:57').hour(); // => 13
 * toDayjs('2021-01-22T13:57+13:00').toISOString(); // => '2021-01-22T00:57:00.000Z'
 * ```
 */
export const toDayjs = /* @__PURE__ */ creator(converter);
