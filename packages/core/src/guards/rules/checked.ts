// TypeScript takes `{ a }` for an `{ a, b? }`, but a guard that never looked at `b` has not proven
// one. So a guard shows what it has looked at, and `shape<T>` holds that against what `T` needs.

/** What has no keys to check. */
export type Leaf =
  string | number | boolean | bigint | symbol | null | undefined | ((...args: never[]) => unknown);

/** How a guard shows the compiler what it has looked at. */
export interface Shows<Evidence> {
  /** Exists only for the compiler: the keys that were looked at, for `shape<T>` to compare. */
  readonly '~checked'?: Aside<NoInfer<Evidence>>;
}

/** Carries a type that plays no part when one guard is assigned to another. */
export type Aside<Evidence> = ((asker: 'guard') => never) & Answer<Evidence>;

// A method's parameter is compared both ways, so the first function above will do for this one, and
// the evidence never keeps two guards apart, even those of two copies. `shape<T>` must take this one.
type Answer<Evidence> = { answer(asker: 'guard' | 'shape'): Evidence }['answer'];

/** What a guard of `T` has looked at. */
export type Checked<T> = {
  readonly keys: Complete<T>;
  /** The compiler reads this as `never` for as long as `T` is a type parameter. */
  // biome-ignore lint/suspicious/noExplicitAny: it does so only if the other branch is `any`.
  readonly concrete: [T] extends [never] ? never : any;
};

/**
 * `T` with its optional keys required, at every depth. Each object says which keys were looked at:
 * the only ones that it can have, every one of a record, or some.
 */
export type Complete<T> = unknown extends T
  ? T
  : T extends undefined
    ? never
    : T extends Leaf
      ? T
      : T extends readonly unknown[]
        ? readonly Complete<T[number]>[] & { [Index in IndexOf<T>]: Complete<T[Index]> }
        : T extends Iterable<infer Item>
          ? Iterable<Complete<Item>> & CompleteFields<T>
          : T extends { readonly '~exact': true }
            ? Under<'only keys', T>
            : IsRecord<T> extends true
              ? CompleteFields<T> & { readonly 'every key': Complete<T[string & keyof T]> }
              : CompleteFields<T> & Under<'some keys', T>;

// Mapped over `T`, since the compiler stops comparing at the third level of one object literal.
type Under<Name extends string, T> = { readonly [Key in keyof T as Name]-?: CompleteFields<T> };

type CompleteFields<T> = { [Key in keyof T as Checkable<T, Key>]-?: Complete<T[Key]> };

/** Whether its keys are any strings, or those of a brand or a pattern. */
export type IsRecord<T> = [string & keyof T] extends [never]
  ? false
  : Record<never, never> extends Record<string & keyof T, 1>
    ? true
    : false;

/** The places of a tuple. */
export type IndexOf<T> = keyof T & `${number}`;

/** An optional key of unknown type needs no check, nor does a mark, which no value has. */
export type Checkable<T, Key extends keyof T> = Key extends
  | '~base'
  | '~flavor'
  | '~exact'
  | typeof Symbol.iterator
  ? never
  : unknown extends T[Key]
    ? Record<never, never> extends Pick<T, Key>
      ? never
      : Key
    : Key;
