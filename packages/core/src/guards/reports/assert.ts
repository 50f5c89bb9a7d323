import type { Primitive } from '../rules/checked-keys.ts';
import type { Guard } from '../rules/guard.ts';
import { createIssue, type Issue } from '../rules/issue.ts';
import { show } from '../rules/show.ts';
import { check } from './check.ts';
import { checkWording, GuardError, valueOrThrow, type Wording } from './guard-error.ts';

/** Anything but a function, which would be taken for a guard. */
type Condition = Primitive | (object & { readonly apply?: never });

/**
 * Narrows by a condition from here on, or throws a {@link GuardError} with the message.
 *
 * @example
 * ```ts
 * const sizes = new Map([['S', 3]]);
 * const size = sizes.get('S');
 * assert(size !== undefined, 'No such size');
 * size + 1; // => 4
 * ```
 */
export function assert(condition: Condition, message?: string): asserts condition;
/**
 * Narrows a value from here on, or throws a {@link GuardError}, with your message if you give one.
 *
 * @example
 * ```ts
 * const input: unknown = 'abc';
 * assert(isString, input);
 * input.length; // => 3
 * ```
 */
export function assert<T>(
  guard: Guard<T>,
  value: unknown,
  wording: Wording | undefined,
): asserts value is T;
export function assert<T>(guard: Guard<T>, value: unknown): asserts value is T;
export function assert(
  subject: unknown,
  second?: unknown,
  wording?: Wording,
  next?: unknown,
): void {
  const isMessage = second === undefined || typeof second === 'string';
  // A schema in a guard's place is truthy, and must not pass for a condition.
  if (typeof subject === 'function' || !isMessage || Object(subject)['~standard']) {
    checkWording(wording, next);
    valueOrThrow(check(subject as Guard, second), wording);
  } else if (!subject) {
    throw new GuardError([createIssue('custom', [], 'a true condition', show(subject), second)]);
  }
}

/**
 * Returns the value with the guard's type, or throws a {@link GuardError}.
 *
 * @example
 * ```ts
 * ensure(isNumber, 7); // => 7
 * ensure(isNumber, '7'); // throws GuardError: expected number, got "7"
 * ensure(isNumber, '7', { name: 'port' }); // throws GuardError: port: expected number, got "7"
 * ensure(isNumber, '7', 'Set a port'); // throws GuardError: Set a port
 * ```
 */
export function ensure<T>(guard: Guard<T>, value: unknown, wording: Wording | undefined): T;
// `bind` takes the last signature, which must leave room for the index that `map` passes.
export function ensure<T>(guard: Guard<T>, value: unknown): T;
export function ensure<T>(guard: Guard<T>, value: unknown, wording?: Wording, next?: unknown): T {
  checkWording(wording, next);
  return valueOrThrow(check(guard, value), wording);
}

/**
 * Returns the value with the guard's type even if it is refused, after passing the issues to
 * `report`. It is for watching data that you cannot yet afford to reject.
 *
 * @example
 * ```ts
 * const seen: string[] = [];
 * tolerate(isNumber, '7', (issues) => seen.push(...issues.map((issue) => issue.received)));
 * seen; // => ['"7"']
 * ```
 */
export function tolerate<T>(
  guard: Guard<T>,
  value: unknown,
  report: (issues: readonly Issue[]) => void,
  options?: { readonly name?: string | undefined },
): T {
  const { issues } = check(guard, value, options);
  if (issues) report(issues);
  return value as T;
}

/**
 * Marks a branch that no value should reach. It fails to compile when a case is missing, and throws
 * a {@link GuardError} if it runs.
 *
 * @example
 * ```ts
 * function price(size: 'S' | 'L'): number {
 *   if (size === 'S') return 3;
 *   if (size === 'L') return 5;
 *   return assertNever(size);
 * }
 * ```
 */
export function assertNever(value: never): never {
  throw new GuardError([createIssue('not-listed', [], 'a handled case', show(value))]);
}
