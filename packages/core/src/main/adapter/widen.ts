import { isDateStringError } from '../../iso/errors/date-string-error.ts';
import { Refusal, refusing, throwing } from '../../iso/errors/refusal.ts';
import { tryParts } from '../../iso/read/parts.ts';
import { Recognised } from '../../iso/read/recognised.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { DateParts } from '../../iso/record/parts.ts';
import type { Conversion } from '../convert/conversion.ts';
import type { DurationConversion } from '../convert/duration.ts';
import type { ValidityCheck } from '../convert/validity.ts';
import type { Reader } from './converter.ts';

export const OPTIONS_GO_LATER = 'pass options to each call of the function that it makes';

/** A converter is outside the core and can only throw, as a library's getters do for a broken value. */
function tryRead<T>(reader: Reader<T>, value: T): DateParts | Refusal {
  try {
    return reader.read(value);
  } catch (error) {
    return isDateStringError(error)
      ? new Refusal(error.code, () => error.message)
      : new Refusal('invalid-value', () => `this ${reader.name} value is broken: ${error}`);
  }
}

/** Wraps the input for the core's readers if it is the converter's, and leaves it alone if not. */
function recognise<T>(reader: Reader<T>, input: unknown): unknown {
  return reader.is(input) ? new Recognised(reader.name, tryRead(reader, input), tryParts) : input;
}

/**
 * Makes one `to…String` function, or `isValid`, take a library's values too. Adapters export
 * functions made this way, so that a bundle holds only those that it uses.
 *
 * @example
 * ```ts
 * const toDay = widen(toLocalDateString, dateConverter);
 * toDay(new Date(0), { timeZone: 'UTC' }); // => '1970-01-01'
 * ```
 */
export function widen<Known, T>(
  convert: ValidityCheck<Known>,
  converter: Reader<T>,
): ValidityCheck<Known | T>;
export function widen<Known, T>(
  convert: DurationConversion<Known>,
  converter: Reader<T>,
): DurationConversion<Known | T>;
export function widen<Output, Input, Numbers extends unknown[], T>(
  convert: Conversion<Output, Input, Numbers>,
  converter: Reader<T>,
): Conversion<Output, Input | T, Numbers>;
export function widen(
  convert: (...args: unknown[]) => unknown,
  converter: Reader<unknown>,
  ...extra: unknown[]
): unknown {
  checkNoExtra('widen', extra, OPTIONS_GO_LATER);
  const work = refusing(convert);
  return throwing((input: unknown, ...rest: unknown[]) =>
    work(recognise(converter, input), ...rest),
  );
}
