import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours } from '../../../test/calendar/oracle.ts';
import { intersectRanges, mergeRanges, subtractRanges } from './sets.ts';

// The model: a range is the whole numbers that it holds, and an open end reaches past all others.
const LAST = 12;
const POINTS = Array.from({ length: LAST + 2 }, (_, index) => index - 1);

const ranges = fc
  .tuple(fc.option(fc.nat(LAST)), fc.option(fc.nat(4)))
  .map(([start, length]) => [
    start,
    length === null ? null : Math.min((start ?? 3) + length, LAST),
  ]);
const lists = fc.array(ranges, { maxLength: 6 });

const holds = (list, point) =>
  list.some(([start, end]) => (start ?? -Infinity) <= point && point < (end ?? Infinity));

function runsOf(isIn) {
  const starts = POINTS.filter((point) => isIn(point) && (point < 0 || !isIn(point - 1)));
  return starts.map((start) => [
    start < 0 ? null : start,
    POINTS.find((point) => point > start && !isIn(point)) ?? null,
  ]);
}

const CHANGE = Temporal.ZonedDateTime.from('2024-11-03T01:00-04:00[America/New_York]');

/** The text of each number, in each kind. The instants cross a repeated hour, in three spellings. */
const KINDS = Object.entries({
  dates: (n) => Temporal.PlainDate.from('2024-02-25').add({ days: n }),
  times: (n) => Temporal.PlainTime.from('09:59:59.999999995').add({ nanoseconds: n }),
  months: (n) => Temporal.PlainYearMonth.from('0000-01').add({ months: n * 9999 }),
  instants: (n) => {
    const zoned = CHANGE.add({ minutes: 15 * n });
    return [zoned, zoned.toInstant(), zoned.withTimeZone('Asia/Kathmandu')][n % 3];
  },
}).map(([name, valueAt]) => [name, POINTS.slice(1).map((n) => `${valueAt(n)}`)]);

test.each(KINDS)('the set operations agree with a model on %s', async (_, texts) => {
  const written = (list) =>
    list.map(([start, end]) => ({ start: texts[start] ?? null, end: texts[end] ?? null }));
  await fc.assert(
    fc.property(lists, lists, (a, b) => {
      expect(mergeRanges(written(a))).toEqual(written(runsOf((n) => holds(a, n))));
      expect(intersectRanges(written(a), written(b))).toEqual(
        written(runsOf((n) => holds(a, n) && holds(b, n))),
      );
      expect(subtractRanges(written(a), written(b))).toEqual(
        written(runsOf((n) => holds(a, n) && !holds(b, n))),
      );
    }),
  );
});

const DAY = Object.freeze({ start: '09:00', end: '17:00' });

test('ends come out as they went in, and other keys are dropped', () => {
  expect(subtractRanges(DAY, { id: 7, start: '12:00:00.000', end: '13:00' })).toEqual([
    { start: '09:00', end: '12:00:00.000' },
    { start: '13:00', end: '17:00' },
  ]);
  expect(intersectRanges(DAY, { start: '09:00:00', end: '17:00:00' })).toEqual([DAY]);
});

test('a list is any iterable, and is left as it was', () => {
  const list = Object.freeze([{ start: '16:00', end: '18:00' }, DAY].map(Object.freeze));
  for (const given of [list, new Set(list), list.values()]) {
    expect(mergeRanges(given)).toEqual([{ start: '09:00', end: '18:00' }]);
  }
  expect([list].map(mergeRanges)).toEqual([mergeRanges(list)]);
});

test("PostgreSQL's open and empty ranges go in", () => {
  const rows = ['empty', { start: null, end: '10:00', bounds: '()' }, { ...DAY, bounds: '[)' }];
  expect(mergeRanges(rows)).toEqual([{ start: null, end: '17:00' }]);
  expect(subtractRanges(DAY, 'empty')).toEqual([DAY]);
});

test.each([
  [{ start: '17:00', end: '09:00' }, 'out-of-range'],
  [{ start: '2024-05-15', end: null }, 'missing-part'],
  [{ start: '09:00', end: 'noon' }, 'unreadable'],
  [{ start: '09:00' }, 'unsupported-input'],
  [{ start: 9, end: 17 }, 'unsupported-input'],
  [{ ...DAY, bounds: '[]' }, 'unsupported-input'],
  [{ ...DAY, bounds: '()' }, 'unsupported-input'],
  [{ ...DAY, bounds: 'closed' }, 'unsupported-input'],
  ['09:00', 'unsupported-input'],
  [null, 'unsupported-input'],
])('%j is refused as %s', (range, code) => {
  expect(ours(() => mergeRanges([DAY, range]))).toBe(`throws ${code}`);
  expect(ours(() => intersectRanges(range, DAY))).toBe(`throws ${code}`);
  expect(ours(() => subtractRanges(DAY, [range]))).toBe(`throws ${code}`);
});

test('errors name the remedy', () => {
  expect(() => mergeRanges([{ start: '22:00', end: '06:00' }])).toThrow('combine(date,');
  expect(() => mergeRanges(DAY)).toThrow('must be an array');
  expect(() => mergeRanges([DAY], [DAY])).toThrow('one list');
  expect(() => subtractRanges(DAY, DAY, DAY)).toThrow('one list');
  expect(() => intersectRanges(DAY, DAY, { includeEnd: true })).toThrow('intersectRanges');
});
