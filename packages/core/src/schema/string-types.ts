// Each string type, described once for the schemas, the zod package and the Drizzle package.

import { missing } from '../iso/errors/checks.ts';
import { type Refusal, refusing, throwing } from '../iso/errors/refusal.ts';
import { tryPrintInstant, tryPrintOffsetDateTime } from '../iso/print/print.ts';
import { tryPrintZonedDateTime } from '../iso/print/zoned.ts';
import type { ConversionOptions } from '../iso/record/options.ts';
import type { ExactRecord } from '../iso/record/record.ts';
import type * as strings from '../iso/record/strings.ts';
import { tryWithOffset } from '../iso/zone/place.ts';
import { conversion } from '../main/convert/conversion.ts';
import * as conversions from '../main/convert/conversions.ts';
import { toDurationString } from '../main/convert/duration.ts';
import { isDurationString } from '../main/strings/duration-guard.ts';
import * as guards from '../main/strings/guards.ts';
import type { DateType } from '../main/strings/labelled.ts';
import { isZonedDateTimeString } from '../main/strings/zoned-guard.ts';
import * as canonical from './canonical.ts';

/**
 * What an integration needs to know about one of the string types.
 *
 * @example
 * ```ts
 * const { noun, example }: StringType<LocalDateString> = LOCAL_DATE;
 * `Enter a ${noun}, such as ${example}`; // => 'Enter a date, such as 2024-01-31'
 * ```
 */
export interface StringType<Value extends string> {
  readonly name: DateType;
  /** What a message calls a value, after "Enter a". */
  readonly noun: string;
  readonly example: string;
  /** The guard of the type's own form, which converts with no part filled in or dropped. */
  readonly takes: (text: string) => boolean;
  /** The guards of other forms that a `timeZone` makes safe. A duration has no such option. */
  readonly takesInZone?: readonly ((text: string) => boolean)[];
  /** A fast path, which passes only text that `convert` would return unchanged. */
  readonly isCanonical?: (text: string) => text is Value;
  /** The type's conversion, except that it never falls back on the system's zone. */
  readonly convert: (text: string, options?: ConversionOptions) => Value;
}

/**
 * Describes a `LocalDateString`.
 *
 * @example
 * ```ts
 * LOCAL_DATE.convert('20240229'); // => '2024-02-29'
 * ```
 */
export const LOCAL_DATE: StringType<strings.LocalDateString> = {
  name: 'LocalDateString',
  noun: 'date',
  example: '2024-01-31',
  takes: guards.isLocalDateString,
  takesInZone: [guards.isOffsetDateTimeString],
  isCanonical: guards.isLocalDateString,
  convert: conversions.toLocalDateString,
};

/**
 * Describes a `LocalTimeString`.
 *
 * @example
 * ```ts
 * LOCAL_TIME.convert('13:30'); // => '13:30:00'
 * ```
 */
export const LOCAL_TIME: StringType<strings.LocalTimeString> = {
  name: 'LocalTimeString',
  noun: 'time',
  example: '13:30',
  takes: guards.isLocalTimeString,
  takesInZone: [guards.isOffsetDateTimeString],
  isCanonical: canonical.isCanonicalTime,
  convert: conversions.toLocalTimeString,
};

/**
 * Describes a `LocalDateTimeString`.
 *
 * @example
 * ```ts
 * LOCAL_DATE_TIME.convert('2024-02-29 13:30'); // => '2024-02-29T13:30:00'
 * ```
 */
export const LOCAL_DATE_TIME: StringType<strings.LocalDateTimeString> = {
  name: 'LocalDateTimeString',
  noun: 'date and time',
  example: '2024-01-31T13:30',
  takes: guards.isLocalDateTimeString,
  takesInZone: [guards.isOffsetDateTimeString],
  isCanonical: canonical.isCanonicalDateTime,
  convert: conversions.toLocalDateTimeString,
};

/**
 * Describes an `OffsetDateTimeString`.
 *
 * @example
 * ```ts
 * OFFSET_DATE_TIME.convert('2024-02-29 13:30+01'); // => '2024-02-29T13:30:00+01:00'
 * ```
 */
