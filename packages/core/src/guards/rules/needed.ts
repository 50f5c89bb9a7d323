// What `shape<T>` needs a nested guard to have looked at, in the terms of `Checked`.

import type { Checkable, Complete, IndexOf, IsRecord, Leaf } from './checked.ts';

/** The keys of a type parameter are not known, so nothing is asked of its guard. */
export type Needed<T> =
  { readonly keys: Enough<T> } | { readonly seen: Enough<T> } | { readonly concrete: never };

/** Any `Complete` that proves a `T`. The first is there for a type parameter, which matches no other. */
type Enough<T> = Complete<T> | EnoughParts<T> | ([T] extends [Leaf] ? never : EnoughKeys<T>);

// Each holds a union's members together, so that a tag with several values can be tried on each.
type EnoughKeys<T> =
  { readonly 'only keys': EnoughExact<T> } | { readonly 'some keys': EnoughParts<T> };

type EnoughParts<T> = T extends Leaf
  ? never
  : T extends Iterable<infer Item> | ArrayLike<infer Item>
    ? EnoughItems<T, Item>
    : IsRecord<T> extends true
      ? EnoughFields<T> & EveryKey<T[string & keyof T]>
      : EnoughFields<T> | { readonly 'every key': EnoughForAll<T> };

type EnoughItems<T, Item> = { readonly [Index in IndexOf<T>]?: Enough<T[Index]> } & Iterable<
  HasFixedLength<T> extends true ? unknown : Enough<Item>
>;

type HasFixedLength<T> = T extends { readonly length: infer Length }
  ? number extends Length
    ? false
    : true
  : false;

type EnoughFields<T> = {
  [Key in keyof T as string extends Key ? never : Checkable<T, Key>]-?: Enough<T[Key]>;
};

type EveryKey<Item> = unknown extends Item ? unknown : { readonly 'every key': Enough<Item> };

/** A record's guard has looked at every key, so it serves if its item would do for each of them. */
type EnoughForAll<T> = {
  [Key in keyof T]-?: (item: Enough<T[Key]>) => void;
}[keyof T] extends (item: infer All) => void
  ? All
  : never;

/** An exact shape may leave out an optional key, but each key that it lists needs its proof. */
type EnoughExact<T> = T extends Leaf ? never : { [Key in keyof T]?: Enough<T[Key]> };
