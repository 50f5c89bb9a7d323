import { isNil, isNull, isUndefined } from '../basics/absence.ts';
import { composed, isPass } from '../rules/compose.ts';
import type { AnyGuard, Combined, Either, Part, Plain, View, Viewed } from '../rules/detail.ts';
import type { DetailedGuard, Guard, Guarded } from '../rules/guard.ts';

type Intersection<Guards, V extends View> = Guards extends readonly [infer First, ...infer Rest]
  ? Viewed<First, V> & Intersection<Rest, V>
  : unknown;

/** What a `T` that is a non-empty array also is: one whose first item has the type of the rest. */
export type NonEmpty<T> = T extends readonly unknown[]
  ? readonly [T[number], ...T[number][]]
  : [unknown, ...unknown[]];

// Beside `arrayOf`, `isNonEmptyArray` would leave the first item `unknown`.
type WithFirstItem<T> = T extends [unknown, ...unknown[]] ? T & NonEmpty<T> : T;

type All<Guards, V extends View> = WithFirstItem<Intersection<Guards, V>>;

/**
 * Makes a guard for the values that pass at least one of the guards.
 *
 * @example
 * ```ts
 * anyOf(isString, isNumber)(7); // => true
 * ```
 */
export function anyOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly Plain[]
): Guard<Guarded<Guards[number]>>;
export function anyOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly AnyGuard[]
): Either<Guards[number]>;
export function anyOf(...guards: readonly Guard[]): Guard {
  return composed(
    guards,
    (value) => {
      for (const guard of guards) if (isPass(guard(value))) return true;
      return false;
    },
    { kind: 'any', guards },
  );
}

/**
 * Makes a guard for the values that pass all of the guards. Their brands stack.
 *
 * @example
 * ```ts
 * const isQuantity = allOf(isInteger, isPositive);
 * isQuantity(0); // => false
 * ```
 */
export function allOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly Plain[]
): Guard<All<Guards, 'type'>>;
export function allOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly AnyGuard[]
): DetailedGuard<All<Guards, 'type'>, All<Guards, 'seen'>, All<Guards, 'base'>>;
export function allOf(...guards: readonly Guard[]): Guard {
  return composed(
    guards,
    (value) => {
      for (const guard of guards) if (!isPass(guard(value))) return false;
      return true;
    },
    { kind: 'all', guards },
  );
}

/**
 * Also accepts `undefined`. In a {@link shape}, the key becomes optional.
 *
 * @example
 * ```ts
 * shape({ note: optional(isString) })({}); // => true
 * ```
 */
export function optional<T, Seen = unknown, Base = unknown>(
  guard: Part<T, Seen, Base>,
): Combined<T | undefined, Seen, Base>;
export function optional(guard: Guard): Guard {
  return composed([guard], (value) => value === undefined || isPass(guard(value)), {
    kind: 'any',
    guards: [guard, isUndefined],
  });
}

/**
 * Also accepts `null`.
 *
 * @example
 * ```ts
 * nullable(isString)(null); // => true
 * ```
 */
export function nullable<T, Seen = unknown, Base = unknown>(
  guard: Part<T, Seen, Base>,
): Combined<T | null, Seen, Base>;
export function nullable(guard: Guard): Guard {
  return composed([guard], (value) => value === null || isPass(guard(value)), {
    kind: 'any',
    guards: [guard, isNull],
  });
}

/**
 * Also accepts `null` and `undefined`. In a {@link shape}, the key becomes optional.
 *
 * @example
 * ```ts
 * nullish(isString)(undefined); // => true
 * ```
 */
export function nullish<T, Seen = unknown, Base = unknown>(
  guard: Part<T, Seen, Base>,
): Combined<T | null | undefined, Seen, Base>;
export function nullish(guard: Guard): Guard {
  return composed([guard], (value) => isNil(value) || isPass(guard(value)), {
    kind: 'any',
    guards: [guard, isNil],
  });
}
