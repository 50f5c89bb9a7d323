import { expect, test } from 'vitest';
import { pgClient, postgresTypes } from './index.ts';

// The tests with PostgreSQL itself are in apps/databases.

test('gives instants, in arrays and ranges too, where asked', () => {
  const { timestamptz, tstzrangeArray } = postgresTypes({ timestamptz: 'instant' });
  expect(timestamptz.parse('2024-03-10 07:30:00.999999-03:30')).toBe('2024-03-10T11:00:00.999Z');
  expect(timestamptz.parse('10000-01-01 13:00:00+14')).toBe('9999-12-31T23:00:00.000Z');
  expect(tstzrangeArray.parse('{"[\\"2024-03-10 07:30:00+00\\",)",empty}')).toEqual([
    { start: '2024-03-10T07:30:00.000Z', end: null, bounds: '[)' },
    'empty',
  ]);
});

test('keeps the infinities both ways, where asked', () => {
  const { dateArray, interval, daterange } = postgresTypes({ infinity: 'keep' });
  expect(dateArray.parse('{-infinity,2021-01-22}')).toEqual(['-infinity', '2021-01-22']);
  expect(interval.parse('infinity')).toBe('infinity');
  expect(daterange.serialize(daterange.parse('[-infinity,infinity]'))).toBe(
    '["-infinity","infinity"]',
  );
});

test.each([
  [{ start: '2024-05-01' }, 'a range must look like'],
  [{ start: '2024-05-01', end: undefined }, 'null for an open end'],
  [['2024-05-01', '2024-06-01'], 'a range must look like'],
  [{ start: null, end: null, bounds: '[[' }, 'bounds must be one of'],
])('refuses the range %j', (range, message) => {
  expect(() => postgresTypes().daterange.serialize(range)).toThrow(message);
});

test.each([
  [() => postgresTypes().dateArray.parse('{2021-01-22'), 'is not an array'],
  [() => postgresTypes().daterange.parse('2021-01-22'), 'is not a range'],
  [() => postgresTypes({ infinity: null }), 'use reject, keep'],
  [() => postgresTypes({ timestampTz: 'instant' }), '"timestampTz" is not a known option'],
  [() => pgClient({}), "pgClient takes pg's Client class"],
])('names the cause of a mistake: %#', (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  'bound',
  'Bounds',
  'includeEnd',
  'endInclusive',
  'upper_inc',
  'isEndExcluded',
  'openEnd',
])('refuses a range with the key %s, which would be sent as [)', (key) => {
  const range = { start: '2024-05-01', end: '2024-05-08', [key]: true };
  expect(() => postgresTypes().daterange.serialize(range)).toThrow(`has no key "${key}"`);
});

test("ignores a row's other keys", () => {
  const row = { id: 1, open: true, inbound: true, includesMeals: false, tags: '[]' };
  const { serialize } = postgresTypes().daterange;
  expect(serialize({ ...row, start: '2024-05-01', end: null })).toBe('["2024-05-01",)');
  expect(() => serialize({ start: null, end: null, ends: '(]' })).toThrow('has no key "ends"');
});

test('keeps a range that holds only an infinity, if told to', () => {
  expect(postgresTypes({ infinity: 'keep' }).daterange.parse('[infinity,)')).toEqual({
    start: 'infinity',
    end: null,
    bounds: '[)',
  });
});