export const OFFSET_DATE_TIME: StringType<strings.OffsetDateTimeString> = {
  name: 'OffsetDateTimeString',
  noun: 'date and time',
  example: '2024-01-31T13:30:00+01:00',
  takes: guards.isOffsetDateTimeString,
  takesInZone: [guards.isLocalDateTimeString],
  isCanonical: canonical.isCanonicalWithOffset,
  convert: /* @__PURE__ */ withoutSystemZone(tryPrintOffsetDateTime),
};

/**
 * Describes an `InstantString`. It takes any offset, and converts to UTC.
 *
 * @example
 * ```ts
 * INSTANT.convert('2024-02-29T13:30+01:00'); // => '2024-02-29T12:30:00.000Z'
 * ```
 */
export const INSTANT: StringType<strings.InstantString> = {
  name: 'InstantString',
  noun: 'date and time',
  example: '2024-01-31T13:30:00Z',
  takes: guards.isOffsetDateTimeString,
  takesInZone: [guards.isLocalDateTimeString],
  isCanonical: guards.isInstantString,
  convert: /* @__PURE__ */ withoutSystemZone(tryPrintInstant),
};

/**
 * Describes a `ZonedDateTimeString`.
 *
 * @example
 * ```ts
 * ZONED_DATE_TIME.convert('2024-02-29T13:30[UTC]'); // => '2024-02-29T13:30:00+00:00[UTC]'
 * ```
 */
export const ZONED_DATE_TIME: StringType<strings.ZonedDateTimeString> = {
  name: 'ZonedDateTimeString',
  noun: 'date and time',
  example: '2024-01-31T13:30+01:00[Europe/Paris]',
  takes: isZonedDateTimeString,
  takesInZone: [guards.isOffsetDateTimeString, guards.isLocalDateTimeString],
  convert: /* @__PURE__ */ withoutSystemZone(tryPrintZonedDateTime),
};

/**
 * Describes a `YearMonthString`.
 *
 * @example
 * ```ts
 * YEAR_MONTH.convert('2024-02-29'); // => '2024-02'
 * ```
 */
export const YEAR_MONTH: StringType<strings.YearMonthString> = {
  name: 'YearMonthString',
  noun: 'year and month',
  example: '2024-01',
  takes: guards.isYearMonthString,
  takesInZone: [guards.isOffsetDateTimeString],
  isCanonical: guards.isYearMonthString,
  convert: conversions.toYearMonthString,
};

/**
 * Describes a `MonthDayString`.
 *
 * @example
 * ```ts
 * MONTH_DAY.convert('2024-02-29'); // => '02-29'
 * ```
 */
export const MONTH_DAY: StringType<strings.MonthDayString> = {
  name: 'MonthDayString',
  noun: 'month and day',
  example: '01-31',
  takes: guards.isMonthDayString,
  takesInZone: [guards.isOffsetDateTimeString],
  isCanonical: guards.isMonthDayString,
  convert: conversions.toMonthDayString,
};

/**
 * Describes a `DurationString`.
 *
 * @example
 * ```ts
 * DURATION.convert('pt1,5h'); // => 'PT1H30M'
 * ```
 */
export const DURATION: StringType<strings.DurationString> = {
  name: 'DurationString',
  noun: 'duration',
  example: 'PT1H30M',
  takes: isDurationString,
  isCanonical: canonical.isCanonicalDuration,
  // A form's zone options are given to every field, and mean nothing to a duration.
  convert: /* @__PURE__ */ throwing((text: string) => refusing(toDurationString)(text)),
};

/** The text comes from someone else, whose zone is not the server's. */
function withoutSystemZone<Output>(print: (record: ExactRecord | Refusal) => Output | Refusal) {
  return conversion<Output>((record, options) => {
    if (record.offsetSeconds === undefined && options.timeZone === undefined) {
      return missing(record.source, 'offset, such as Z or +01:00');
    }
    return print(tryWithOffset(record, options));
  });
}
