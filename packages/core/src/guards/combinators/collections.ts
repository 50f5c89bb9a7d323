import { isString } from '../basics/primitives.ts';
import { isDictionary, isMap, isSet } from '../rules/built-ins.ts';
import type { Exact } from '../rules/checked-keys.ts';
import { composed, isPass } from '../rules/compose.ts';
import type {
  AnyGuard,
  Combined,
  DetailOr,
  ExactnessOf,
  GuardOf,
  IfDetailed,
  PlainGuard,
} from '../rules/detail.ts';
import type { DetailedGuard, Guard, Guarded } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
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
export function arrayOf<T, Exactness = unknown>(
  item: GuardOf<T, Exactness>,
): Combined<T[], IfDetailed<Exactness, Exactness[]>>;
export function arrayOf(item: Guard, ...extra: unknown[]): Guard {
  checkNoMore('arrayOf', extra, 'limit its length with withLength');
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
  ...items: Guards & PlainGuard[]
): Guard<{ [Index in keyof Guards]: Guarded<Guards[Index]> }>;
export function tupleOf<Guards extends Guard[]>(
  ...items: Guards & AnyGuard[]
): DetailedGuard<
  { [Index in keyof Guards]: Guarded<Guards[Index]> },
  { [Index in keyof Guards]: ExactnessOf<Guards[Index]> }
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

// With a few literal keys it refuses all others, as an exact shape does.
type RecordExactness<Key extends string, T, Exactness> =
  Record<never, never> extends Record<Key, T>
    ? IfDetailed<Exactness, Record<Key, T>>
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
export function recordOf<T, Exactness = unknown>(
  item: GuardOf<T, Exactness>,
): Combined<Record<string, T>, IfDetailed<Exactness, Record<string, Exactness>>>;
export function recordOf<Key extends string, T, Exactness = unknown>(
  key: Guard<Key>,
  item: GuardOf<T, Exactness>,
): Combined<Dictionary<Key, T>, RecordExactness<Key, DetailOr<Exactness, T>, Exactness>>;
export function recordOf(first: Guard, second?: Guard, ...extra: unknown[]): Guard {
  checkNoMore('recordOf', extra, 'add a condition with refine');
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
export function mapOf<Key, T, KeyExactness = unknown, Exactness = unknown>(
  key: GuardOf<Key, KeyExactness>,
  item: GuardOf<T, Exactness>,
): Combined<
  Map<Key, T>,
  IfDetailed<KeyExactness & Exactness, Map<DetailOr<KeyExactness, Key>, DetailOr<Exactness, T>>>
>;
export function mapOf(key: Guard, item: Guard, ...extra: unknown[]): Guard {
  checkNoMore('mapOf', extra, 'add a condition with refine');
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
export function setOf<T, Exactness = unknown>(
  item: GuardOf<T, Exactness>,
): Combined<Set<T>, IfDetailed<Exactness, Set<Exactness>>>;
export function setOf(item: Guard, ...extra: unknown[]): Guard {
  checkNoMore('setOf', extra, 'add a condition with refine');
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
