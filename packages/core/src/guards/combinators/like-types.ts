import type { AnyFunction } from '../rules/checked-keys.ts';

/**
 * All that a sample can prove: it shows no literal type or brand, and nothing that it may lack.
 *
 * @example
 * ```ts
 * type Settings = Like<{ theme: 'dark'; recent: string[] }>; // { theme: string; recent: unknown[] }
 * ```
 */
export type Like<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T extends symbol
          ? symbol
          : T extends AnyFunction
            ? (...args: never[]) => unknown
            : T extends readonly unknown[]
              ? LikeArray<T>
              : T extends object
                ? LikeObject<T>
                : T;

/** An empty sample shows nothing of the items. */
type LikeArray<T extends readonly unknown[]> = [] extends T ? unknown[] : Like<T[number]>[];

type LikeObject<T> =
  IsA<T, Map<unknown, unknown>, ReadonlyMap<unknown, unknown>> extends true
    ? Map<unknown, unknown>
    : IsA<T, Set<unknown>, ReadonlySet<unknown>> extends true
      ? Set<unknown>
      : T extends Promise<unknown>
        ? Promise<unknown>
        : IsClass<T> extends true
          ? T
          : HasMethods<T> extends true
            ? WithMethods<T> extends T
              ? T
              : WithMethods<T>
            : { -readonly [Key in keyof T]: LikeField<T, Key> };

/** Having the members of the read-only view is not enough: `URLSearchParams` has a map's. */
type IsA<T, Class, View> = T extends Class
  ? true
  : [T, View] extends [View, Record<keyof T, unknown>]
    ? true
    : false;

/** An optional key or an index signature may be absent from the sample, and so go unchecked. */
type LikeField<T, Key extends keyof T> =
  Record<never, never> extends Pick<T, Key> ? unknown : Like<T[Key]>;

/** What no plain object's type would be: one with private members, or a built-in's. */
type IsClass<T> = T extends { readonly [Symbol.toStringTag]: string }
  ? true
  : keyof Error extends keyof T
    ? string extends keyof T
      ? false
      : true
    : Pick<T, keyof T> extends T
      ? false
      : true;

// Any other type with methods may be a class or an interface, and its data proves what a literal's does.
type WithMethods<T> = { [Key in keyof T]: T[Key] extends AnyFunction ? T[Key] : LikeField<T, Key> };

type HasMethods<T> =
  T extends Record<string, unknown>
    ? false
    : [Extract<T[keyof T], AnyFunction>] extends [never]
      ? false
      : true;
