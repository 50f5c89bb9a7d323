import type { Primitive } from '../rules/checked-keys.ts';
import { composed, isPass } from '../rules/compose.ts';
import type { Combined, DetailOr, GuardOf, IfDetailed } from '../rules/detail.ts';
import type { DetailedGuard, Guard } from '../rules/guard.ts';
import { checkNoMore, checkNotOptions } from '../rules/options.ts';

/**
 * Adds a condition to a guard. The predicate sees only values that passed the guard, and a report
 * shows the message when it refuses one.
 *
 * @example
 * ```ts
 * const isEven = refine(isInteger, (n) => n % 2 === 0, 'must be even');
 * ensure(isEven, 3); // throws GuardError: must be even
 * ```
 */
export function refine<T, Narrowed extends T>(
  guard: Guard<T> & ((value: unknown) => value is Primitive),
  predicate: (value: T) => value is Narrowed,
  message: string,
): Guard<Narrowed>;
export function refine<T, Narrowed extends T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
  predicate: (value: T) => value is Narrowed,
  message: string,
): DetailedGuard<Narrowed, IfDetailed<Exactness, Exactness & Narrowed>, DetailOr<Unrefined, T>>;
export function refine<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
  predicate: (value: T) => boolean,
  message: string,
): Combined<T, Exactness, Unrefined>;
export function refine<T>(
  guard: Guard<T>,
  predicate: (value: T) => boolean,
  message: string,
  ...extra: unknown[]
): Guard<T> {
  checkNotOptions('refine', message, 'give the message as a string');
  checkNoMore('refine', extra);
  // Only `true` passes: the promise from an async predicate would pass everything.
  return composed([guard], (value) => isPass(guard(value)) && predicate(value as T) === true, {
    kind: 'refined',
    base: guard,
    expected: message,
    message,
    predicate,
  });
}

/**
 * Gives a guard your own message. It replaces every issue of a refused value, a wrong type included.
 *
 * @example
 * ```ts
 * const isContact = shape({ email: withMessage(isEmail, 'Enter an email address') });
 * ensure(isContact, { email: 7 }); // throws GuardError: email: Enter an email address
 * ```
 */
export function withMessage<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
  message: string,
): Combined<T, Exactness, Unrefined>;
export function withMessage(guard: Guard, message: string, ...extra: unknown[]): Guard {
  checkNotOptions('withMessage', message, 'give the message as a string');
  checkNoMore('withMessage', extra);
  return composed([guard], (value) => isPass(guard(value)), {
    kind: 'refined',
    base: guard,
    expected: message,
    message,
    coversBase: true,
    json: {},
  });
}
