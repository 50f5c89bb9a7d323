import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOVABLE_TYPES, order, ours, show } from '../../../test/calendar/oracle.ts';
import { durations, pairs } from '../../../test/calendar/samples.ts';
import { splitRange } from './split.ts';

const listed = (...args) => Array.from(splitRange(...args), ({ start, end }) => `${start}/${end}`);

test.each(MOVABLE_TYPES.filter((type) => type !== 'time'))(
  'pieces lie between multiples of the length in Temporal, on %s',
  async (type) => {
    await fc.assert(
      fc.property(pairs(type), durations(type), (pair, amounts) => {
        const [start, end] = pair.sort((a, b) => order(type, a.temporal, b.temporal));
        const times = (count) =>
          Object.fromEntries(
            Object.entries(amounts).map(([unit, n]) => [unit, Math.abs(n) * count]),
          );
        fc.pre(Object.values(amounts).some(Boolean));
        const cuts = [0, 1, 2, 3, 4]
          .map((count) => start.temporal.add(times(count)))
          .filter((cut) => order(type, cut, end.temporal) <= 0)
          .map((cut) => show(type, cut));
        const distinct = [...new Set(cuts)];
        const expected = distinct.slice(1).map((cut, at) => ({ start: distinct[at], end: cut }));
        const pieces = splitRange({ start: start.text, end: end.text }, times(1));
        expect(Iterator.from(pieces).take(3).toArray()).toEqual(expected.slice(0, 3));
      }),
    );
  },
);

const NEW_YORK = '[America/New_York]';

test.each([
  [
    ['09:00', '10:10'],
    'PT30M',
    { step: 'PT20M' },
    ['09:00:00/09:30:00', '09:20:00/09:50:00', '09:40:00/10:10:00'],
  ],
  [['09:00', '10:45'], 'PT30M', { step: 'PT1H' }, ['09:00:00/09:30:00', '10:00:00/10:30:00']],
  [['23:00', '23:59'], 'PT30M', {}, ['23:00:00/23:30:00']],
  [['09:00', '09:00'], 'PT30M', {}, []],
  [['09:10', '10:15'], 'PT30M', { anchor: '00:00' }, ['09:30:00/10:00:00']],
  [['09:00', '09:45'], 'PT30M', { anchor: '23:30' }, ['09:00:00/09:30:00']],
  [['2024-01-31', '2024-04-29'], 'P1M', {}, ['2024-01-31/2024-02-29', '2024-02-29/2024-03-31']],
  [['2024-02-01', '2024-04-01'], 'P1M', { anchor: '1999-12-31' }, ['2024-02-29/2024-03-31']],
  [
    ['2024-01-31', '2024-05-31'],
    'P3M',
    { step: 'P1M' },
    ['2024-01-31/2024-04-30', '2024-02-29/2024-05-31'],
  ],
  [
    ['2024-01-29', '2024-03-05'],
    'P1M',
    { step: 'P1W' },
    ['2024-01-29/2024-02-29', '2024-02-05/2024-03-05'],
  ],
  [
    ['2024-01-25', '2024-03-02'],
    'P1M',
    { step: 'P1W' },
    ['2024-01-25/2024-02-25', '2024-02-01/2024-03-01'],
  ],
  [['9999-12-30', '9999-12-31'], 'P1D', {}, ['9999-12-30/9999-12-31']],
])('%j in pieces of %s with %j', ([start, end], length, options, expected) => {
  expect(listed({ id: 1, start, end }, length, options)).toEqual(expected);
});

test("an anchor is followed on the wall clock of the range's start", () => {
  const range = { start: `2024-03-09T12:00${NEW_YORK}`, end: `2024-03-11T12:00${NEW_YORK}` };
  expect(listed(range, 'P1D', { anchor: '2024-01-01T05:00Z' })).toEqual([
    `2024-03-10T00:00:00-05:00${NEW_YORK}/2024-03-11T00:00:00-04:00${NEW_YORK}`,
  ]);
});

test('a day that a zone skips gives no piece', () => {
  const range = { start: '2011-12-29T09:00[Pacific/Apia]', end: '2012-01-01T09:00[Pacific/Apia]' };
  const days = (...args) => listed(range, ...args).map((piece) => piece.slice(0, 10));
  expect(days('P1D')).toEqual(['2011-12-29', '2011-12-31']);
  expect(days('PT1H', { step: 'P1D' })).toEqual(['2011-12-29', '2011-12-31']);
});

test('pieces are made on demand, and again for each loop', () => {
  const pieces = splitRange({ start: '0000-01-01T00:00', end: '9999-01-01T00:00' }, 'PT1S');
  const [[first], [again]] = [pieces, pieces];
  expect(first).toEqual({ start: '0000-01-01T00:00:00', end: '0000-01-01T00:00:01' });
  expect(again).toEqual(first);
});

const MAY = { start: '2024-05-01', end: '2024-06-01' };

test.each([
  [MAY, 'P0D', undefined, 'out-of-range'],
  [MAY, '-P1D', undefined, 'out-of-range'],
  [MAY, 'P1D', { step: '-P1D' }, 'out-of-range'],
  [MAY, 'PT1H', undefined, 'missing-part'],
  [MAY, 7, undefined, 'unsupported-input'],
  [MAY, 'P1D', { anchor: '09:00' }, 'missing-part'],
  [MAY, 'P1D', { timeZone: 'UTC' }, 'unsupported-input'],
  [{ ...MAY, end: null }, 'P1D', undefined, 'missing-part'],
  [{ ...MAY, end: '2024-04-01' }, 'P1D', undefined, 'out-of-range'],
  [{ ...MAY, bounds: '[]' }, 'P1D', undefined, 'unsupported-input'],
])('%j, %j and %j are refused at once as %s', (range, length, options, code) => {
  expect(ours(() => splitRange(range, length, options))).toBe(`throws ${code}`);
});
