import { isPlainObject as isLiteral } from '../../iso/errors/checks.ts';
import { classOf, isValidDate } from '../rules/built-ins.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { leaf } from '../rules/rule.ts';

/**
 * Accepts an object of any class, but not `null`, an array or a function.
 *
 * @example
 * ```ts
 * isObject(new Map()); // => true
 * isObject([]); // => false
 * ```
 */
export const isObject: Guard<Record<PropertyKey, unknown>> = /* @__PURE__ */ leaf(
  'object',
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  { type: 'object' },
);

/**
 * Accepts what an object literal, `JSON.parse` or `Object.create(null)` makes, in any realm.
 *
 * @example
 * ```ts
 * isPlainObject({ a: 1 }); // => true
 * isPlainObject(new Map()); // => false
 * ```
 */
export const isPlainObject: Guard<Record<PropertyKey, unknown>> = /* @__PURE__ */ leaf(
  'plain object',
  (value) => isLiteral(value),
  { type: 'object' },
);

/**
 * Accepts any array. {@link arrayOf} checks the items too.
 *
 * @example
 * ```ts
 * isArray([1, 'a']); // => true
 * ```
 */
export const isArray: Guard<unknown[]> = /* @__PURE__ */ leaf(
  'array',
  (value) => Array.isArray(value),
  { type: 'array', items: {} },
);

/**
 * Accepts what `for…of` can loop over, strings included. It does not start the loop.
 *
 * @example
 * ```ts
 * isIterable(new Set()); // => true
 * ```
 */
export const isIterable: Guard<Iterable<unknown>> = /* @__PURE__ */ leaf(
  'iterable',
  (value) => typeof Object(value)[Symbol.iterator] === 'function',
);

/**
 * Accepts any function or class.
 *
 * @example
 * ```ts
 * isFunction(Math.max); // => true
 * ```
 */
export const isFunction: Guard<(...args: never[]) => unknown> = /* @__PURE__ */ leaf(
  'function',
  (value) => typeof value === 'function',
);

/**
 * Accepts a function declared `async`. It cannot see that another function returns a promise.
 *
 * @example
 * ```ts
 * isAsyncFunction(async () => 1); // => true
 * ```
 */
export const isAsyncFunction: Guard<(...args: never[]) => Promise<unknown>> = /* @__PURE__ */ leaf(
  'async function',
  (value) => typeof value === 'function' && classOf(value) === 'AsyncFunction',
);

/**
 * Accepts a valid `Date`.
 *
 * @example
 * ```ts
 * isDate(new Date(0)); // => true
 * isDate(new Date(NaN)); // => false
 * ```
 */
export const isDate: Guard<Date> = /* @__PURE__ */ leaf('valid Date', (value) =>
  isValidDate(value),
);
/**
 * Accepts a regular expression.
 *
 * @example
 * ```ts
 * isRegExp(/a/); // => true
 * ```
 */
export const isRegExp: Guard<RegExp> = /* @__PURE__ */ leaf(
  'RegExp',
  (value) => classOf(value) === 'RegExp',
);

/**
 * Accepts an `Error` of any subclass.
 *
 * @example
 * ```ts
 * isError(new RangeError('too far')); // => true
 * ```
 */
export const isError: Guard<Error> = /* @__PURE__ */ leaf(
  'Error',
  (value) => value instanceof Error || classOf(value) === 'Error',
);

/**
 * Accepts a `Promise`, but not any other object with a `then`.
 *
 * @example
 * ```ts
 * isPromise(Promise.resolve()); // => true
 * ```
 */
export const isPromise: Guard<Promise<unknown>> = /* @__PURE__ */ leaf(
  'Promise',
  (value) => classOf(value) === 'Promise',
);

/**
 * Makes a guard for the instances of a class and of its subclasses.
 *
 * @example
 * ```ts
 * instanceOf(URL)(new URL('https://example.com')); // => true
 * instanceOf(WeakMap)(new Map()); // => false
 * ```
 */
export function instanceOf<T>(type: abstract new (...args: never[]) => T): Guard<T>;
export function instanceOf(type: abstract new () => unknown, ...extra: unknown[]): Guard {
  checkNoMore('instanceOf', extra);
  return leaf(type.name || 'instance of a class', (value) => value instanceof type);
}
