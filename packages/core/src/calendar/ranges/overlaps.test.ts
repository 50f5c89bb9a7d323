import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours } from '../../../test/calendar/oracle.ts';
import { overlaps } from './overlaps.ts';

const ranges = fc.record({
  start: fc.integer({ min: 1, max: 5 }),
  length: fc.nat(3),
  bounds: fc.constantFrom('[)', '[]', '()', '(]'),
});

const holds = ({ start, length, bounds }, point) =>
  (bounds[0] === '[' ? point >= start : point > start) &&
  (bounds[1] === ']' ? point <= start + length : point < start + length);

test.each([
  ['times, which have others between them', (n) => `0${n}:00`, 0.5],
  ['dates, which have none', (n) => `2024-05-0${n}`, 1],
  ['year-months', (n) => `2024-0${n}`, 1],
])('bounds are honoured on %s', async (_, textOf, gap) => {
  const points = Array.from({ length: 20 }, (_, index) => index * gap);
  const written = ({ start, length, bounds }) => ({
    start: textOf(start),
    end: textOf(start + length),
    bounds,
  });
  await fc.assert(
    fc.property(ranges, ranges, (a, b) => {
      expect(overlaps(written(a), written(b))).toBe(points.some((n) => holds(a, n) && holds(b, n)));
    }),
    { numRuns: 300 },
  );
});

const EARLY = { start: '2022-06-07T09:00', end: '2022-06-07T10:00' };
const LATE = { start: '2022-06-07T10:00', end: '2022-06-07T11:00' };

test('includeEnd overrides the bounds', () => {
  expect(overlaps({ ...EARLY, bounds: '[]' }, LATE)).toBe(true);
  expect(overlaps({ ...EARLY, bounds: '[]' }, LATE, { includeEnd: false })).toBe(false);
  expect(overlaps({ ...EARLY, bounds: '[)' }, LATE, { includeEnd: true })).toBe(true);
});

test("PostgreSQL's empty range overlaps nothing", () => {
  expect(overlaps('empty', { start: null, end: null })).toBe(false);
  expect(overlaps(EARLY, 'empty')).toBe(false);
  expect(overlaps('empty', 'empty')).toBe(false);
});

test('unknown bounds are refused, unless they are not text', () => {
  expect(ours(() => overlaps({ ...EARLY, bounds: '[[' }, LATE))).toBe('throws unsupported-input');
  expect(overlaps({ ...EARLY, bounds: { north: 51 } }, EARLY)).toBe(true);
});
