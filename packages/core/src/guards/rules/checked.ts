export type Primitive = string | number | boolean | bigint | symbol | null | undefined;
export type AnyFunction = (...args: never[]) => unknown;

// biome-ignore lint/suspicious/noExplicitAny: what is unchecked must fit on either side.
type Anything = any;

/** How a guard shows the compiler what it has looked at. */
export interface Shows<Evidence> {
  // Between two guards the compiler reads `Ask` as `any`, so this member never keeps them apart.
  /** Exists only for the compiler: the keys that were looked at, for `shape<T>` to compare. */
  readonly '~checked'?: <Ask>(ask: Ask) => NoInfer<Evidence> | Ask;
}

/**
 * What a guard of `T` has looked at. TypeScript takes `{ a }` for an `{ a, b? }`, but a guard that
 * never looked at `b` has not proven one. It has if its `Checked` fits the other's `Needed`.
 */
export type Checked<T> = {
  readonly keys: Complete<T>;
  /** The compiler reads this as `never` for as long as `T` is a type parameter. */
  readonly concrete: [T] extends [never] ? never : Anything;
};

/** The keys of a type parameter are not known, so nothing is asked of its guard. */
export type Needed<T> =
  { readonly keys: Complete<T> } | { readonly concrete: never } | { readonly seen: Enough<T> };

/** `T` with its optional keys required, at every depth. */
export type Complete<T> = unknown extends T
  ? Anything
  : T extends undefined
    ? never
    : T extends Primitive | AnyFunction
      ? T
      : T extends readonly unknown[]
        ? readonly Complete<T[number]>[]
        : T extends Iterable<infer Item>
          ? Iterable<Complete<Item>> & CompleteFields<T>
          : string extends keyof T
            ? CompleteRecord<T[string & keyof T]>
            : '~exact' extends keyof T
              ? { readonly 'only keys': CompleteFields<T> }
              : CompleteFields<T> | { readonly 'every key': Anything };

/** `Complete<T>`, or the same with an exact object in place of any other. */
type Enough<T> =
  | Complete<T>
  | EnoughParts<T>
  | { readonly 'only keys': EnoughListed<Exclude<T, Primitive | AnyFunction>> };

type EnoughParts<T> = T extends Primitive | AnyFunction
  ? never
  : T extends Iterable<infer Item> | ArrayLike<infer Item>
    ? Iterable<Enough<Item>>
    : string extends keyof T
      ? { readonly 'every key': Enough<T[string & keyof T]> }
      :
          | { [Key in keyof T as Checkable<T, Key>]-?: Enough<T[Key]> }
          | { readonly 'every key': Enough<T[keyof T]> };

// One list for all of a union's members: the predicate has already kept them apart.
type EnoughListed<T> = { [Key in AnyKeyOf<T> | '~exact']?: Enough<TypeAt<T, Key>> };

export type AnyKeyOf<T> = T extends unknown ? keyof T : never;
type TypeAt<T, Key> = T extends unknown ? T[Key & keyof T] : never;

/** A record's guard has looked at every key, so it serves for an object whose keys are optional. */
type CompleteRecord<Item> = unknown extends Item
  ? Anything
  : { readonly 'every key': Complete<Item> };

type CompleteFields<T> = {
  [Key in keyof T as Exclude<Checkable<T, Key>, typeof Symbol.iterator>]-?: Complete<T[Key]>;
};

/** An optional key of unknown type needs no check, nor does a flavour's mark, which no value has. */
type Checkable<T, Key extends keyof T> = Key extends '~base' | '~flavor' | '~exact'
  ? never
  : unknown extends T[Key]
    ? Record<never, never> extends Pick<T, Key>
      ? never
      : Key
    : Key;
