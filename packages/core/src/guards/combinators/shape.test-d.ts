import { expectTypeOf, test } from 'vitest';
import type { Flavor } from '../../brand/index.ts';
import { isLocalDateString, type LocalDateString } from '../../main/index.ts';
import * as g from '../index.ts';

declare function proven<T>(guard: g.Guard<T>): T;
const { isString, isNumber, oneOf, optional, shape } = g;
const exact = { exact: true } as const;

test('a union needs the keys of one member, or members that share their keys', () => {
  type Pay = { kind: 'card'; last4: string } | { kind: 'bank'; iban: string };
  // @ts-expect-error: neither last4 nor iban is checked
  shape<Pay>({ kind: oneOf('card', 'bank') });
  // @ts-expect-error: a bank payment has no last4
  shape<Pay>({ kind: oneOf('card', 'bank'), last4: isString });
  // @ts-expect-error: nor when nested
  shape<{ pay: Pay }>({ pay: { kind: oneOf('card', 'bank') } });
  shape<Pay>({ kind: oneOf('card'), last4: isString });

  type Move = { kind: 'up'; by: number } | { kind: 'down'; by: number };
  shape<Move>({ kind: oneOf('up', 'down'), by: isNumber });

  type Cell = { kind: 'text'; value: string } | { kind: 'sum'; value: number };
  // @ts-expect-error: a text with a number would pass
  shape<Cell>({ kind: oneOf('text', 'sum'), value: g.anyOf(isString, isNumber) });

  type Note = { kind: 'a'; text?: string } | { kind: 'b' };
  // @ts-expect-error: text is not checked
  shape<Note>({ kind: oneOf('a', 'b') });
  shape<Note>({ kind: oneOf('a', 'b') }, exact);
});

test('an index signature needs recordOf or exact, unless it allows anything', () => {
  // @ts-expect-error: other keys are not checked
  shape<Record<string, number>>({ a: isNumber });
  // @ts-expect-error: nor beside a named key
  shape<{ id: number; [key: string]: number }>({ id: isNumber });
  // @ts-expect-error: nor for a pattern of keys
  shape<{ [key: `data-${string}`]: string }>({});
  // @ts-expect-error: nor in a nested literal
  shape<{ stock: Record<string, number> }>({ stock: { a: isNumber } });
  // @ts-expect-error: nor in a nested shape
  shape<{ stock: Record<string, number> }>({ stock: shape({ a: isNumber }) });
  shape<{ stock: Record<string, number> }>({ stock: g.recordOf(isNumber) });
  shape<Record<string, number>>({ a: isNumber }, exact);
  shape<{ id: number; [key: string]: unknown }>({ id: isNumber });
  shape<{ meta: Record<string, unknown> }>({ meta: shape({ a: isNumber }) });
  shape<{ meta: Record<string, unknown> }>({ meta: g.isPlainObject });
  shape<Record<'a' | 'b', number>>({ a: isNumber, b: isNumber });
});

interface Home {
  city: string;
  zip?: number | undefined;
}
const isCity = shape({ city: isString });
const isHome = shape({ city: isString, zip: optional(isNumber) });

test('a nested guard must look at the optional keys', () => {
  // @ts-expect-error: zip is not checked
  shape<{ home: Home }>({ home: isCity });
  // @ts-expect-error: nor in an optional key
  shape<{ home?: Home }>({ home: optional(isCity) });
  // @ts-expect-error: nor in an array
  shape<{ homes: Home[] }>({ homes: g.arrayOf(isCity) });
  // @ts-expect-error: nor in a record
  shape<{ homes: Record<string, Home> }>({ homes: g.recordOf(isCity) });
  // @ts-expect-error: nor in a map
  shape<{ homes: Map<string, Home> }>({ homes: g.mapOf(isString, isCity) });
  // @ts-expect-error: nor further down
  shape<{ user: { home: Home } }>({ user: shape({ home: isCity }) });
});

