import { isDeepStrictEqual } from 'node:util';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare, isLocalDateString, isOffsetDateTimeString } from '../../main/index.ts';
import * as g from '../index.ts';

const messages = (guard, value) => g.check(guard, value).issues?.map((issue) => issue.message);

test.each([
  [g.isInteger, [-2, -0, 0, 3]],
  [g.isPositive, [0.5, 3]],
  [g.isNegative, [-2]],
  [g.isNonNegative, [-0, 0, 0.5, 3]],
  [g.isNonPositive, [-2, -0, 0]],
  [g.allOf(g.isInteger, g.isPositive), [3]],
])('number refinement %#', (guard, expected) => {
  expect([-2, -0, 0, 0.5, 3, Number.NaN, '3', 3n, null].filter(guard)).toEqual(expected);
});

const UUID = '0b1e7c52-3f0a-4c6e-9d27-5a8f41c9e6b3';

test.each([
  ['non-empty string', g.isNonEmptyString, ['a', ' '], ['', ['a']]],
  ['non-empty array', g.isNonEmptyArray, [[undefined]], [[], 'a']],
  [
    'email address',
    g.isEmail,
    ['a@b.co', "o'neil+x.y@mail.xn--p1ai", `${'a'.repeat(249)}@b.co`],
    ['a@b', 'a..b@c.de', '.a@b.co', 'a@-b.co', 'a@b.co\n', 'a b@c.de', `${'a'.repeat(250)}@b.co`],
  ],
  ['UUID', g.isUuid, [UUID, UUID.toUpperCase()], [`${UUID}0`, UUID.replace('b', 'g'), [UUID]]],
  [
    'URL',
    g.isUrlString,
    ['https://example.com/é?a#b', 'mailto:a@b.co'],
    ['/a', 'example.com', 'https://', ' https://a.co', 'https://a\n.co', new URL('https://a.co')],
  ],
  [
    'numeric text',
    g.isNumericString,
    ['0', '-1.50', '+.5', '1e-7', '007'],
    ['', ' 1', '1.', '1,5', '0x10', 'Infinity', 'NaN', '1e999', 1],
  ],
  ['boolean text', g.isBooleanString, ['TRUE', 'no', 'On', '0'], ['', '2', 'y', 'true ', true]],
])('%s', (expected, guard, good, bad) => {
  expect(good.filter(guard)).toEqual(good);
  expect(bad.map((value) => g.check(guard, value).issues?.[0].expected)).toEqual(
    bad.map(() => expected),
  );
});

test('long near misses are refused without backtracking', () => {
  const near = ['a', 'a.', 'a-', '1'].flatMap((unit) => [
    `${unit.repeat(48)}!`,
    `a@${unit.repeat(120)}!`,
    `${unit.repeat(500_000)}@`,
  ]);
  const guards = [g.isEmail, g.isUuid, g.isUrlString, g.isNumericString, g.isBooleanString];
  expect(near.filter(g.anyOf(...guards))).toEqual([]);
});

test('the converters read what their guards accept, and nothing else', () => {
  expect(['12.50', '-1e3', '+.5'].map(g.toNumber)).toEqual([12.5, -1000, 0.5]);
  expect(['True', 'YES', 'on', '1'].map(g.toBoolean)).toEqual([true, true, true, true]);
  expect(['False', 'NO', 'off', '0'].map(g.toBoolean)).toEqual([false, false, false, false]);
  expect(g.toNumber(`${'9'.repeat(97)}e99`)).toBe(1e196);
  expect(() => g.toNumber('')).toThrow('expected numeric text, got ""');
  expect(() => g.toBoolean('nope')).toThrow('expected boolean text, got "nope"');
});

describe('matching', () => {
  test.each([/b/, /b/g, /b/y, /B/giy])('%o keeps no state', (pattern) => {
    pattern.lastIndex = 5;
    expect(['ab', 'ab', 'c', 'ab', ['b']].map(g.matching(pattern))).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
    expect(pattern.lastIndex).toBe(5);
  });

  test('reports the brand, or else the pattern', () => {
    expect(messages(g.matching(/^\d$/, 'Digit'), 'a')).toEqual(['expected Digit, got "a"']);
    expect(messages(g.matching(/^\d$/), 'a')).toEqual(['expected text matching /^\\d$/, got "a"']);
  });
});

