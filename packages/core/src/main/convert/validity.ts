import { attempt, type ConversionResult } from '../../iso/errors/attempt.ts';
import { isPlainObject } from '../../iso/errors/checks.ts';
import { isRefusal, refusing } from '../../iso/errors/refusal.ts';
import { anyBareDigits } from '../../iso/read/bare-digits.ts';
import { isDurationInput, tryDurationInput } from '../../iso/read/duration.ts';
import { tryInput } from '../../iso/read/input.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { NO_OPTIONS } from '../../iso/record/options.ts';
import { isInRange, SYSTEM_ZONE } from '../../iso/record/record.ts';
import { moveTo } from '../../iso/zone/place.ts';
import type { Unchecked } from './inputs.ts';

/** Says whether any value can be read. A library's date must be among the `Known`. */
export type ValidityCheck<Known = never> = <Input>(input: Unchecked<Input, Known>) => boolean;

/**
 * Whether the input can be read as some date, time or duration. It may still lack a part that one
 * type needs, and a plain object is never read as a duration; `tryConvert` answers for a given type.
 *
 * @example
 * ```ts
 * isValid('2023-08-15 10:20'); // => true
 * isValid('2023-02-30'); // => false
 * ```
 */
export const isValid: ValidityCheck = (input: unknown, ...extra: unknown[]) => {
  if (extra.length > 0 && !isFormState(extra[0])) {
    checkNoExtra(
      'isValid',
      extra,
      'use tryConvert with a conversion or a parser and its options, or defineFormat(pattern).is',
    );
  }
  if (isDurationInput(input)) return !isRefusal(tryDurationInput(input));
  const record = tryInput(input, NO_OPTIONS, SYSTEM_ZONE, anyBareDigits);
  if (isRefusal(record)) return false;
  // `toInstantString` needs only the year in UTC to be within range.
  const hasOffset = record.offsetSeconds !== undefined;
  return isInRange(record) || (hasOffset && isInRange(moveTo(record, 'UTC')));
};

/** The names that people give as options here, from this library and from others. */
const OPTION_NAME = /^(?:timeZone|zone|offset|disambiguation|locale|order|format|strict|unit)$/i;

/** Form libraries hand a validator all of the form's values, or a context, after its own. */
function isFormState(argument: unknown): boolean {
  return isPlainObject(argument) && !Object.keys(argument).every((key) => OPTION_NAME.test(key));
}

/**
 * Runs a conversion, and gives `{ value }` or `{ error }` where it would return or throw.
 *
 * @example
 * ```ts
 * tryConvert(toLocalDateString, '20230815'); // => { value: '2023-08-15' }
 * tryConvert(toLocalDateString, '13:57').error?.code; // => 'missing-part'
 * ```
 */
export function tryConvert<Known, Options, Output, Input>(
  convert: (input: Known, options?: Options) => Output,
  input: Unchecked<Input, Known>,
  options?: NoInfer<Options>,
  ...extra: []
): ConversionResult<Output> {
  return attempt(() => {
    checkNoExtra(
      'tryConvert',
      extra,
      'wrap a function of more arguments: (input) => convert(input, a, b)',
    );
    return refusing(convert)(input as Known, options);
  });
}
