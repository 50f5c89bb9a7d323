import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { order, ours, TYPES } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { sortByDate } from './sort.ts';

test.each(TYPES)('sorting is stable, and agrees with Temporal on %s', async (type) => {
  await fc.assert(
    fc.property(fc.array(samples(type), { maxLength: 6 }), (some) => {
      const rows = [...some, ...some].map((sample, id) => ({ ...sample, id }));
      const expected = rows.toSorted((a, b) => order(type, a.temporal, b.temporal));
      const ids = (list) => list.map(({ id }) => id);
      expect(ids(sortByDate(rows, 'text'))).toEqual(ids(expected));
      expect(sortByDate(rows.map(({ text }) => text))).toEqual(expected.map(({ text }) => text));
    }),
  );
});

test('the list is left as it was, and each key is asked for once', () => {
  const rows = Object.freeze([{ at: '10:00:00.2' }, { at: '10:00:00.1' }, { at: '09:00' }]);
  const key = vi.fn((row) => row.at);
  expect(sortByDate(rows, key)).toEqual(rows.toReversed());
  expect(key).toHaveBeenCalledTimes(3);
  expect([new Set(['10:00', '09:00'])].map(sortByDate)).toEqual([['09:00', '10:00']]);
});

test.each([
  [['2024-05-15', '09:00'], undefined, 'missing-part'],
  [['soon'], undefined, 'unreadable'],
  ['2024-05-15', undefined, 'unsupported-input'],
  [[{ due: '2024-05-15' }], undefined, 'unsupported-input'],
  [[{ due: null }], 'due', 'unsupported-input'],
  [['2024-05-15'], 'desc', 'unsupported-input'],
  [['2024-05-15'], { order: 'desc' }, 'unsupported-input'],
])('%j by %j is refused as %s', (list, key, code) => {
  expect(ours(() => sortByDate(list, key))).toBe(`throws ${code}`);
});

test('objects with no key are told to give one', () => {
  expect(() => sortByDate([{ due: '2024-05-15' }])).toThrow('sortByDate(rows, "due")');
});

test.each([[[]], [[253_402_300_799_000]]])(
  'a long list sorts, with the outliers %j',
  (outliers) => {
    const times = Array.from({ length: 500 }, (_, index) => ((index * 7919) % 211) * 700);
    const rows = [...times, ...outliers].map((time, id) => ({
      id,
      time,
      at: new Date(time).toJSON(),
    }));
    expect(sortByDate(rows, 'at')).toEqual(rows.toSorted((a, b) => a.time - b.time));
  },
);
