import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOVABLE_TYPES, order, ours, show } from '../../../test/calendar/oracle.ts';
import { durations, pairs } from '../../../test/calendar/samples.ts';
import { cycleOf } from './cycle.ts';

test.each(MOVABLE_TYPES.filter((type) => type !== 'time'))(
  'a cycle holds its value, between two multiples of the length in Temporal, on %s',
  async (type) => {
    await fc.assert(
      fc.property(pairs(type), durations(type), ([value, anchor], amounts) => {
        const entries = Object.entries(amounts).filter(([unit]) => !/.seconds/.test(unit));
        const times = (count) =>
          Object.fromEntries(entries.map(([unit, n]) => [unit, Math.abs(n) * count]));
        const { year } = value.temporal;
        fc.pre(entries.some(([, n]) => n) && year > 120 && year < 9880);
        const { start, end, index } = cycleOf(value.text, anchor.text, times(1));
        const [low, high] = [index, index + 1].map((count) => anchor.temporal.add(times(count)));
        expect([start, end]).toEqual([show(type, low), show(type, high)]);
        expect(order(type, low, value.temporal)).toBeLessThan(1);
        expect(order(type, value.temporal, high)).toBe(-1);
      }),
    );
  },
);

test.each([
  ['2027-02-27', '2027-01-31', 'P1M', '2027-01-31', '2027-02-28', 0],
  ['2027-02-28', '2027-01-31', 'P1M', '2027-02-28', '2027-03-31', 1],
  ['2024-03-31', '2024-04-01', 'P3M', '2024-01-01', '2024-04-01', -1],
  ['2025-02-28', '2024-02-29', 'P1Y', '2025-02-28', '2026-02-28', 1],
  ['9999-12-30', '0000-01-01', 'P1D', '9999-12-30', '9999-12-31', 3_652_423],
  ['09:50', '12:00', 'PT45M', '09:45:00', '10:30:00', -3],
  [
    '2024-04-01T03:59:59.999Z',
    '2024-01-01T00:00[America/New_York]',
    'P1M',
    '2024-03-01T00:00:00-05:00[America/New_York]',
    '2024-04-01T00:00:00-04:00[America/New_York]',
    2,
  ],
])('%s, from %s by %s', (value, anchor, length, start, end, index) => {
  expect(cycleOf(value, anchor, length)).toEqual({ start, end, index });
});

test.each([
  ['2024-05-15', '2024-01-01', 'P0D', 'out-of-range'],
  ['2024-05-15', '2024-01-01', '-P1M', 'out-of-range'],
  ['2024-05-15', '2024-01-01', 'P4000000000Y', 'out-of-range'],
  ['2023-05-15', '2024-01-01', 'P4000000000Y', 'out-of-range'],
  ['2024-05-15T00:00', '2020-01-01T00:00', 'PT0.000000001S', 'out-of-range'],
  ['23:30', '00:00', 'PT1H', 'out-of-range'],
  ['2024-05-15T00:00Z', '2024-01-01', 'P1M', 'missing-part'],
  ['2024-05-15', '2024-01-01', 'PT1H', 'missing-part'],
  ['2024-05-15', '2024-01-01', undefined, 'unsupported-input'],
])('%s, from %s by %s is refused as %s', (value, anchor, length, code) => {
  expect(ours(() => cycleOf(value, anchor, length))).toBe(`throws ${code}`);
});

test('a zone is refused, with the function that takes one', () => {
  const at = '2024-05-15T00:00Z';
  expect(() => cycleOf(at, at, 'P1M', { timeZone: 'UTC' })).toThrow('/instant');
});
