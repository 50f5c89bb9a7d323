import { isPlainObject } from '../errors/checks.ts';
import { fail } from '../errors/date-string-error.ts';
import { quote } from '../errors/quote.ts';
import { isIncidental } from './options.ts';

/**
 * Throws for options or a unit after a function's last parameter, since ignoring them would give a
 * wrong result. A callback's extra arguments, such as an index, are allowed.
 *
 * @param extra The arguments after the last parameter.
 * @param remedy What to write instead.
 *
 * @example
 * ```ts
 * checkNoExtra('toCents', [0, ['a']]); // => undefined
 * checkNoExtra('toCents', [{ round: true }]); // throws unsupported-input
 * ```
 */
export function checkNoExtra(name: string, extra: readonly unknown[], remedy?: string): void {
  const problem = extra.length > 0 && problemWithExtra(name, extra, remedy);
  if (problem) fail('unsupported-input', problem);
}

/** The message of `checkNoExtra`, for the guards, which throw their own class of error. */
export function problemWithExtra(
  name: string,
  extra: readonly unknown[],
  remedy = 'leave it out',
): string | undefined {
  const index = extra.findIndex((argument) => argument !== undefined);
  const argument = extra[index];
  if (!isMeant(argument) || isIncidental(argument, extra[index + 1])) return undefined;
  if (isCallbackTail(extra.slice(index))) return undefined;
  const what = typeof argument === 'string' ? `the argument ${quote(argument)}` : 'options';
  return `${name} does not take ${what}; ${remedy}`;
}

/** Text with a digit is no unit. It is more likely a value, as `String#replace` hands its callback. */
function isMeant(argument: unknown): boolean {
  return typeof argument === 'string' ? /^\D+$/.test(argument) : isPlainObject(argument);
}

/**
 * Whether no user would have written these: two objects, as a table hands a comparator its rows, or
 * the captures, position and whole text that `String#replace` hands on.
 */
function isCallbackTail(tail: readonly unknown[]): boolean {
  return (
    (isPlainObject(tail[0]) && isPlainObject(tail[1])) ||
    (typeof tail.at(-2) === 'number' && typeof tail.at(-1) === 'string')
  );
}
