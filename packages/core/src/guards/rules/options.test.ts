import { expect, test } from 'vitest';
import { defineBrand, defineEnum } from '../../brand/index.ts';
import { isLocalDateString } from '../../main/index.ts';
import * as g from '../index.ts';

const Day = defineBrand('Day', isLocalDateString);
const Size = defineEnum('Size', ['S', 'L']);
const day = '2024-01-01';

test.each([
  [() => g.arrayOf(g.isString, { min: 1 }), 'withLength'],
  [() => g.optional(g.isString, 'none'), 'give a default with ??'],
  [() => g.inRange(g.isNumber, { min: 0 }, 'must be positive'), 'comparator'],
  [() => g.matching(/a/, { ignoreCase: true }), 'put flags on the pattern'],
  [() => g.refine(g.isString, Boolean, { message: 'is blank' }), 'as a string'],
  [() => g.check(g.isString, 'a', { first: true }), 'use firstOnly, name'],
  [() => g.check(g.isString, 'a', 'port'), 'write { name }'],
  [() => g.ensure(g.isString, 'a', { mesage: 'is blank' }), 'use message, name'],
  [() => Day.from(day, { timeZone: 'UTC' }), 'use message, name'],
  [() => Day.assert(day, { timeZone: 'UTC' }), 'use message, name'],
  [() => Day.tryFrom(day, { name: 'due' }), 'use check'],
  [() => Day.equals(day, day, 'month'), 'isSame'],
  [() => Day.compare(day, day, 'month'), 'a comparator of your own'],
  [() => Size.from('s', { ignoreCase: true }), 'use message, name'],
  [() => Size.tryFrom('s', { ignoreCase: true }), 'use check'],
])('%s is a TypeError that names the remedy', (call, remedy) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(expect.objectContaining({ code: 'unsupported-input' }));
  expect(call).toThrow(remedy);
});

test('what a callback is handed unasked is no option', () => {
  expect([g.isString].map(g.optional)[0](undefined)).toBe(true);
  expect(['1', '2'].map(g.toNumber)).toEqual([1, 2]);
  expect([day].map(Day.tryFrom)).toEqual([{ value: day }]);
  expect(Day.from(day, { addIssue() {}, issues: [] })).toBe(day);

  const Row = defineBrand('Row', g.shape({ id: g.isNumber }));
  expect(() => new Set([{ id: 1 }]).forEach(Row.from)).not.toThrow();
  expect(() => new Map([['due', day]]).forEach(Day.tryFrom)).not.toThrow();
  expect(() => new Map([['size', 'M']]).forEach(Size.from)).toThrow('Invalid Size');
});

test('an object with a name or a message may have other keys too', () => {
  const field = { name: 'port', id: 7, messages: { required: 'Set it' }, first: true };
  expect(g.ensure(g.isNumber, 80, field)).toBe(80);
  expect(() => g.assert(g.isNumber, '80', field)).toThrow('port: expected number');
  expect(g.check(g.isNumber, '80', field).issues[0].message).toMatch(/^port: /);
  expect(g.tolerate(g.isNumber, 80, () => {}, field)).toBe(80);
  expect(Day.from(day, field)).toBe(day);
  expect(() => Size.from('M', { message: 'No such size', game: 'golf' })).toThrow('No such size');
});

test.each(['mesage', 'messsage', 'massage', 'mesasge', 'Message', 'messages', 'messag'])(
  'the misspelling %s is refused beside a name',
  (key) => {
    expect(() => g.ensure(g.isNumber, 80, { name: 'port', [key]: 'Set it' })).toThrow(
      `"${key}" is not a known option`,
    );
  },
);
