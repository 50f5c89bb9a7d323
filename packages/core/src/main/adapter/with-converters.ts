import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { Conversion } from '../convert/conversion.ts';
import type * as conversions from '../convert/conversions.ts';
import {
  toInstantString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toMonthDayString,
  toOffsetDateTimeString,
  toYearMonthString,
  toZonedDateTimeString,
} from '../convert/conversions.ts';
import { type DurationConversion, toDurationString } from '../convert/duration.ts';
import { isValid, type ValidityCheck } from '../convert/validity.ts';
import type { Reader } from './converter.ts';
import { OPTIONS_GO_LATER, widen } from './widen.ts';

type Widened<Convert, T> =
  Convert extends Conversion<infer Output, infer Input, infer Numbers>
    ? Conversion<Output, Input | T, Numbers>
    : never;

/** Every `to…String` function and `isValid`, taking a `T` too. */
export type Conversions<T> = {
  readonly [Name in keyof typeof conversions]: Widened<(typeof conversions)[Name], T>;
} & {
  readonly toDurationString: DurationConversion<T>;
  readonly isValid: ValidityCheck<T>;
};

/**
 * Gives every `to…String` function and `isValid` for several libraries at once. The first converter
 * that recognises a value reads it.
 *
 * @example
 * ```ts
 * const { toInstantString } = withConverters(momentConverter, dateConverter);
 * toInstantString(new Date(0)); // => '1970-01-01T00:00:00.000Z'
 * ```
 */
export function withConverters<Values extends unknown[]>(
  ...converters: { [Index in keyof Values]: Reader<Values[Index]> }
): Conversions<Values[number]>;
export function withConverters(...converters: Reader<unknown>[]): object {
  const others = converters.filter((one) => !one?.is);
  checkNoExtra('withConverters', others, OPTIONS_GO_LATER);
  // Spreading the module would make the build emit a helper: one more file for each import to open.
  const functions = Object.entries({
    toInstantString,
    toLocalDateString,
    toLocalDateTimeString,
    toLocalTimeString,
    toMonthDayString,
    toOffsetDateTimeString,
    toYearMonthString,
    toZonedDateTimeString,
    toDurationString,
    isValid,
  } satisfies Conversions<never>);
  const widenAll = (convert: Conversion<unknown, unknown>) =>
    converters.reduceRight((narrow, converter) => widen(narrow, converter), convert);
  return Object.fromEntries(
    functions.map(([name, convert]) => [name, widenAll(convert as Conversion<unknown, unknown>)]),
  );
}