test('a nested guard that proves the type compiles', () => {
  shape<{ home: Home }>({ home: isHome });
  shape<{ home: Home }>({ home: shape({ city: isString, zip: isNumber, more: isString }) });
  shape<{ home: Home }>({ home: shape({ city: isString }, exact) });
  shape<{ home: Home }>({ home: g.equalTo({ city: 'Oslo' }) });
  shape<{ home: Home }>({ home: (value): value is Home => isHome(value) });
  shape<{ home: Home }>({ home: g.allOf(isCity, shape({ zip: optional(isNumber) })) });
  shape<{ home?: Home | null }>({ home: g.nullable(isHome) });
  shape<{ home: { zip?: number | undefined } }>({ home: g.partial(isHome) });
  shape<{ homes: readonly Home[] }>({ homes: g.tupleOf(isHome, isHome) });
  shape<{ homes: Iterable<Home> }>({ homes: g.setOf(isHome) });
  shape<{ homes: ArrayLike<Home> }>({ homes: g.arrayOf(isHome) });
  shape<{ sizes: { s?: number } }>({ sizes: g.recordOf(isNumber) });
  shape<{ home: { city: string; note?: unknown } }>({ home: isCity });
  shape<{ a: unknown; b: object; c: g.JsonValue }>({ a: isCity, b: isCity, c: g.isJsonValue });
  shape<{ json: g.JsonValue }>({ json: g.arrayOf(isString) });
  shape<{ at: Date; url: URL; error: Error; days: Record<LocalDateString, number> }>({
    at: g.isDate,
    url: g.instanceOf(URL),
    error: g.instanceOf(RangeError),
    days: g.recordOf(isLocalDateString, isNumber),
  });

  type Move = { kind: 'up'; by?: number | undefined } | { kind: 'down'; by?: number | undefined };
  shape<{ move: Move }>({ move: shape({ kind: oneOf('up', 'down'), by: optional(isNumber) }) });

  interface Tree {
    parent?: Tree | undefined;
    kids: Tree[];
  }
  const isTree: g.Guard<Tree> = shape<Tree>({
    parent: optional(g.lazy(() => isTree)),
    kids: g.arrayOf(g.lazy(() => isTree)),
  });
});

test('so does a generic one', () => {
  const page = <T>(item: g.Guard<T>) =>
    shape<{ first?: T; last: T | null; all: T[]; one: { item: T } }>({
      first: optional(item),
      last: g.nullable(item),
      all: g.arrayOf(item),
      one: { item },
    });
  expectTypeOf(proven(page(isString)).all).toEqualTypeOf<string[]>();
  const widen = <T, Narrow extends T>(guard: g.Guard<Narrow>): g.Guard<T> => guard;
  expectTypeOf(widen).toBeFunction();
  const box = <T, Narrow extends T>(item: g.Guard<Narrow>) => shape<{ item: T }>({ item });
  expectTypeOf(box).toBeFunction();
});

test('an absent key may be what every object inherits', () => {
  const car = shape({ constructor: optional(isString), toString: isString });
  // biome-ignore lint/complexity/noBannedTypes: it is the type of an inherited constructor.
  type Maker = string | Function | undefined;
  expectTypeOf(proven(car).constructor).toEqualTypeOf<Maker>();
  expectTypeOf(proven(car).toString).toEqualTypeOf<string>();
  expectTypeOf(
    proven(g.partial(shape({ constructor: isString }))).constructor,
  ).toEqualTypeOf<Maker>();
  expectTypeOf(
    proven(g.recordOf(oneOf('constructor'), isString)).constructor,
  ).toEqualTypeOf<Maker>();
  // @ts-expect-error: {} would pass, and its constructor is no string
  shape<{ constructor?: string }>({ constructor: optional(isString) });
  shape<{ constructor: string }>({ constructor: isString });
  shape<{ toString(): string }>({ toString: (value): value is () => string => value === String });
});