describe('inRange', () => {
  test.each([
    [{ min: 1, max: 3 }, [1, 2, 3]],
    [{ above: 1, below: 3 }, [2]],
    [{ min: 3 }, [3, 4]],
    [{ max: 0n, min: undefined }, [0]],
  ])('%o', (range, expected) => {
    expect([0, 1, 2, 3, 4, Number.NaN, '2'].filter(g.inRange(g.isNumber, range))).toEqual(expected);
  });

  test('orders date strings by compare, not as text', () => {
    const guard = g.inRange(isOffsetDateTimeString, { below: '2024-01-01T00:00:00Z' }, compare);
    expect(guard('2024-01-01T12:00+13:00')).toBe(true);
    expect(guard('2023-12-31T20:00:00-05:00')).toBe(false);
    expect(guard('2023-01-01')).toBe(false);
  });

  test('takes a bound that only a refinement refuses', () => {
    const isFirst = g.refine(isLocalDateString, (date) => date.endsWith('-01'), 'must be a first');
    const guard = g.inRange(isFirst, { max: '2024-12-31' }, compare);
    expect(['2024-12-01', '2024-12-31', '2025-01-01'].filter(guard)).toEqual(['2024-12-01']);
  });

  test('takes any comparator', () => {
    const guard = g.inRange(g.isDate, { min: new Date(10) }, (a, b) => a - b);
    expect([new Date(9), new Date(10)].map(guard)).toEqual([false, true]);
  });

  test('reports the guard first, then the range', () => {
    const guard = g.inRange(g.isInteger, { min: 0, below: 10 });
    expect(messages(guard, 0.5)).toEqual(['expected integer, got 0.5']);
    expect(messages(guard, 10)).toEqual(['expected at least 0 and below 10, got 10']);
  });

  test.each([
    [[g.isNumber, { min: 2, max: 1 }], 'Nothing is at least 2 and at most 1'],
    [[g.isNumber, { minimum: 2 }], '"minimum" is not a known option; use min, above, max, below'],
    [[g.isNumber, { min: Number.NaN }], 'The bound NaN must be a number'],
    [[isLocalDateString, { min: '2024-01-01' }], 'comparator: compare from @datebrand/core'],
    [[g.isNumber, 5], 'must be a plain object: { min, above, max, below }'],
    [[g.isNumber], 'must be a plain object'],
    [[g.isNumber, { min: 5 }, (a, b) => a > b], 'The bound 5 must give 0 when it is compared'],
    [[g.isNumber, { min: 5 }, (a, b) => (a > b ? 1 : -1)], 'must give 0 when it is compared'],
    [[isLocalDateString, { min: '2023-02-29' }, compare], '"2023-02-29" must pass the guard'],
  ])('refuses a bad range %#', (args, message) => {
    expect(() => g.inRange(...args)).toThrow(message);
  });
});

describe('withLength', () => {
  test('counts code points and items', () => {
    const guard = g.withLength(g.anyOf(g.isString, g.isArray), { min: 2, max: 3 });
    const good = ['ab', '😀😀😀', [1, 2]];
    expect([...good, '😀', 'abcd', [1], [1, 2, 3, 4], { length: 2 }].filter(guard)).toEqual(good);
  });

  test.each([
    [{ min: 4 }, 'expected length at least 4, got "abc"'],
    [{ min: 4, max: Infinity }, 'expected length at least 4, got "abc"'],
    [{ max: 2 }, 'expected length 0 to 2, got "abc"'],
    [{ min: 2, max: 2 }, 'expected length 2, got "abc"'],
  ])('reports %o', (range, message) => {
    expect(messages(g.withLength(g.isString, range), 'abc')).toEqual([message]);
  });

  test.each([{ min: -1 }, { min: 2, max: 1 }, { max: 1.5 }])('refuses %o', (range) => {
    expect(() => g.withLength(g.isString, range)).toThrow(/^withLength /);
  });

  test.each([{ length: 1 }, 5, undefined])('refuses %o with a TypeError', (range) => {
    expect(() => g.withLength(g.isString, range)).toThrow(TypeError);
    expect(() => g.withLength(g.isString, range)).toThrow('min, max');
  });
});

