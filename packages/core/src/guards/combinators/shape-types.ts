import type { AnyFunction, AnyKeyOf, Needed, Primitive } from '../rules/checked.ts';
import type { Has, Viewed } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';

/** What `shape` takes: for each key, a guard or a nested literal. */
export interface Fields {
  readonly [key: string | symbol]: Guard | Fields;
}

/** Whether keys that the shape does not list are let by. */
type Mode = 'open' | 'exact';

/** The fields that prove a `T`: those of one member of a union, or those that its members share. */
export type FieldsOf<T, M extends Mode> =
  | (T extends unknown ? EachField<T, M> : never)
  | (SharedKeysProve<T, M> extends true ? EachField<Pick<T, keyof T>, M> : never);

type EachField<T, M extends Mode> = {
  readonly [Key in keyof Required<T>]: Proof<FieldType<T, Key>> | NestedFields<T[Key], M>;
} & (M extends 'open' ? NoIndexSignature<T> : unknown);

type Proof<T> = ((value: unknown) => value is T) & {
  readonly '~checked'?: (ask: never) => Needed<T>;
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
export type WithInherited<Key, T> = Key extends InheritedKey ? T | Prototype[Key] : T;

/** Asks that `T` may have a key that objects inherit. */
export type IfInherits<T> = [AnyKeyOf<T> & InheritedKey] extends [never] ? never : unknown;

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

type Proven<Field> = Field extends Guard<infer T> ? T : Shaped<Field>;
type MayBeMissing<Field> =
  Field extends Guard<infer T> ? (undefined extends T ? true : false) : false;

// The `& {}` makes an editor show the keys in place of this alias.
type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** What some fields have seen. Their own objects, the nested literals too, get the `Mark`. */
export type SeenFields<F, Mark> = {
  [Key in keyof F]: F[Key] extends Guard ? Viewed<F[Key], 'seen'> : SeenFields<F[Key], Mark>;
} & Mark;

/** Whether an exact shape lies anywhere in some fields. A list of unknown keys shows none. */
export type HoldsExact<F> = F extends Guard
  ? Has<F, 'seen'>
  : Fields extends F
    ? false
    : HoldsExact<F[keyof F]>;
