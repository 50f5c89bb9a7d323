// Two facts about a guard do not show in the type that it proves, so `DetailedGuard` holds them:
// - `Exactness` is that type with its exact objects marked. `shape<T>` needs it.
// - `Unrefined` is that type before a predicate narrowed it. `partial` needs it.
// Each is `unknown` where it would add nothing, and a guard with neither is a plain `Guard`. The
// types here help a combinator to pass both details on.
//
// No other entry may import these types. They would move to a shared file, and a user's declaration
// file, which can spell out a type that is private to an entry, could not name them there.

import type { DetailedGuard, Guard, Guarded } from './guard.ts';

/** Any guard, as a parameter from which its details are inferred. */
export type GuardOf<T, Exactness, Unrefined = unknown> =
  Guard<T> | DetailedGuard<T, Exactness, Unrefined>;

/** What a combinator returns: a plain `Guard`, unless there is a detail to keep. */
export type Combined<T, Exactness, Unrefined = unknown> = unknown extends Exactness & Unrefined
  ? Guard<T>
  : DetailedGuard<T, Exactness, Unrefined>;

// A combinator of many guards has one overload for plain ones and one for the rest, since a
// conditional type would stay unresolved in a generic function.
export type PlainGuard = Guard & { readonly '~detailed'?: never };

// Not just `Guard`: the compiler prefers an overload whose parameter names no member that is absent.
export type AnyGuard = Guard & { readonly '~detailed'?: true };

/** The guard for what any of a union of guards passes. */
export type UnionGuard<G> = DetailedGuard<Guarded<G>, ExactnessOf<G>, UnrefinedOf<G>>;

/** The guard for some given objects. They are all that it passes, so no key goes unchecked. */
export type ValuesGuard<T> = DetailedGuard<T, never>;

/** A detail, or the guard's own type where it has none. */
export type DetailOr<Detail, T> = unknown extends Detail ? T : Detail;

/** A combinator has a detail only if the guard inside it has. */
export type IfDetailed<Inner, Outer> = unknown extends Inner ? unknown : Outer;

export type ExactnessOf<G> =
  G extends DetailedGuard<infer T, infer Exactness, unknown> ? DetailOr<Exactness, T> : Guarded<G>;

export type UnrefinedOf<G> =
  G extends DetailedGuard<infer T, unknown, infer Unrefined> ? DetailOr<Unrefined, T> : Guarded<G>;
