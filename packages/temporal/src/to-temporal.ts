import {
  type ConversionOptions,
  creator,
  type DateLike,
  DateStringError,
  type LiteralDuration,
  localCreator,
} from '@datebrand/core';
import * as strings from './conversions.ts';
import { dateReader } from './converter.ts';
import { createValue, globalTemporal } from './create.ts';
import type {
  GlobalTemporal,
  TemporalImplementation,
  TemporalKind,
  TemporalValue,
} from './types.ts';

/**
 * A function from any input to one Temporal class. The `Temporal` option picks the implementation,
 * which is otherwise the global one.
 */
export interface TemporalConversion<Name extends TemporalKind, Input = DateLike | TemporalValue> {
  <Given extends TemporalImplementation>(
    input: Input,
    options: ConversionOptions & { readonly Temporal: Given },
  ): ReturnType<Given[Name]['from']>;
  (input: Input, index: number, list: readonly unknown[]): ReturnType<GlobalTemporal[Name]['from']>;
  (input: Input, options?: ConversionOptions): ReturnType<GlobalTemporal[Name]['from']>;
}

type Arguments<Input = DateLike | TemporalValue> = [input: Input, options?: ConversionOptions];

type Instant = TemporalValue & { toZonedDateTimeISO(timeZone: string): TemporalValue };

type Options = ConversionOptions & { readonly Temporal?: TemporalImplementation };

/** Takes the `Temporal` option out of the options, and leaves the rest for the core to check. */
function toTemporal<Name extends TemporalKind, Input = DateLike | TemporalValue>(
  create: (Temporal: TemporalImplementation, ...args: Arguments<Input>) => unknown,
) {
  return ((...args: Arguments<Input>) => {
    const [input, options, ...extra] = args as [Input, Options?, ...[]];
    // The core tells the index that `map` passes from a month, so it is given every argument.
    if (!options || !Object.hasOwn(options, 'Temporal')) return create(globalTemporal(), ...args);
    const { Temporal = globalTemporal(), ...rest } = options;
    if (typeof Temporal?.PlainDate !== 'function') {
      throw new DateStringError(
        'unsupported-input',
        'the Temporal option must be a Temporal namespace, as in import { Temporal } from "temporal-polyfill"',
      );
    }
    return create(Temporal, input, Object.keys(rest).length > 0 ? rest : undefined, ...extra);
  }) as TemporalConversion<Name, Input>;
}

/** The string type picks the parts, and the parts pick the class. */
function through<Name extends TemporalKind>(toParts: (...args: Arguments) => string) {
  return toTemporal<Name>((Temporal, ...args) =>
    localCreator({ ...dateReader, create: (parts) => createValue(Temporal, parts) })(
      toParts(...args),
    ),
  );
}

function createInstant(Temporal: TemporalImplementation, ...args: Arguments): TemporalValue {
  return creator({
    ...dateReader,
    create: ({ epochMilliseconds, nanoseconds }) =>
      createValue(Temporal, { epochMilliseconds, nanoseconds }),
  })(...args);
}

/**
 * Gives the `Temporal.PlainDate` for the day that the input shows.
 *
 * @example
 * ```ts
 * toPlainDate('2021-01-22T13:57+13:00').toString(); // => '2021-01-22'
 * ```
 */
export const toPlainDate = /* @__PURE__ */ through<'PlainDate'>(strings.toLocalDateString);

/**
 * Gives the `Temporal.PlainTime` for the time that the input shows.
 *
 * @example
 * ```ts
 * toPlainTime('2021-01-22T13:57+13:00').toString(); // => '13:57:00'
 * ```
 */
export const toPlainTime = /* @__PURE__ */ through<'PlainTime'>(strings.toLocalTimeString);

/**
 * Gives the `Temporal.PlainDateTime` for the day and the time that the input shows.
 *
 * @example
 * ```ts
 * toPlainDateTime('2021-01-22T13:57+13:00').toString(); // => '2021-01-22T13:57:00'
 * ```
 */
export const toPlainDateTime = /* @__PURE__ */ through<'PlainDateTime'>(
  strings.toLocalDateTimeString,
);

/**
 * Gives the `Temporal.PlainYearMonth` for the year and the month that the input shows.
 *
 * @example
 * ```ts
 * toPlainYearMonth('2021-01-22').toString(); // => '2021-01'
 * ```
 */
export const toPlainYearMonth = /* @__PURE__ */ through<'PlainYearMonth'>(
  strings.toYearMonthString,
);

/**
 * Gives the `Temporal.PlainMonthDay` for the month and the day that the input shows.
 *
 * @example
 * ```ts
 * toPlainMonthDay('2021-01-22').toString(); // => '01-22'
 * ```
 */
export const toPlainMonthDay = /* @__PURE__ */ through<'PlainMonthDay'>(strings.toMonthDayString);

/**
 * Gives the `Temporal.ZonedDateTime` for the input's instant, in the zone that
 * `toZonedDateTimeString` picks.
 *
 * @example
 * ```ts
 * toZonedDateTime(0, { timeZone: 'Asia/Tokyo' }).hour; // => 9
 * ```
 */
export const toZonedDateTime = /* @__PURE__ */ toTemporal<'ZonedDateTime'>((Temporal, ...args) =>
  // The string gives only the zone: it shows its offset to the minute, which may fit two instants.
  (createInstant(Temporal, ...args) as Instant).toZonedDateTimeISO(
    strings.toZonedDateTimeString(...args),
  ),
);

/**
 * Gives the `Temporal.Instant` for the input, to the nanosecond.
 *
 * @example
 * ```ts
 * toInstant('1970-01-01T00:00:00.000000001Z').epochNanoseconds; // => 1n
 * ```
 */
export const toInstant = /* @__PURE__ */ toTemporal<'Instant'>(createInstant);

/**
 * Gives the `Temporal.Duration` for a duration.
 *
 * @example
 * ```ts
 * toDuration('P1Y2M').months; // => 2
 * ```
 */
export const toDuration = /* @__PURE__ */ toTemporal<
  'Duration',
  string | LiteralDuration | TemporalValue<'Duration'>
>((Temporal, ...args) => {
  // Every argument goes on, so that an option which no duration takes is refused.
  const toText: (...args: Arguments<never>) => string = strings.toDurationString;
  return Temporal.Duration.from(toText(...(args as Arguments<never>)) as never);
});
