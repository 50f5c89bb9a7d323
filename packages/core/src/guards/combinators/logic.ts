import { isNil, isNull, isUndefined } from '../basics/absence.ts';
import { composed, isPass } from '../rules/compose.ts';
import type {
  AnyGuard,
  Combined,
  ExactnessOf,
  GuardOf,
  PlainGuard,
  UnionGuard,
  UnrefinedOf,
} from '../rules/detail.ts';
import type { DetailedGuard, Guard, Guarded } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';

type Intersection<Types> = Types extends readonly [infer First, ...infer Rest]
  ? First & Intersection<Rest>
  : unknown;

/** What a `T` that is a non-empty array also is: one whose first item has the type of the rest. */
export type NonEmpty<T> = T extends readonly unknown[]
  ? readonly [T[number], ...T[number][]]
  : [unknown, ...unknown[]];

// Beside `arrayOf`, `isNonEmptyArray` would leave the first item `unknown`.
type WithFirstItem<T> = T extends [unknown, ...unknown[]] ? T & NonEmpty<T> : T;

type All<Types> = WithFirstItem<Intersection<Types>>;

/**
 * Makes a guard for the values that pass at least one of the guards.
 *
 * @example
 * ```ts
 * anyOf(isString, isNumber)(7); // => true
 * ```
 */
export function anyOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly PlainGuard[]
): Guard<Guarded<Guards[number]>>;
export function anyOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly AnyGuard[]
): UnionGuard<Guards[number]>;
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
  ...guards: Guards & readonly PlainGuard[]
): Guard<All<{ [Index in keyof Guards]: Guarded<Guards[Index]> }>>;
export function allOf<Guards extends readonly Guard[]>(
  ...guards: Guards & readonly AnyGuard[]
): DetailedGuard<
  All<{ [Index in keyof Guards]: Guarded<Guards[Index]> }>,
  All<{ [Index in keyof Guards]: ExactnessOf<Guards[Index]> }>,
  All<{ [Index in keyof Guards]: UnrefinedOf<Guards[Index]> }>
>;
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
export function optional<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
): Combined<T | undefined, Exactness, Unrefined>;
export function optional(guard: Guard, ...extra: unknown[]): Guard {
  checkNoMore('optional', extra, 'a guard never changes a value, so give a default with ??');
  const test = (value: unknown) => value === undefined || isPass(guard(value));
  return composed([guard], test, { kind: 'any', guards: [guard, isUndefined] });
}

/**
 * Also accepts `null`.
 *
 * @example
 * ```ts
 * nullable(isString)(null); // => true
 * ```
 */
export function nullable<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
): Combined<T | null, Exactness, Unrefined>;
export function nullable(guard: Guard, ...extra: unknown[]): Guard {
  checkNoMore('nullable', extra, 'a guard never changes a value, so give a default with ??');
  const test = (value: unknown) => value === null || isPass(guard(value));
  return composed([guard], test, { kind: 'any', guards: [guard, isNull] });
}

/**
 * Also accepts `null` and `undefined`. In a {@link shape}, the key becomes optional.
 *
 * @example
 * ```ts
 * nullish(isString)(undefined); // => true
 * ```
 */
export function nullish<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
): Combined<T | null | undefined, Exactness, Unrefined>;
export function nullish(guard: Guard, ...extra: unknown[]): Guard {
  checkNoMore('nullish', extra, 'a guard never changes a value, so give a default with ??');
  const test = (value: unknown) => isNil(value) || isPass(guard(value));
  return composed([guard], test, { kind: 'any', guards: [guard, isNil] });
}
