import { isRefusal, Refusal, throwing } from '../../iso/errors/refusal.ts';
import type { BareReader } from '../../iso/read/bare-digits.ts';
import type { FieldName } from '../../iso/read/fields.ts';
import { tryInput } from '../../iso/read/input.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import {
  type ConversionOptions,
  isIncidental,
  NO_OPTIONS,
  readOptions,
} from '../../iso/record/options.ts';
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

interface Reading<Output> {
  /** The fields that positional numbers fill, if it takes them. */
  readonly positions?: readonly FieldName[];
  /** Where to show an instant that has no wall clock, if not in the system's zone. */
  readonly defaultZone?: Zone;
  readonly readBare?: BareReader;
  /** Answers for some text that comes with no options, and gives nothing for the rest. */
  readonly fastPath?: (text: string) => Output | Refusal | undefined;
}

/** Makes a `to…` function from the printer of its type. */
export function conversion<Output>(
  print: (record: DateRecord, options: ConversionOptions) => Output | Refusal,
  { positions = [], defaultZone, readBare, fastPath }: Reading<Output> = {},
): (...args: unknown[]) => Output {
  return throwing<unknown[], Output>((...args) => {
    // `map` passes an index too, but then the list.
    const isPositional =
      typeof args[0] === 'number' &&
      (typeof args[1] === 'number' || args.length > 2) &&
      !Array.isArray(args[2]);
    if (isPositional && args.length > positions.length) return tooManyNumbers(positions);
    const input = isPositional ? nameNumbers(args, positions) : args[0];
    const options = isPositional || args.length < 2 ? NO_OPTIONS : readOptions(args[1], args[2]);
    if (args.length > 2 && !isPositional && !isIncidental(args[1], args[2])) {
      checkNoExtra('a conversion', args.slice(2), 'put every option in the second argument');
    }
    const answer = typeof input === 'string' && options === NO_OPTIONS && fastPath?.(input);
    if (answer) return answer;
    const record = tryInput(input, options, defaultZone, readBare);
    return isRefusal(record) ? record : print(record, options);
  });
}

function tooManyNumbers(names: readonly FieldName[]): Refusal {
  return new Refusal(
    'unsupported-input',
    () => `too many numbers; use ${names.join(', ') || 'one, in epoch milliseconds'}`,
  );
}

function nameNumbers(numbers: unknown[], names: readonly FieldName[]): object {
  return Object.fromEntries(names.map((name, index) => [name, numbers[index]]));
}
