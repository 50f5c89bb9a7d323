import { describe, expect, test, vi } from 'vitest';
import * as g from '../index.ts';

const messages = (guard, value) => g.check(guard, value).issues?.map((issue) => issue.message);

describe('shape', () => {
  const fields = { id: g.isNumber, note: g.optional(g.isString), payer: { name: g.isString } };
  const good = { id: 1, payer: { name: 'Ada' } };

  test('checks each key, in nested literals too', () => {
    expect(g.shape(fields)(good)).toBe(true);
    expect(g.shape(fields)({ payer: { name: 'Ada', age: 1 }, extra: 1, id: 1 })).toBe(true);
    expect(messages(g.shape(fields), { note: null, payer: {} })).toEqual([
      'id: expected number, got undefined',
      'note: expected string or undefined, got null',
      'payer.name: expected string, got undefined',
    ]);
  });

  test('takes only objects', () => {
    expect([null, undefined, 'a', [], () => {}].filter(g.shape({}))).toEqual([]);
  });

  test('can refuse unknown keys', () => {
    const guard = g.shape(fields, { exact: true });
    expect(guard(good)).toBe(true);
    expect(messages(guard, { id: 1, payer: { name: 'Ada', age: 1 }, toString: 1 })).toEqual([
      'payer.age: unknown key',
      'toString: unknown key',
    ]);
  });

  test('treats the keys of Object.prototype as ordinary data', () => {
    const guard = g.shape({ ['__proto__']: g.isNumber, toString: g.optional(g.isString) });
    expect(guard(JSON.parse('{ "__proto__": 1 }'))).toBe(true);
    expect(messages(guard, { toString: 1 })).toEqual([
      '__proto__: expected number, got undefined',
      'toString: expected string or undefined, got 1',
    ]);
    expect(g.shape({ constructor: g.isFunction })({})).toBe(false);
  });

  test('reads the methods of a class, and lets an optional key be absent from it', () => {
    const url = new URL('https://example.com');
    expect([url, {}].map(g.shape({ toString: g.isFunction }))).toEqual([true, false]);
    expect(g.shape({ constructor: g.optional(g.isString) })(url)).toBe(true);
    expect(messages(g.shape({ toString: g.isString }), url)).toEqual([
      'toString: expected string, got function',
    ]);
  });

  test('reads getters of a class, and symbol keys', () => {
    const guard = g.shape({ size: g.isNumber, [Symbol.iterator]: g.isFunction });
    expect([new Map(), { size: 1 }].map(guard)).toEqual([true, false]);
  });

  test('checks every key of a shape of any width, in any order', () => {
    for (let width = 1; width <= 20; width++) {
      const keys = Array.from({ length: width }, (_, index) => `key${index}`);
      const guard = g.shape(Object.fromEntries(keys.map((key) => [key, g.oneOf(key)])));
      for (const order of [keys, keys.toReversed()]) {
        const value = Object.fromEntries(order.map((key) => [key, key]));
        expect(guard(value)).toBe(true);
        expect(keys.filter((key) => guard({ ...value, [key]: 0 }))).toEqual([]);
        expect(keys.filter((key) => guard((({ [key]: _, ...rest }) => rest)(value)))).toEqual([]);
      }
    }
  });

  test('calls a predicate with one argument and no receiver', () => {
    const spy = vi.fn(() => true);
    g.shape({ a: spy, b: g.arrayOf(spy), c: g.tupleOf(spy) })({ a: 1, b: [2], c: [3] });
    expect(spy.mock.calls).toEqual([[1], [2], [3]]);
    expect(spy.mock.contexts).toEqual([undefined, undefined, undefined]);
  });

  test.each([{ a: undefined }, { a: [g.isString] }, { __proto__: g.isString }])(
    'refuses to be built from %o',
    (literal) => {
      expect(() => g.shape(literal)).toThrow('A shape is a plain object of guards');
    },
  );
});

