import { isString } from '../basics/primitives.ts';
import { isDictionary, isMap, isSet } from '../rules/built-ins.ts';
import { composed, isPass } from '../rules/compose.ts';
import type { AnyGuard, Combined, Exact, IfAny, Or, Part, Plain, Viewed } from '../rules/detail.ts';
import type { DetailedGuard, Guard, Guarded } from '../rules/guard.ts';
import type { WithInherited } from './shape-types.ts';

/**
 * Makes a guard for the arrays whose items all pass. A hole counts as `undefined`.
 *
 * @example
 * ```ts
 * arrayOf(isNumber)([1, 2]); // => true
 * arrayOf(isNumber)(new Array(2)); // => false
 * ```
 */
export function arrayOf<T, Seen = unknown>(item: Part<T, Seen>): Combined<T[], IfAny<Seen, Seen[]>>;
export function arrayOf(item: Guard): Guard {
  return composed(
    [item],
    (value) => {
      if (!Array.isArray(value)) return false;
      // `every` would skip holes.
      for (let index = 0; index < value.length; index++) {
        if (!isPass(item(value[index]))) return false;
      }
      return true;
    },
    { kind: 'array', item },
  );
}

/**
 * Makes a guard for the arrays that have exactly one item for each guard, in order.
 *
 * @example
 * ```ts
 * tupleOf(isString, isNumber)(['a', 1]); // => true
 * ```
 */
export function tupleOf<Guards extends Guard[]>(
  ...items: Guards & Plain[]
): Guard<{ [Index in keyof Guards]: Guarded<Guards[Index]> }>;
export function tupleOf<Guards extends Guard[]>(
  ...items: Guards & AnyGuard[]
): DetailedGuard<
  { [Index in keyof Guards]: Guarded<Guards[Index]> },
  { [Index in keyof Guards]: Viewed<Guards[Index], 'seen'> }
>;
export function tupleOf(...items: Guard[]): Guard {
  return composed(
    items,
    (value) =>
      Array.isArray(value) &&
      value.length === items.length &&
      items.every((item, index) => isPass(item(value[index]))),
    { kind: 'tuple', items },
  );
}

// A guard for a few literal keys allows those keys without requiring them.
type Dictionary<Key extends string, T> =
  Record<never, never> extends Record<Key, T>
    ? Record<Key, T>
    : { [K in Key]?: WithInherited<K, T> };

// With a few literal keys it lets no other by, as an exact shape does.
type SeenKeys<Key extends string, T, Seen> =
  Record<never, never> extends Record<Key, T>
    ? IfAny<Seen, Record<Key, T>>
    : Record<Key, T> & Exact;

/**
 * Makes a guard for the plain objects whose values all pass, `process.env` among them. Given two
 * guards, the first checks the keys.
 *
 * @example
 * ```ts
 * recordOf(isNumber)({ a: 1, b: 2 }); // => true
 * recordOf(isLocalDateString, isNumber)({ '2023-02-29': 1 }); // => false
 * ```
 */
export function recordOf<T, Seen = unknown>(
  item: Part<T, Seen>,
): Combined<Record<string, T>, IfAny<Seen, Record<string, Seen>>>;
export function recordOf<Key extends string, T, Seen = unknown>(
  key: Guard<Key>,
  item: Part<T, Seen>,
): Combined<Dictionary<Key, T>, SeenKeys<Key, Or<Seen, T>, Seen>>;
export function recordOf(first: Guard, second?: Guard): Guard {
  const [key, item] = second ? [first, second] : [isString, first];
  return composed(
    [key, item],
    (value) => {
      if (!isDictionary(value)) return false;
      for (const name of Object.keys(value)) {
        if (!isPass(key(name)) || !isPass(item(value[name]))) return false;
      }
      return true;
    },
    { kind: 'record', key, item },
  );
}

/**
 * Makes a guard for the `Map`s whose keys and values all pass.
 *
 * @example
 * ```ts
 * mapOf(isString, isNumber)(new Map([['a', 1]])); // => true
 * ```
 */
export function mapOf<Key, T, SeenKey = unknown, Seen = unknown>(
  key: Part<Key, SeenKey>,
  item: Part<T, Seen>,
): Combined<Map<Key, T>, IfAny<SeenKey & Seen, Map<Or<SeenKey, Key>, Or<Seen, T>>>>;
export function mapOf(key: Guard, item: Guard): Guard {
  return composed(
    [key, item],
    (value) => {
      if (!isMap(value)) return false;
      for (const [name, member] of value) {
        if (!isPass(key(name)) || !isPass(item(member))) return false;
      }
      return true;
    },
    { kind: 'map', key, item },
  );
}

/**
 * Makes a guard for the `Set`s whose members all pass.
 *
 * @example
 * ```ts
 * setOf(isString)(new Set(['a', 1])); // => false
 * ```
 */
export function setOf<T, Seen = unknown>(
  item: Part<T, Seen>,
): Combined<Set<T>, IfAny<Seen, Set<Seen>>>;
export function setOf(item: Guard): Guard {
  return composed(
    [item],
    (value) => {
      if (!isSet(value)) return false;
      for (const member of value) if (!isPass(item(member))) return false;
      return true;
    },
    { kind: 'set', item },
  );
}
