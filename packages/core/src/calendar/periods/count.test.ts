import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATED_TYPES, ours } from '../../../test/calendar/oracle.ts';
import { pairs } from '../../../test/calendar/samples.ts';
import { isAfter, isBefore } from '../order/order.ts';
import { countPeriods } from './count.ts';

/** Each period's first day, and the unit and number of units that make it. */
const PERIODS = {
  year: [(date) => date.with({ month: 1, day: 1 }), 'years', 1],
  quarter: [
    (date) => date.with({ month: date.month - ((date.month - 1) % 3), day: 1 }),
    'months',
    3,
  ],
  month: [(date) => date.with({ day: 1 }), 'months', 1],
  week: [(date, start) => date.subtract({ days: (date.dayOfWeek - start + 7) % 7 }), 'days', 7],
  day: [(date) => date, 'days', 1],
};

test.each(DATED_TYPES)(
  'the count and the order of periods agree with Temporal on %s',
  async (type) => {
    const periods = fc.constantFrom(...Object.keys(PERIODS));
    await fc.assert(
      fc.property(pairs(type), periods, fc.nat(7), ([a, b], period, weekStartsOn) => {
        const [startOf, unit, length] = PERIODS[period];
        const [from, to] = [a, b].map(({ temporal }) =>
          startOf(Temporal.PlainDate.from(temporal), weekStartsOn),
        );
        const count = from.until(to, { largestUnit: unit })[unit] / length;
        const args = [a.text, b.text, period, { weekStartsOn }];
        expect([countPeriods(...args), isBefore(...args), isAfter(...args)]).toEqual([
          count,
          count > 0,
          count < 0,
        ]);
      }),
      { numRuns: 100 },
    );
  },
);

test.each([
  ['2024-01-01T23:00', '2024-01-02T01:00', 'days', 1],
  ['2024-01-01T23:00-05:00', '2024-01-02T04:30Z', 'day', 0],
  ['2024-03', '2023-12', 'quarter', -1],
  ['2024-03', '2024-04', 'day', 'throws missing-part'],
  ['23:00', '01:00', 'day', 'throws missing-part'],
  ['2024-01-01', '2024-01-02T00:00', 'day', 'throws missing-part'],
  ['2024-01-01T23:00', '2024-01-02T01:00', 'hour', 'throws unsupported-input'],
])('from %s to %s, the count of each %s is %s', (from, to, period, expected) => {
  expect(ours(() => countPeriods(from, to, period))).toBe(expected);
});

test.each([
  ['13:00', '13:59', 'hour', false],
  ['13:59', '14:00', 'hours', true],
  ['2024-11-03T01:45-04:00[America/New_York]', '2024-11-03T01:15-05:00', 'hour', true],
  ['2024-01-01', '2024-01-02', 'hour', 'throws missing-part'],
  ['2024-01-01', '2024-01-02', { timeZone: 'UTC' }, 'throws unsupported-input'],
  ['2024-01-01', '2024-01-02', null, 'throws unsupported-input'],
])('%s is before %s by the %j: %s', (a, b, period, expected) => {
  expect([ours(() => isBefore(a, b, period)), ours(() => isAfter(b, a, period))]).toEqual([
    expected,
    expected,
  ]);
});
