import type { AnyFunction, NeededKeyList, Primitive } from '../rules/checked-keys.ts';
import type { ExactnessOf } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';

/** What `shape` takes: for each key, a guard or a nested literal. */
export interface Fields<G = Guard> {
  readonly [key: string | symbol]: G | Fields<G>;
}

/** Whether keys that the shape does not list are allowed. */
type Mode = 'open' | 'exact';

/** The fields that prove a `T`: those of one member of a union, or those that its members share. */
export type FieldsOf<T, M extends Mode> =
  | (T extends unknown ? EachField<T, M> : never)
  | (SharedKeysProve<T, M> extends true ? EachField<Pick<T, keyof T>, M> : never);

type EachField<T, M extends Mode> = {
  readonly [Key in keyof Required<T>]: Field<FieldType<T, Key>, NestedFields<T[Key], M>>;
} & (M extends 'open' ? NoIndexSignature<T> : unknown);

// No value is an `EveryKeyChecked`. The compiler explains a mismatch by a union's first function
// type, so this one puts the cause in the error, in place of the workings of `GuardFor`.
type Field<T, Nested> = EveryKeyChecked<T> | GuardFor<T> | Nested;

type EveryKeyChecked<T> = ((value: unknown) => value is T) &
  'this guard leaves a key unchecked: list every optional key, or use recordOf or { exact: true }';

type GuardFor<T> = ((value: unknown) => value is T) & {
  readonly '~keys'?: { readonly note?: NeededKeyList<T> };
};

type NestedFields<T, M extends Mode> = T extends Primitive | readonly unknown[] | AnyFunction
  ? never
  : FieldsOf<T, M>;

/** An absent `constructor` is read as a function, so it may be absent only if its type has room. */
type FieldType<T, Key extends keyof T> = Key extends InheritedKey
  ? Prototype[Key] extends T[Key]
    ? T[Key]
    : Exclude<T[Key], undefined>
  : T[Key];

type SharedKeysProve<T, M extends Mode> = [Pick<T, keyof T>] extends [T]
  ? M extends 'exact'
    ? true
    : [AnyKeyOf<T>] extends [keyof T]
      ? true
      : false
  : false;

type AnyKeyOf<T> = T extends unknown ? keyof T : never;

// The key is for the compiler's error message.
type NoIndexSignature<T> = [IndexKey<T>] extends [never]
  ? unknown
  : { readonly 'an index signature needs recordOf, or { exact: true }': never };

type IndexKey<T> = keyof {
  [Key in keyof T as Record<never, never> extends Record<Key, 1>
    ? Key extends InheritedKey
      ? never
      : unknown extends T[Key]
        ? never
        : Key
    : never]: 1;
};

// biome-ignore lint/complexity/noBannedTypes: these are the members of `Object.prototype`.
type Prototype = Object & { ['__proto__']: object };
type InheritedKey = keyof Prototype;

/** The type of a key that may be absent, in which case an object may inherit it. */
export type WithInherited<Key, T> = Key extends unknown
  ? // A type parameter is tried as `string`, and must come out as plain `T`.
    string extends Key
    ? T
    : Key extends InheritedKey
      ? T | Prototype[Key]
      : T
  : never;

/** The type that some fields prove. A missing key reads as `undefined`, so that makes it optional. */
export type Shaped<F> = Flatten<
  {
    -readonly [Key in keyof F as MayBeMissing<F[Key]> extends true ? never : Key]: Proven<F[Key]>;
  } & {
    -readonly [Key in keyof F as MayBeMissing<F[Key]> extends true ? Key : never]?: WithInherited<
      Key,
      Proven<F[Key]>
    >;
  }
>;

/**
 * The type that one field of a {@link shape} proves, be it a guard or a nested literal.
 *
 * @example
 * ```ts
 * type Payer = Proven<{ name: typeof isString }>; // { name: string }
 * ```
 */
// Without this name, a declaration file would spell out the shape of a generic function without end.
export type Proven<Field> = Field extends Guard<infer T> ? T : Shaped<Field>;
type MayBeMissing<Field> =
  Field extends Guard<infer T> ? (undefined extends T ? true : false) : false;

// The `& {}` makes an editor show the keys in place of this alias.
type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** The `Exactness` of some fields. The object and its nested literals get the `Mark`. */
export type FieldsExactness<F, Mark> = {
  [Key in keyof F]: F[Key] extends Guard ? ExactnessOf<F[Key]> : FieldsExactness<F[Key], Mark>;
} & Mark;
