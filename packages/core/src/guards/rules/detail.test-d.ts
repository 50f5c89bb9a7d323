import { expectTypeOf, test } from 'vitest';
import { type Brand, type BrandDefinition, defineBrand } from '../../brand/index.ts';
import { isLocalDateString, type LocalDateString } from '../../main/index.ts';
import * as g from '../index.ts';

declare function proven<T>(guard: g.Guard<T>): T;
const { isNumber, isString, oneOf, optional, shape } = g;
const exact = { exact: true } as const;

interface Home {
  city: string;
  zip?: number | undefined;
}
interface User {
  home: Home;
  nick?: string | undefined;
}
const isCity = shape({ city: isString });
const isOnlyCity = shape({ city: isString }, exact);
const [City, OnlyCity] = [defineBrand('City', isCity), defineBrand('City', isOnlyCity)];
const byCity = (a: Home, b: Home) => a.city.localeCompare(b.city);
const isOslo = (home: { city: string }): home is { city: 'Oslo' } => home.city === 'Oslo';

/** Each combinator around an exact shape, and around an open one. */
const closed = {
  record: g.recordOf(isOnlyCity),
  keyed: g.recordOf(oneOf('main', 'summer'), isOnlyCity),
  map: g.mapOf(isString, isOnlyCity),
  mapKeys: g.mapOf(isOnlyCity, isString),
  set: g.setOf(isOnlyCity),
  tuple: g.tupleOf(isString, isOnlyCity),
  any: g.anyOf(isOnlyCity, isString, g.isNull),
  all: g.allOf(isOnlyCity, g.isPlainObject),
  filled: g.allOf(g.arrayOf(isOnlyCity), g.isNonEmptyArray),
  lazy: g.lazy(() => isOnlyCity),
  partial: g.partial(isOnlyCity),
  refined: g.refine(isOnlyCity, ({ city }) => city !== '', 'is blank'),
  narrowed: g.refine(isOnlyCity, isOslo, 'is not Oslo'),
  length: g.withLength(g.arrayOf(isOnlyCity), { max: 3 }),
  range: g.inRange(isOnlyCity, { min: { city: 'A' } }, byCity),
  user: shape({ home: isOnlyCity, nick: optional(isString) }),
  literal: shape({ user: { home: isOnlyCity, nick: optional(isString) } }),
  halves: g.allOf(shape({ home: isOnlyCity }), shape({ nick: optional(isString) })),
  tagged: g.taggedUnion(
    'kind',
    shape({ kind: oneOf('home'), at: isOnlyCity }),
    shape({ kind: oneOf('box') }, exact),
  ),
  deep: g.recordOf(g.anyOf(g.setOf(g.tupleOf(optional(isOnlyCity))), isNumber)),
  brand: OnlyCity.refine('Named', ({ city }) => city !== '', 'is blank').is,
  piped: City.pipe('Only', isOnlyCity).is,
  joined: City.and(OnlyCity).is,
};
const open = {
  record: g.recordOf(isCity),
  keyed: g.recordOf(oneOf('main', 'summer'), isCity),
  map: g.mapOf(isOnlyCity, isCity),
  mapKeys: g.mapOf(isCity, isOnlyCity),
  set: g.setOf(isCity),
  tuple: g.tupleOf(isOnlyCity, isCity),
  any: g.anyOf(isOnlyCity, isCity),
  all: g.allOf(isCity, g.isDefined),
  lazy: g.lazy(() => isCity),
  partial: g.partial(isCity),
  refined: g.refine(isCity, ({ city }) => city !== '', 'is blank'),
  narrowed: g.refine(isCity, isOslo, 'is not Oslo'),
  length: g.withLength(g.arrayOf(isCity), { max: 3 }),
  user: shape({ home: isOnlyCity }),
  both: shape({ home: isOnlyCity, work: isCity }),
  literal: shape({ user: { home: isOnlyCity } }),
  tagged: g.taggedUnion(
    'kind',
    shape({ kind: oneOf('home'), at: isOnlyCity }),
    shape({ kind: oneOf('box') }),
  ),
  brand: City.is,
};
type Place = { kind: 'home'; at: Home } | { kind: 'box'; number?: number };

