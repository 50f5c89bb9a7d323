import type { ExactKeyList, KeyList } from './checked-keys.ts';

/**
 * Carries a type without affecting which guards can be assigned to which: any note is an `object`.
 * Only a type that asks for `{ note?: … }` sees what is in it.
 */
type Note<T> = { readonly note: T } | object;

/**
 * A function that says whether a value is a `T`. Any type predicate over `unknown` is one.
 *
 * @example
 * ```ts
 * const isEven: Guard<number> = refine(isNumber, (n) => n % 2 === 0, 'must be even');
 * ```
 */
export interface Guard<T = unknown> {
  (value: unknown): value is T;
  /** Exists only for the compiler: the keys that it checks, for `shape<T>` to compare. */
  readonly '~keys'?: Note<NoInfer<KeyList<T>>>;
}

/**
 * A {@link Guard} that holds an exact shape, or a `refine` that narrows. It is inferred, and need
 * never be written.
 *
 * @typeParam Exactness `T` with its exact objects marked, for `shape<T>`.
 * @typeParam Unrefined `T` before a predicate narrowed it, for `partial`.
 * @example
 * ```ts
 * const isPoint = shape({ x: isNumber }, { exact: true }); // DetailedGuard<{ x: number }, …>
 * const isPlain: Guard<{ x: number }> = isPoint;
 * ```
 */
export interface DetailedGuard<T, Exactness = unknown, Unrefined = unknown> {
  (value: unknown): value is T;
  /** Exists only for the compiler, as in {@link Guard}. */
  readonly '~keys'?: Note<NoInfer<ExactKeyList<T, Exactness>>>;
  /** Exists only for the compiler. */
  readonly '~detailed'?: true;
  /** Exists only for the compiler, which infers from it when the guard is another copy's. */
  readonly '~parameters'?: Note<[Exactness, Unrefined]>;
}

/**
 * The type that a guard proves.
 *
 * @example
 * ```ts
 * const isPoint = shape({ x: isNumber, y: isNumber });
 * type Point = Guarded<typeof isPoint>; // { x: number; y: number }
 * ```
 */
export type Guarded<G> = G extends Guard<infer T> ? T : never;
