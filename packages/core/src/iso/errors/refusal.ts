// How the core fails. A throw costs more than ten conversions, and bad input is common, so:
//
// - Reading and printing hand bad input back as a `Refusal`. A function named `try…` gives its result
//   or a refusal, and one named `…Refusal` gives a refusal or nothing.
// - All else throws at once: a wrong option, and arithmetic on a value that was read.
// - A `DateStringError` is caught only by `attempt`, and from a converter, which can only throw.
//   Neither rewords it.

import { type DateStringErrorCode, fail } from './date-string-error.ts';
import { quote } from './quote.ts';

/** Why an input was not read. It is put in words only if someone asks. */
export class Refusal {
  declare readonly code: DateStringErrorCode;
  declare readonly describe: () => string;

  constructor(code: DateStringErrorCode, describe: () => string) {
    this.code = code;
    this.describe = describe;
  }
}

/** The usual refusal, whose message is the input and then its `fault`. */
export function refuse(input: unknown, code: DateStringErrorCode, fault: string): Refusal {
  return new Refusal(code, () => `${quote(input)} ${fault}`);
}

export function isRefusal(result: unknown): result is Refusal {
  // Most results are strings, for which the first test is much the quicker.
  return typeof result === 'object' && result instanceof Refusal;
}

export function orThrow<T>(result: T | Refusal): T {
  return isRefusal(result) ? fail(result.code, result.describe()) : result;
}

type Run<Args extends unknown[], T> = (...args: Args) => T | Refusal;

/** A symbol, so that another copy of the core, which would not know our refusals, gets none. */
const RUN: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Makes a public function from a `run` that refuses all bad input. The function throws the refusal,
 * and `tryConvert` and the schemas call the same `run`, so the two cannot differ.
 */
export function throwing<Args extends unknown[], T>(run: Run<Args, T>): (...args: Args) => T {
  const throws = (...args: Args) => orThrow(run(...args));
  // Not enumerable, so that a wrapper which copies the function's properties is still called.
  return Object.defineProperty(throws, RUN, { value: run });
}

/** The `run` behind a public function. Any other function, such as a user's, is its own `run`. */
export function refusing<Args extends unknown[], T>(
  work: ((...args: Args) => T) & { readonly [RUN]?: Run<Args, T> },
): Run<Args, T> {
  return work[RUN] ?? work;
}