test('a shape stays exact inside every combinator', () => {
  shape<{ it: Record<string, Home> }>({ it: closed.record });
  shape<{ it: { main?: Home; summer?: Home; winter?: Home } }>({ it: closed.keyed });
  shape<{ it: Map<string, Home> }>({ it: closed.map });
  shape<{ it: ReadonlyMap<Home, string> }>({ it: closed.mapKeys });
  shape<{ it: Set<Home> }>({ it: closed.set });
  shape<{ it: [string, Home] }>({ it: closed.tuple });
  shape<{ it: Home | string | null }>({ it: closed.any });
  shape<{ it: Home }>({ it: closed.all });
  shape<{ it: Home[] }>({ it: closed.filled });
  shape<{ it: Home }>({ it: closed.lazy });
  shape<{ it: { city?: string | undefined; zip?: number } }>({ it: closed.partial });
  shape<{ it: Home }>({ it: closed.refined });
  shape<{ it: { city: 'Oslo'; zip?: number } }>({ it: closed.narrowed });
  shape<{ it: Home[] }>({ it: closed.length });
  shape<{ it: Home }>({ it: closed.range });
  shape<{ it: User }>({ it: closed.user });
  shape<{ it: { user: User } }>({ it: closed.literal });
  shape<{ it: User }>({ it: closed.halves });
  shape<{ it: Place }>({ it: closed.tagged });
  shape<{ it: Record<string, Set<[Home | undefined]> | number> }>({ it: closed.deep });
  shape<{ it: Home }>({ it: closed.brand });
  shape<{ a: Home; b: Home }>({ a: closed.piped, b: closed.joined });
});

test('and when it is written in place', () => {
  shape<{ it: Record<string, Home> }>({ it: g.recordOf(shape({ city: isString }, exact)) });
  shape<{ it: Home | string }>({ it: g.anyOf(shape({ city: isString }, exact), isString) });
  shape<{ it: User }>({ it: shape({ home: isOnlyCity, nick: optional(isString) }) });
  shape<{ it: Home }>({ it: g.lazy(() => isOnlyCity) });
  shape<{ it: Home }>({ it: g.refine(isOnlyCity, ({ city }) => city !== '', 'is blank') });
  shape<{ it: Home }>({ it: g.withMessage(isOnlyCity, 'is no home') });
});

test('an open shape is not taken for an exact one beside it', () => {
  // @ts-expect-error: zip is not checked
  shape<{ it: Record<string, Home> }>({ it: open.record });
  // @ts-expect-error: zip is not checked
  shape<{ it: { main?: Home; summer?: Home } }>({ it: open.keyed });
  // @ts-expect-error: zip is not checked in the values
  shape<{ it: Map<Home, Home> }>({ it: open.map });
  // @ts-expect-error: zip is not checked in the keys
  shape<{ it: Map<Home, Home> }>({ it: open.mapKeys });
  // @ts-expect-error: zip is not checked
  shape<{ it: Set<Home> }>({ it: open.set });
  // @ts-expect-error: zip is not checked in the second item
  shape<{ it: [Home, Home] }>({ it: open.tuple });
  // @ts-expect-error: zip is not checked by the second guard
  shape<{ it: Home }>({ it: open.any });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home }>({ it: open.all });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home }>({ it: open.lazy });
  // @ts-expect-error: zip is not checked
  shape<{ it: { city?: string | undefined; zip?: number } }>({ it: open.partial });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home }>({ it: open.refined });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home }>({ it: open.narrowed });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home[] }>({ it: open.length });
  // @ts-expect-error: nick is not checked
  shape<{ it: User }>({ it: open.user });
  // @ts-expect-error: zip is not checked at work
  shape<{ it: { home: Home; work: Home } }>({ it: open.both });
  // @ts-expect-error: nick is not checked
  shape<{ it: { user: User } }>({ it: open.literal });
  // @ts-expect-error: a box's number is not checked
  shape<{ it: Place }>({ it: open.tagged });
  // @ts-expect-error: zip is not checked
  shape<{ it: Home }>({ it: open.brand });
});

test('an unchecked key is found under many objects', () => {
  type A = { home: Home; a?: string };
  type B = { in: A; b?: string };
  type C = { in: B; c?: string };
  type D = { in: C; d?: string };
  const isA = shape({ home: isCity, a: isString });
  const isB = shape({ in: isA, b: isString });
  const isC = shape({ in: isB, c: isString });
  // @ts-expect-error: zip is not checked
  shape<D>({ in: isC, d: isString });
});

