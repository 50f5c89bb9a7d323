// A guard may prove more than its type says, or less once `partial` has loosened it. Every
// combinator hands that on, by building two more types beside `T`. Each is `unknown` where it would
// say no more than `T`, and a guard that needs neither is a plain `Guard`.
//
// No other entry may import these types. They would move to a shared file, and a user's declaration
// file, which can spell out a type that is private to an entry, could not name them there.

import type { DetailedGuard, Guard, Guarded } from './guard.ts';

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;
export type AnyFunction = (...args: never[]) => unknown;

/** Marks an object that has no keys but those of its type, so that a guard need look at no other. */
export type Exact = { readonly '~exact': true };

/** Any guard, as a parameter from which its details are inferred. */
export type Part<T, Seen, Base = unknown> = Guard<T> | DetailedGuard<T, Seen, Base>;

/** What a combinator returns. */
export type Combined<T, Seen, Base = unknown> = unknown extends Seen & Base
  ? Guard<T>
  : DetailedGuard<T, Seen, Base>;

// A combinator of many guards has one overload for plain ones and one for the rest, since a
// conditional type would stay unresolved in a generic function.
export type Plain = Guard & { readonly '~detailed'?: never };

// Not just `Guard`: the compiler prefers an overload whose parameter names no member that is absent.
export type AnyGuard = Guard & { readonly '~detailed'?: true };

/** The guard for what any of a union of guards passes. */
export type Either<G> = DetailedGuard<Guarded<G>, Viewed<G, 'seen'>, Viewed<G, 'base'>>;

/** The guard for some given objects. They are all that it passes, so no key goes unchecked. */
export type Listed<T> = DetailedGuard<T, never>;

/** A detail, or the guard's own type where it has none. */
export type Or<Detail, T> = unknown extends Detail ? T : Detail;

/** A combinator has a detail only if its part has. */
export type IfAny<Inner, Outer> = unknown extends Inner ? unknown : Outer;

/** A guard's type, or one of its details. */
export type View = 'type' | 'seen' | 'base';

export type Viewed<G, V extends View> = G extends unknown ? Or<DetailOf<G, V>, Guarded<G>> : never;

type DetailOf<G, V extends View> =
  G extends DetailedGuard<unknown, infer Seen, infer Base>
    ? { type: unknown; seen: Seen; base: Base }[V]
    : unknown;