describe('equalTo', () => {
  test('agrees with Node on JSON values', async () => {
    const small = fc
      .letrec((tie) => ({
        value: fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom(1, '1', null),
          fc.array(tie('value'), { maxLength: 2 }),
          fc.dictionary(fc.constantFrom('a', '__proto__'), tie('value')),
        ),
      }))
      .value.map((value) => JSON.parse(JSON.stringify(value)));
    await fc.assert(
      fc.property(small, small, (a, b) => {
        expect(g.equalTo(a)(b)).toBe(isDeepStrictEqual(a, b));
        expect(g.equalTo(a)(structuredClone(a))).toBe(true);
      }),
    );
  });

  test.each([
    [Number.NaN, Number.NaN, 0],
    [0, -0, '0'],
    [new Date(1), new Date(1), new Date(2)],
    [/a/i, /a/i, /a/],
    [[undefined], new Array(1), []],
    [{ a: undefined }, { a: undefined }, { b: undefined }],
    [Uint8Array.of(1), Uint8Array.of(1), Int8Array.of(1)],
    [new Set([1, 2, { a: 1 }]), new Set([{ a: 1 }, 2, 1]), new Set([1, 2, { a: 2 }])],
    [new Map([['a', [1]]]), new Map([['a', [1]]]), new Map([['a', [2]]])],
    [new Map([[{}, 1]]), new Map([[{}, 1]]), new Map([[[], 1]])],
  ])('%o', (value, same, different) => {
    expect([same, different].map(g.equalTo(value))).toEqual([true, false]);
  });

  test('never takes hidden state to be equal', () => {
    expect(g.equalTo(new URL('https://a.co'))(new URL('https://b.co'))).toBe(false);
  });

  test('ends on cycles and at any depth', () => {
    const nest = (core) => Array.from({ length: 20_000 }).reduce((inner) => [inner], core);
    expect([nest(1), nest(2)].map(g.equalTo(nest(1)))).toEqual([true, false]);
    const ring = (id) => {
      const node = [id];
      node.push(node);
      return node;
    };
    expect([ring(1), ring(2)].map(g.equalTo(ring(1)))).toEqual([true, false]);
  });

  test('takes a comparator', () => {
    const guard = g.equalTo(1, (value, one) => Math.abs(value - one) < 0.1);
    expect(guard(1.05)).toBe(true);
    expect(messages(guard, 2)).toEqual(['expected a value equal to 1, got 2']);
  });
});

describe('refine', () => {
  test('runs the predicate only after the guard, and shows its message', () => {
    const guard = g.shape({ name: g.refine(g.isString, (s) => s.trim() === s, 'must be trimmed') });
    expect(guard({ name: 'a' })).toBe(true);
    expect(messages(guard, { name: 1 })).toEqual(['name: expected string, got 1']);
    expect(messages(guard, { name: ' a' })).toEqual(['name: must be trimmed']);
  });

  test('does not take a promise for a yes', () => {
    expect(g.refine(g.isString, async () => false, 'taken')('a')).toBe(false);
  });
});

test('equalTo compares symbol keys too', () => {
  const key = Symbol();
  const guard = g.equalTo({ [key]: 1 });
  expect([{ [key]: 1 }, { [key]: 2 }, {}].map(guard)).toEqual([true, false, false]);
  expect(g.equalTo({})({ [key]: 1 })).toBe(false);
});

test('equalTo reads each object of a densely linked graph once', () => {
  let reads = 0;
  function graph() {
    const nodes = Array.from({ length: 20 }, () => ({
      links: [],
      get name() {
        reads++;
        return 'node';
      },
    }));
    for (const node of nodes) node.links.push(...nodes);
    return nodes;
  }
  expect(g.equalTo(graph())(graph())).toBe(true);
  expect(reads).toBe(40);
});