test('one part does not vouch for another', () => {
  type City = { city: string };
  const pair = g.tupleOf(isCity, isCity);
  // @ts-expect-error: zip is not checked in the first place
  shape<{ it: [Home, City] }>({ it: pair });
  const orEmpty = g.anyOf(isCity, g.equalTo([]));
  // @ts-expect-error: zip is not checked
  shape<{ it: Home | readonly [] }>({ it: orEmpty });
  const tagged = g.taggedUnion(
    'kind',
    shape({ kind: oneOf('a'), at: isCity }, exact),
    shape({ kind: oneOf('b'), at: isCity }, exact),
  );
  // @ts-expect-error: zip is not checked in the first member
  shape<{ it: { kind: 'a'; at: Home } | { kind: 'b'; at: City } }>({ it: tagged });
  const either = Math.random() < 0.5 ? shape({ city: isString }, exact) : shape({ city: isString });
  // @ts-expect-error: it may be the open one
  shape<{ it: Home }>({ it: either });
});

test('a tag with several values serves for each of their members', () => {
  type Trip = { kind: 'to'; at: Home; note?: string } | { kind: 'from'; at: Home };
  const fields = { kind: oneOf('to', 'from'), at: isOnlyCity };
  const [a, b] = [shape(fields, exact), shape({ ...fields, note: isString })];
  shape<{ a: Trip; b: Trip }>({ a, b });
  const c = shape(fields);
  // @ts-expect-error: note is not checked
  shape<{ c: Trip }>({ c });
});

test('a record proves an optional key only if its items would do for it', () => {
  const [numbers, strings] = [g.recordOf(isNumber), g.recordOf(isString)];
  shape<{ it: { zip?: number; floor?: number } }>({ it: numbers });
  // @ts-expect-error: zip would be text
  shape<{ it: { zip?: number } }>({ it: strings });
  // @ts-expect-error: city would be a number
  shape<{ it: { zip?: number; city?: string } }>({ it: numbers });
  // @ts-expect-error: zip could be anything
  shape<{ it: { zip?: number } }>({ it: g.isPlainObject });
  const byDay = g.recordOf(isLocalDateString, isNumber);
  shape<{ it: Record<string, number> }>({ it: byDay });
  // @ts-expect-error: the days are not checked
  shape<{ it: Record<LocalDateString, number> }>({ it: isCity });
  const isPlainCity = g.allOf(isCity, g.isPlainObject);
  shape<{ it: { city: string } }>({ it: isPlainCity });
  // @ts-expect-error: zip could be anything
  shape<{ it: Home }>({ it: isPlainCity });
});

test('listed objects and listed keys leave nothing unchecked', () => {
  const [oslo, bergen] = [{ city: 'Oslo' }, { city: 'Bergen' }] as const;
  const [isEither, isListed] = [oneOf(oslo, bergen, 'none'), oneOf([oslo, bergen])];
  const areOslo = g.arrayOf(g.equalTo(oslo));
  const isSmall = g.recordOf(oneOf('s'), isNumber);
  shape<{ a: Home | 'none'; b: Home; c: Home[]; d: { s?: number; m?: number } }>({
    a: isEither,
    b: isListed,
    c: areOslo,
    d: isSmall,
  });
});

test('the details stay out of the proven type, and keep no two guards apart', () => {
  expectTypeOf(proven(closed.record)).toEqualTypeOf<Record<string, { city: string }>>();
  expectTypeOf<g.Guarded<typeof closed.tuple>>().toEqualTypeOf<[string, { city: string }]>();
  expectTypeOf([{}].filter(closed.lazy)).toEqualTypeOf<{ city: string }[]>();
  expectTypeOf(isCity).toExtend<typeof isOnlyCity>();
  expectTypeOf(closed.narrowed).toExtend<typeof closed.all | typeof isOnlyCity>();
  expectTypeOf(OnlyCity).toExtend<BrandDefinition<Brand<{ city: string }, 'City'>>>();
  expectTypeOf(City).toExtend<typeof OnlyCity>();
  expectTypeOf(g.anyOf(isString, isNumber)).toEqualTypeOf<g.Guard<string | number>>();
  expectTypeOf(shape({ home: isCity })).toEqualTypeOf<g.Guard<{ home: { city: string } }>>();
});

