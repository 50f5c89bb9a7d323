import { isNull, isUndefined } from '../basics/absence.ts';
import { instanceOf, isArray, isDate, isFunction, isPlainObject } from '../basics/objects.ts';
import { isBigInt, isBoolean, isNumber, isString, isSymbol } from '../basics/primitives.ts';
import { classOf, keysOf } from '../rules/built-ins.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { arrayOf } from './collections.ts';
import { lazy } from './lazy.ts';
import type { Like } from './like-types.ts';
import { anyOf } from './logic.ts';
import { shape } from './shape.ts';

/**
 * Makes a guard for the values built like a sample: the same primitive type or class, the same keys
 * in a plain object, and in an array, items like any of the sample's. Only what the sample shows is
 * typed, so the items of an array that may be empty are `unknown`.
 *
 * @example
 * ```ts
 * const isSettings = like({ volume: 50, muted: false });
 * isSettings({ volume: 7, muted: true }); // => true
 * isSettings({ volume: '7', muted: true }); // => false
 * ```
 */
export function like<const T>(sample: T): Guard<Like<T>>;
export function like(sample: unknown, ...extra: unknown[]): Guard {
  checkNoMore('like', extra, 'for an exact object, use shape');
  const made = new Map<unknown, Guard>();

  function guardFor(part: unknown): Guard {
    if (part === null) return isNull;
    const type = typeof part;
    if (type !== 'object') {
      return {
        string: isString,
        number: isNumber,
        boolean: isBoolean,
        bigint: isBigInt,
        symbol: isSymbol,
        undefined: isUndefined,
        function: isFunction,
      }[type];
    }
    if (!made.has(part)) {
      // This one stands in wherever a cycle in the sample leads back here.
      const standIn = lazy(() => guardFor(part));
      made.set(part, standIn);
      made.set(part, guardForObject(part as object));
    }
    return made.get(part) as Guard;
  }

  function guardForObject(part: object): Guard {
    if (Array.isArray(part)) {
      return part.length === 0 ? isArray : arrayOf(anyOf(...new Set(Array.from(part, guardFor))));
    }
    if (isPlainObject(part)) {
      return shape(Object.fromEntries(keysOf(part).map((key) => [key, guardFor(part[key])])));
    }
    return classOf(part) === 'Date' ? isDate : instanceOf(part.constructor as new () => object);
  }

  return guardFor(sample);
}
