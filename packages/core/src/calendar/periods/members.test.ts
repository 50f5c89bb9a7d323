import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATED_TYPES, ours } from '../../../test/calendar/oracle.ts';
import { pairs, samples } from '../../../test/calendar/samples.ts';
import { daysOf, isSame } from './members.ts';

const weekStarts = fc.integer({ min: 1, max: 7 });

/** What all the days of one period have in common. */
const KEYS = {
  year: (date) => date.year,
  quarter: (date) => `${date.year} ${Math.ceil(date.month / 3)}`,
  month: (date) => `${date.year} ${date.month}`,
  week: (date, start) => `${date.subtract({ days: (date.dayOfWeek - start + 7) % 7 })}`,
  day: (date) => `${date}`,
};

test.each(DATED_TYPES)('isSame agrees with the fields of Temporal on %s', async (type) => {
  const periods = fc.constantFrom(...Object.keys(KEYS));
  await fc.assert(
    fc.property(pairs(type), periods, weekStarts, ([a, b], period, weekStartsOn) => {
      const key = ({ temporal }) => KEYS[period](Temporal.PlainDate.from(temporal), weekStartsOn);
      expect(isSame(a.text, b.text, period, { weekStartsOn })).toBe(key(a) === key(b));
    }),
  );
});

test.each([
  ['2022-06-07T23:00-05:00', '2022-06-08T01:00Z', 'day', true],
  ['2022-06-08T01:00Z', '2022-06-07T12:00-05:00', 'day', false],
  ['2022-06-07T10:15+05:30', '2022-06-07T05:15Z', 'hour', true],
  ['2024-11-03T01:30-04:00[America/New_York]', '2024-11-03T01:30-05:00', 'hour', false],
  ['13:00', '13:59:59.999', 'hour', true],
  ['13:00:59.9', '13:01', 'minute', false],
  ['2022-04', '2022-06', 'quarter', true],
  ['2022-06-07', '2022-06-07', 'hour', 'throws missing-part'],
  ['2022-06-07', '2022-06-07T00:00', 'day', 'throws missing-part'],
  ['2022-06-07', '2022-06-07', 'days', true],
  ['2022-06-07', '2022-06-07', 'dayss', 'throws unsupported-input'],
  ['2022-06-07', '2022-06-07', 'constructor', 'throws unsupported-input'],
])('%s and %s in one %s: %s', (a, b, period, expected) => {
  expect(ours(() => isSame(a, b, period))).toBe(expected);
});

test('daysOf lists the days that Temporal puts in the period', async () => {
  const values = fc
    .oneof(samples('date'), samples('zoned'))
    .filter(({ temporal }) => temporal.year % 9999);
  const periods = fc.constantFrom('week', 'month', 'quarter', 'year');
  await fc.assert(
    fc.property(values, periods, weekStarts, ({ text, temporal }, period, weekStartsOn) => {
      const date = Temporal.PlainDate.from(temporal);
      const isIn = (day) => KEYS[period](day, weekStartsOn) === KEYS[period](date, weekStartsOn);
      let day = date;
      while (isIn(day)) day = day.subtract({ days: 1 });
      const expected = [];
      for (day = day.add({ days: 1 }); isIn(day); day = day.add({ days: 1 }))
        expected.push(`${day}`);
      expect(daysOf(text, period, { weekStartsOn })).toEqual(expected);
    }),
    { numRuns: 100 },
  );
});

test('daysOf takes a year-month, but not for a week', () => {
  expect(daysOf('2024-02', 'quarter')).toHaveLength(91);
  expect(ours(() => daysOf('2024-02', 'week'))).toBe('throws missing-part');
  expect(ours(() => daysOf('2024-02-01', 'day'))).toBe('throws unsupported-input');
  expect(ours(() => daysOf('9999-12-31', 'week'))).toBe('throws out-of-range');
});