describe('partial', () => {
  test('makes the outer keys optional, and stays exact', () => {
    const guard = g.partial(g.shape({ a: g.isNumber, b: { c: g.isNumber } }, { exact: true }));
    expect([{}, { a: 1 }, { a: '1' }, { b: {} }, { z: 1 }].filter(guard)).toEqual([{}, { a: 1 }]);
  });

  const isA = g.shape({ a: g.isNumber });
  const isB = g.shape({ b: g.isNumber });

  test.each([
    ['allOf', g.allOf(isA, isB, g.isPlainObject)],
    ['refine', g.refine(isA, ({ a }) => a.toFixed() !== '0', 'is zero')],
    ['withMessage', g.withMessage(isA, 'is no A')],
    ['lazy', g.lazy(() => isA)],
    ['anyOf', g.anyOf(isA, g.shape({ a: g.isNull }))],
    ['taggedUnion', g.taggedUnion('a', g.shape({ a: g.oneOf(1) }), g.shape({ a: g.oneOf(2) }))],
    ['recordOf', g.recordOf(g.isNumber)],
  ])('looks through %s', (_, guard) => {
    const good = [{}, { a: 1 }, { a: undefined }];
    expect([...good, { a: '1' }, null].filter(g.partial(guard))).toEqual(good);
  });

  test('asks a refinement about a whole value only', () => {
    const isSpan = g.refine(g.allOf(isA, isB), ({ a, b }) => a <= b, 'ends first');
    expect(messages(g.partial(isSpan), { a: 2 })).toBeUndefined();
    expect(messages(g.partial(isSpan), { a: 2, b: 1 })).toEqual(['ends first']);
    expect(messages(g.partial(isSpan), { b: null })).toEqual([
      'b: expected number or undefined, got null',
    ]);
  });

  test('lets a tuple end early', () => {
    const good = [[], ['a'], [undefined, 1], ['a', 1]];
    const guard = g.partial(g.tupleOf(g.isString, g.isNumber));
    expect([...good, [1], ['a', 1, 2], {}].filter(guard)).toEqual(good);
  });

  test('needs a shape', () => {
    expect(() => g.partial(g.isObject)).toThrow('partial needs a guard made by shape');
  });
});

describe('taggedUnion', () => {
  const isCircle = g.shape({ kind: g.oneOf('circle', 'disc'), radius: g.isNumber });
  const isBox = g.allOf(g.shape({ width: g.isNumber }), g.shape({ kind: g.oneOf('box') }));
  const guard = g.taggedUnion(
    'kind',
    isCircle,
    g.refine(isBox, (box) => box.width > 0, 'is flat'),
  );

  test.each([
    [{ kind: 'disc', radius: 1 }, undefined],
    [{ kind: 'circle', width: 1 }, ['radius: expected number, got undefined']],
    [{ kind: 'box', width: 0 }, ['is flat']],
    [{ kind: 'toString' }, ['kind: expected "circle" or "disc" or "box", got "toString"']],
    [null, ['expected object, got null']],
  ])('%o', (value, expected) => {
    expect(messages(guard, value)).toEqual(expected);
  });

  const tagged = (kind) => g.shape({ kind, size: g.isNumber });
  const sized = (size) => g.shape({ kind: g.oneOf('x'), size: g.oneOf(size) });

  test.each([
    ['equalTo', tagged(g.equalTo('x')), 'x'],
    ['anyOf', tagged(g.anyOf(g.oneOf('w'), g.equalTo('x'))), 'x'],
    ['optional', tagged(g.optional(g.oneOf('x'))), undefined],
    ['isNull', tagged(g.isNull), null],
    ['isBoolean', tagged(g.isBoolean), false],
    ['withMessage', tagged(g.withMessage(g.oneOf('x'), 'no x')), 'x'],
    ['a lazy tag', tagged(g.lazy(() => g.oneOf('x'))), 'x'],
    ['a lazy branch', g.lazy(() => tagged(g.oneOf('x'))), 'x'],
    ['a union on the same key', g.taggedUnion('kind', tagged(g.oneOf('w')), sized(1)), 'x'],
    ['a union on another key', g.taggedUnion('size', sized(1), sized(2)), 'x'],
    ['a plain union', g.anyOf(sized(1), sized(2)), 'x'],
    ['one value', g.equalTo({ kind: 'x', size: 1 }), 'x'],
  ])('takes a branch with %s', (_, branch, kind) => {
    const union = g.taggedUnion('kind', isCircle, branch);
    const good = [
      { kind, size: 1 },
      { kind: 'disc', radius: 1 },
    ];
    expect([...good, { kind, size: '1' }, { kind: 'y', size: 1 }].filter(union)).toEqual(good);
  });

  test('builds a lazy branch at its first use', () => {
    const union = g.taggedUnion(
      'kind',
      isCircle,
      g.lazy(() => isPair),
    );
    const isPair = g.shape({ kind: g.oneOf('pair'), left: union });
    expect(messages(union, { kind: 'pair', left: { kind: 'disc' } })).toEqual([
      'left.radius: expected number, got undefined',
    ]);
    expect(() =>
      g.taggedUnion(
        'kind',
        isCircle,
        g.lazy(() => isCircle),
      )({}),
    ).toThrow('Two branches');
  });

  test('refuses branches that the tag does not tell apart', () => {
    expect(() => g.taggedUnion('kind', isCircle, isCircle)).toThrow(
      'Two branches have the kind "circle"',
    );
    expect(() => g.taggedUnion('kind', g.shape({ kind: g.isString }))).toThrow(
      'lists its kind with oneOf',
    );
  });
});

test.each([{ strict: true }, true, { b: g.isString }])(
  'shape refuses the options %o',
  (options) => {
    const make = () => g.shape({ a: g.isString }, options);
    expect(make).toThrow(TypeError);
    expect(make).toThrow(/use exact$|\{ exact \}$/);
  },
);