test('partial claims nothing of a predicate that it may not ask', () => {
  const isPost = shape({ state: isString, title: isString });
  const isSent = g.refine(
    isPost,
    (post): post is { state: 'sent'; title: string } => post.state === 'sent',
    'must be sent',
  );
  expectTypeOf(proven(isSent).state).toEqualTypeOf<'sent'>();
  expectTypeOf(proven(g.partial(isSent)).state).toEqualTypeOf<string | undefined>();
  expectTypeOf(proven(g.partial<Home>(isHome)).city).toEqualTypeOf<string | undefined>();
  const patch = <T extends object>(
    guard: g.Guard<T>,
  ): g.Guard<{ [Key in keyof T]?: T[Key] | undefined }> => g.partial(guard);
  expectTypeOf(proven(patch(isHome)).city).toEqualTypeOf<string | undefined>();
});

test('an exact shape answers for its own keys, and not for those of an open one inside it', () => {
  type User = { home: Home; nick?: string };
  const isOnlyCity = shape({ city: isString }, exact);
  // @ts-expect-error: zip is not checked
  shape<{ user: User }>({ user: shape({ home: isCity }, exact) });
  // @ts-expect-error: nor under a literal
  shape<{ a: { user: User } }>({ a: shape({ user: { home: isCity } }, exact) });
  shape<{ user: User }>({ user: shape({ home: isHome }, exact) });
  shape<{ user: User }>({ user: shape({ home: isOnlyCity }, exact) });
  shape<{ user?: User | null }>({ user: shape({ home: { city: isString } }, exact) });
  shape<{ user: User }>({ user: shape<{ home: Home }>({ home: isHome }, exact) });
  shape<{ a: unknown; b: object; c: g.JsonValue }>({ a: isOnlyCity, b: isOnlyCity, c: isOnlyCity });
  shape<{ names: Record<string, string> }>({ names: isOnlyCity });
  type Move = { kind: 'up'; by: number } | { kind: 'down'; by: number };
  shape<{ move: Move }>({ move: shape({ kind: oneOf('up', 'down'), by: isNumber }, exact) });
  const box = <T>(item: g.Guard<T>) =>
    shape<{ box: { item: T; label?: string } }>({ box: shape<{ item: T }>({ item }, exact) });
  expectTypeOf(box).toBeFunction();
});

test("a flavour's marks are no keys to check", () => {
  shape<{ home: Flavor<Home, 'Billing'> }>({ home: isHome });
  // @ts-expect-error: zip is not checked
  shape<{ home: Flavor<Home, 'Billing'> }>({ home: isCity });
});

test('a shape stays exact in an array, and beside null or undefined', () => {
  const isOnlyCity = shape({ city: isString }, exact);
  shape<{ home?: Home }>({ home: optional(isOnlyCity) });
  shape<{ home: Home | null }>({ home: g.nullable(isOnlyCity) });
  shape<{ homes?: Home[][] | null }>({ homes: g.nullish(g.arrayOf(g.arrayOf(isOnlyCity))) });
  shape<{ homes: (Home | null)[] }>({ homes: g.arrayOf(g.nullable(isOnlyCity)) });
  shape<{ homes: Home[] }>({
    homes: g.arrayOf(shape<{ city: string }>({ city: isString }, exact)),
  });
  const isList = g.arrayOf(isOnlyCity);
  shape<{ a: Iterable<Home>; b: ArrayLike<Home>; c: object; d: g.JsonValue }>({
    a: isList,
    b: isList,
    c: isList,
    d: isList,
  });
  expectTypeOf(proven(isList)).toEqualTypeOf<{ city: string }[]>();
  expectTypeOf(g.arrayOf(isCity)).toEqualTypeOf<g.Guard<{ city: string }[]>>();
  // @ts-expect-error: zip is not checked
  shape<{ users: { home: Home }[] }>({ users: g.arrayOf(shape({ home: isCity }, exact)) });
  shape<{ homes: Record<string, Home> }>({ homes: g.recordOf<Home>(isOnlyCity) });
});

test('a nested guard must look at the optional keys of each member of a union', () => {
  type Pay = { kind: 'card'; last4?: string } | { kind: 'bank'; iban?: string };
  // @ts-expect-error: { kind: 'card', last4: 1 } would pass
  shape<{ pay: Pay }>({ pay: shape({ kind: oneOf('card', 'bank') }) });
});
