// TypeScript takes a `{ city }` for a `{ city, zip? }`, but a guard that never read `zip` would pass
// `{ city: 'Oslo', zip: false }`. So a guard's type lists the keys that it checks, and `shape<T>`
// compiles only if that `KeyList` can be assigned to the `NeededKeyList` of its field.

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;
export type AnyFunction = (...args: never[]) => unknown;
type Keyless = Primitive | AnyFunction;

/** Marks an object type whose guard refuses every key that the type does not list. */
export type Exact = { readonly '~exact': true };

/** What a guard of `T` tells `shape<T>`. */
export type KeyList<T> = {
  readonly keys: CheckedKeys<T>;
  /** The compiler reads this as `never` for as long as `T` is a type parameter. */
  // biome-ignore lint/suspicious/noExplicitAny: it does so only if the other branch is `any`.
  readonly concrete: [T] extends [never] ? never : any;
};

/** A guard with exact shapes in it also lists its keys with those marked. */
export type ExactKeyList<T, Exactness> = KeyList<T> & {
  readonly exactKeys: CheckedKeys<unknown extends Exactness ? T : Exactness>;
};

/** `T` with its optional keys made required at every depth, so that a missing one is an error. */
type CheckedKeys<T> = unknown extends T
  ? T
  : T extends Keyless
    ? Exclude<T, undefined>
    : T extends readonly unknown[]
      ? readonly CheckedKeys<T[number]>[] & { [Index in TupleIndex<T>]: CheckedKeys<T[Index]> }
      : T extends Iterable<infer Item>
        ? Iterable<CheckedKeys<Item>> & CheckedFields<T>
        : CheckedObject<T>;

/** The label says what the guard does with other keys: refuses, checks or ignores them. */
type CheckedObject<T> = T extends Exact
  ? Labelled<'~exactShape', T>
  : IsRecord<T> extends true
    ? CheckedFields<T> & { readonly '~record': CheckedKeys<T[string & keyof T]> }
    : CheckedFields<T> & Labelled<'~openShape', T>;

// Mapped over `T`, since the compiler stops comparing at the third level of one object literal.
type Labelled<Label extends string, T> = { readonly [Key in keyof T as Label]-?: CheckedFields<T> };

type CheckedFields<T> = { [Key in keyof T as KeyToCheck<T, Key>]-?: CheckedKeys<T[Key]> };

/** `Key`, unless it exists only in types, or is optional and may hold anything. */
type KeyToCheck<T, Key extends keyof T> = Key extends NoDataKey
  ? never
  : [unknown, Record<never, never>] extends [T[Key], Pick<T, Key>]
    ? never
    : Key;

type NoDataKey = '~base' | '~flavor' | '~exact' | typeof Symbol.iterator;

/** Whether its keys are any strings, or those of a brand or a pattern. */
type IsRecord<T> = [string & keyof T] extends [never]
  ? false
  : Record<never, never> extends Record<string & keyof T, 1>
    ? true
    : false;

type TupleIndex<T> = keyof T & `${number}`;

/** What `shape` asks of a guard for `T`. Of a type parameter's, whose keys are unknown, nothing. */
export type NeededKeyList<T> =
  | { readonly keys: NeededKeys<T> }
  | { readonly exactKeys: NeededKeys<T> }
  | { readonly concrete: never };

/** Every `CheckedKeys` that proves a `T`. A type parameter matches only the first. */
type NeededKeys<T> =
  CheckedKeys<T> | NeededContents<T> | ([T] extends [Keyless] ? never : NeededOfShape<T>);

// A union stays whole under each label, so that a tag with several values is tried on each member.
type NeededOfShape<T> =
  { readonly '~exactShape': NeededOfExactShape<T> } | { readonly '~openShape': NeededContents<T> };

/** An exact shape refuses a key that it leaves out, so only those that it lists need a check. */
type NeededOfExactShape<T> = T extends Keyless ? never : { [Key in keyof T]?: NeededKeys<T[Key]> };

type NeededContents<T> = T extends Keyless
  ? never
  : T extends Iterable<infer Item> | ArrayLike<infer Item>
    ? NeededItems<T, Item>
    : IsRecord<T> extends true
      ? NeededFields<T> & NeededValues<T[string & keyof T]>
      : NeededFields<T> | { readonly '~record': NeededByEveryField<T> };

type NeededItems<T, Item> = { readonly [Index in TupleIndex<T>]?: NeededKeys<T[Index]> } & Iterable<
  number extends LengthOf<T> ? NeededKeys<Item> : unknown
>;

type LengthOf<T> = T extends { readonly length: infer Length } ? Length : number;

type NeededFields<T> = {
  [Key in keyof T as string extends Key ? never : KeyToCheck<T, Key>]-?: NeededKeys<T[Key]>;
};

type NeededValues<Value> = unknown extends Value
  ? unknown
  : { readonly '~record': NeededKeys<Value> };

/** `recordOf` checks every key with one guard, so that guard must do for all of the fields at once. */
type NeededByEveryField<T> = {
  [Key in keyof T]-?: (value: NeededKeys<T[Key]>) => void;
}[keyof T] extends (value: infer Intersection) => void
  ? Intersection
  : never;
