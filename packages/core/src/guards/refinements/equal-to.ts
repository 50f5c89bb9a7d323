import type { Primitive } from '../rules/checked-keys.ts';
import type { ValuesGuard } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { described, leaf } from '../rules/rule.ts';
import { show } from '../rules/show.ts';
import { deepEqual } from './deep-equal.ts';

/**
 * Makes a guard for the values that equal one value: deeply, or as your comparator says. Instances
 * of your own classes are deeply equal only to themselves.
 *
 * @example
 * ```ts
 * equalTo({ tags: ['a'] })({ tags: ['a'] }); // => true
 * equalTo('yes', (value, yes) => String(value).toLowerCase() === yes)('YES'); // => true
 * ```
 */
export function equalTo<const T>(expected: T & Primitive): Guard<T>;
export function equalTo<const T>(expected: T): ValuesGuard<T>;
export function equalTo<T>(
  expected: T,
  equals: (value: unknown, expected: NoInfer<T>) => boolean,
): Guard<Widened<T>>;
export function equalTo<T>(
  expected: T,
  equals?: (value: unknown, expected: T) => boolean,
  ...extra: unknown[]
): Guard {
  if (typeof equals !== 'function')
    checkNoMore('equalTo', [equals, ...extra], 'give it a comparator');
  else checkNoMore('equalTo', extra, 'give a message with withMessage');
  return equals
    ? leaf(`a value equal to ${show(expected)}`, (value) => equals(value, expected) === true)
    : described((value) => deepEqual(value, expected), { kind: 'equal', value: expected });
}

// A comparator may pass `'YES'` for `'yes'`, so it proves the type but not the literal.
type Widened<T> = T extends string ? string : T extends number ? number : T;
