import { fail } from '../../iso/errors/date-string-error.ts';
import { isRefusal, type Refusal, throwing } from '../../iso/errors/refusal.ts';
import type { FieldName } from '../../iso/read/fields.ts';
import { tryInput } from '../../iso/read/input.ts';
import { type ConversionOptions, NO_OPTIONS, readOptions } from '../../iso/record/options.ts';
import type { DateRecord, Zone } from '../../iso/record/record.ts';
import type { DateLike } from './inputs.ts';

/**
 * A function from any `Input` to one type. It also serves as a callback for `map` and for zod's
 * `transform`, and may take a value's fields as positional `Numbers`.
 */
export interface Conversion<Output, Input = DateLike, Numbers extends unknown[] = never> {
  (...numbers: Numbers): Output;
  (input: Input, index: number, list: readonly unknown[]): Output;
  (input: Input, context: { addIssue(issue: never): void }): Output;
  (input: Input, options?: ConversionOptions): Output;
}

/**
 * Makes a `to…` function from the printer of its type.
 *
 * @param positions The fields that positional numbers fill, if it takes them.
 * @param defaultZone Where to show an instant that has no wall clock, if not in the system's zone.
 * @param fastPath Answers for some text that comes with no options, and gives nothing for the rest.
 */
export function conversion<Output>(
  print: (record: DateRecord, options: ConversionOptions) => Output,
  positions: readonly FieldName[] = [],
  defaultZone?: Zone,
  fastPath?: (text: string) => Output | Refusal | undefined,
): (...args: unknown[]) => Output {
  return throwing((...args) => {
    // `map` passes an index too, but then the list.
    const isPositional =
      typeof args[0] === 'number' &&
      (typeof args[1] === 'number' || args.length > 2) &&
      !Array.isArray(args[2]);
    const input = isPositional ? nameNumbers(args, positions) : args[0];
    const options = isPositional ? NO_OPTIONS : readOptions(args[1]);
    const answer = typeof input === 'string' && options === NO_OPTIONS && fastPath?.(input);
    if (answer) return answer;
    const record = tryInput(input, options, defaultZone);
    return isRefusal(record) ? record : print(record, options);
  });
}

function nameNumbers(numbers: unknown[], names: readonly FieldName[]): object {
  if (numbers.length > names.length) {
    fail('unsupported-input', `too many numbers; use ${names.join(', ') || 'one'}`);
  }
  return Object.fromEntries(names.map((name, index) => [name, numbers[index]]));
}