test('a generic function can still combine guards', () => {
  const orNull = <T>(item: g.Guard<T>): g.Guard<T | null> => g.anyOf(item, g.isNull);
  const pair = <G extends g.Guard>(item: G) => g.tupleOf(item, item);
  const either = <A extends g.Guard, B extends g.Guard>(a: A, b: B): g.Guard<g.Guarded<A | B>> =>
    g.anyOf(a, b);
  const all = <Guards extends g.Guard[]>(...guards: Guards) => g.arrayOf(g.anyOf(...guards));
  const rows = <F extends Record<string, g.Guard>>(fields: F) => g.arrayOf(shape(fields));
  const table = <K extends string, T>(key: g.Guard<K>, item: g.Guard<T>) =>
    optional(g.recordOf(key, item));
  const choice = <T extends string>(...values: T[]): g.Guard<T | undefined> =>
    optional(oneOf(...values));
  const same = <T>(value: T): g.Guard<T[]> => g.arrayOf(g.equalTo(value));
  const read = <G extends g.Guard>(item: G, value: unknown) =>
    g.ensure(g.anyOf(item, g.isNull), value);
  const placed = <T>(item: g.Guard<T>) => {
    const it = g.tupleOf(item, isOnlyCity);
    return shape<{ it: [T, Home] }>({ it });
  };
  const some = <K extends string, T>(
    key: g.Guard<K>,
    item: g.Guard<T>,
  ): g.Guard<Partial<Record<K, T>>> => g.recordOf(key, item);
  const named = <G extends g.Guard>(item: G, value: unknown) => {
    const guard = g.anyOf(item, g.isNull);
    const result: g.Guarded<typeof guard> = g.ensure(guard, value);
    return result;
  };
  expectTypeOf(proven(placed(isString)).it[0]).toEqualTypeOf<string>();
  expectTypeOf(proven(some(oneOf('a'), isNumber))).toEqualTypeOf<{ a?: number }>();
  expectTypeOf(named(isString, '')).toEqualTypeOf<string | null>();
  expectTypeOf([isCity].map(g.partial)).toEqualTypeOf<g.Guard<{ city?: string | undefined }>[]>();
  expectTypeOf(proven(orNull(isString))).toEqualTypeOf<string | null>();
  expectTypeOf(proven(pair(isString))).toEqualTypeOf<[string, string]>();
  expectTypeOf(proven(either(isString, isNumber))).toEqualTypeOf<string | number>();
  expectTypeOf(proven(all(isString, isNumber))).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(proven(rows({ a: isString }))).toEqualTypeOf<{ a: string }[]>();
  expectTypeOf(proven(table(isString, isNumber))).toEqualTypeOf<
    Record<string, number> | undefined
  >();
  expectTypeOf(proven(choice('a', 'b'))).toEqualTypeOf<'a' | 'b' | undefined>();
  expectTypeOf(proven(same(1))).toEqualTypeOf<number[]>();
  expectTypeOf(read(isString, '')).toEqualTypeOf<string | null>();
});

test('partial leaves out a narrowing behind any combinator', () => {
  const isInOslo = g.refine(isCity, isOslo, 'is not Oslo');
  type City = string | undefined;
  expectTypeOf(proven(g.partial(defineBrand('Oslo', isInOslo).is)).city).toEqualTypeOf<City>();
  const isZip = shape({ zip: isNumber });
  expectTypeOf(proven(g.partial(g.allOf(isInOslo, isZip)))).toEqualTypeOf<{
    city?: City;
    zip?: number | undefined;
  }>();
  expectTypeOf(proven(g.partial(g.anyOf(isInOslo))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(g.taggedUnion('city', isInOslo))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(g.lazy(() => isInOslo))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(g.withMessage(isInOslo, ''))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(g.refine(isInOslo, () => true, ''))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(g.refine(isInOslo, isOslo, ''))).city).toEqualTypeOf<City>();
  expectTypeOf(proven(g.partial(shape({ home: isInOslo }))).home).toEqualTypeOf<
    { city: 'Oslo' } | undefined
  >();
});
