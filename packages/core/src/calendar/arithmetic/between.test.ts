import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DATE_UNITS,
  MOVABLE_TYPES,
  ours,
  show,
  startsAtSecondPass,
  TIME_UNITS,
  unitsOf,
} from '../../../test/calendar/oracle.ts';
import { pairs, samples } from '../../../test/calendar/samples.ts';
import { add } from './add.ts';
import { countBetween, durationBetween } from './between.ts';

function until(from, to, largestUnit) {
  const duration = from.until(to, { largestUnit });
  const isShort = DATE_UNITS.every((unit) => duration[unit] === 0);
  return isShort && DATE_UNITS.includes(largestUnit) && startsAtSecondPass(from)
    ? from.until(to)
    : duration;
}

test.each(MOVABLE_TYPES)('countBetween agrees with Temporal on %s', async (type) => {
  await fc.assert(
    fc.property(pairs(type), fc.constantFrom(...unitsOf(type)), ([from, to], unit) => {
      const count = until(from.temporal, to.temporal, unit)[unit];
      expect(ours(() => countBetween(from.text, to.text, unit))).toBe(
        Number.isSafeInteger(count) ? count : 'throws out-of-range',
      );
    }),
  );
});

test.each(MOVABLE_TYPES)(
  'durationBetween agrees with Temporal on %s, and add undoes it',
  async (type) => {
    const units = fc.constantFrom(undefined, ...unitsOf(type));
    await fc.assert(
      fc.property(pairs(type), units, ([from, to], largestUnit) => {
        // Temporal's own count of a unit below the second is inexact over long spans.
        const exactUnit = TIME_UNITS.indexOf(largestUnit) > 2 ? 'seconds' : largestUnit;
        const duration = durationBetween(from.text, to.text, { largestUnit });
        expect(duration).toBe(`${until(from.temporal, to.temporal, exactUnit)}`);
        expect(add(from.text, duration)).toBe(show(type, to.temporal));
      }),
    );
  },
);

test('an instant in another zone or at another offset is seen from the first', async () => {
  const instants = fc.oneof(samples('zoned'), samples('offset'));
  await fc.assert(
    fc.property(instants, instants, fc.constantFrom(...DATE_UNITS), (from, to, largestUnit) => {
      const end = to.temporal.withTimeZone(from.temporal.timeZoneId);
      expect(durationBetween(from.text, to.text, { largestUnit })).toBe(
        `${until(from.temporal, end, largestUnit)}`,
      );
    }),
  );
});

test.each([
  ['2000-02-29', '2023-02-28', 'years', 22],
  ['2000-02-29', '2023-03-01', 'years', 23],
  ['2023-01-31', '2023-02-28', 'months', 0],
  ['2024-01-10', '2024-01-04', 'weeks', 0],
  ['0000-01-01', '9999-12-31', 'days', 3_652_424],
  ['17:00', '09:30', 'hours', -7],
  [
    '2024-03-09T12:00-05:00[America/New_York]',
    '2024-03-10T12:00-04:00[America/New_York]',
    'days',
    1,
  ],
  ['2024-03-09T12:00-05:00', '2024-03-10T12:00-04:00', 'days', 0],
])('from %s to %s there are, in %s, %d', (from, to, unit, expected) => {
  expect(countBetween(from, to, unit)).toBe(expected);
});

test('the widest span keeps its last nanosecond', () => {
  const ends = ['0000-01-01T00:00', '9999-12-31T23:59:59.999999999'];
  expect(durationBetween(...ends, { largestUnit: 'nanoseconds' })).toBe(
    'PT315569519999.999999999S',
  );
  expect(() => countBetween(...ends, 'nanoseconds')).toThrow('than a number holds exactly');
});

test('less than a day from the second pass of a repeated time is the time that passed', () => {
  const from = '2024-11-03T01:30-05:00[America/New_York]';
  const to = '2024-11-04T01:00-05:00[America/New_York]';
  expect(durationBetween(from, to, { largestUnit: 'days' })).toBe('PT23H30M');
});

test('a clock that goes back across midnight does not turn the sign', () => {
  const from = '2006-10-29T00:00:30-02:30[America/St_Johns]';
  const to = '2006-10-28T23:30-03:30[America/St_Johns]';
  expect(durationBetween(from, to, { largestUnit: 'days' })).toBe('PT29M30S');
  expect(durationBetween(to, from, { largestUnit: 'days' })).toBe('-PT29M30S');
});

test.each([
  ['2024-01-01', '2024-01-02', 'hours', 'missing-part'],
  ['2024-01-01', '2024-01-02T00:00', 'days', 'missing-part'],
  ['2024-01-01T00:00Z', '2024-01-02T00:00', 'days', 'missing-part'],
  ['01-01', '01-02', 'days', 'missing-part'],
  ['2024-01-01', '2024-01-02', 'date', 'unsupported-input'],
  ['2024-01-01', '2024-01-02', 'toString', 'unsupported-input'],
])('from %s to %s in %s is refused as %s', (from, to, unit, code) => {
  expect(ours(() => countBetween(from, to, unit))).toBe(`throws ${code}`);
  expect(ours(() => durationBetween(from, to, { largestUnit: unit }))).toBe(`throws ${code}`);
});
