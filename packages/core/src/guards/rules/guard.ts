import type { Aside, Checked, Complete, Shows } from './checked.ts';

/**
 * A function that says whether a value is a `T`. Any type predicate over `unknown` is one.
 *
 * @example
 * ```ts
 * const isEven: Guard<number> = refine(isNumber, (n) => n % 2 === 0, 'must be even');
 * ```
 */
export interface Guard<T = unknown> extends Shows<Checked<T>> {
  (value: unknown): value is T;
}

/**
 * A {@link Guard} that holds an exact shape, or a `refine` that narrows. It is inferred, and need
 * never be written.
 *
 * @typeParam Seen `T` with its exact objects marked, for `shape<T>`.
 * @typeParam Base `T` before a predicate narrowed it, for `partial`.
 * @example
 * ```ts
 * const isPoint = shape({ x: isNumber }, { exact: true }); // DetailedGuard<{ x: number }, …>
 * const isPlain: Guard<{ x: number }> = isPoint;
 * ```
 */
export interface DetailedGuard<T, Seen = unknown, Base = unknown>
  extends Shows<
    Checked<T> & { readonly seen: Complete<unknown extends Seen ? T : Seen>; readonly base: Base }
  > {
  (value: unknown): value is T;
  /** Exists only for the compiler. */
  readonly '~detailed'?: true;
  /** Exists only for the compiler, which infers from it when the guard is another copy's. */
  readonly '~details'?: Aside<[Seen, Base]>;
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
