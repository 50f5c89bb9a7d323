import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOVABLE_TYPES, ours, show, theirs } from '../../../test/calendar/oracle.ts';
import { anyAmounts, durations, samples } from '../../../test/calendar/samples.ts';
import { add, subtract } from './add.ts';

test.each(MOVABLE_TYPES)('add and subtract agree with Temporal on %s', async (type) => {
  const options = fc.constantFrom(undefined, { overflow: 'constrain' }, { overflow: 'reject' });
  await fc.assert(
    fc.property(
      samples(type),
      durations(type, anyAmounts),
      options,
      ({ text, temporal }, duration, option) => {
        expect(ours(() => add(text, duration, option))).toBe(
          theirs(() => show(type, temporal.add(duration, option))),
        );
        expect(ours(() => subtract(text, `${Temporal.Duration.from(duration)}`, option))).toBe(
          theirs(() => show(type, temporal.subtract(duration, option))),
        );
      },
    ),
  );
});

test.each([
  ['2023-01-31', { months: 1 }, '2023-02-28'],
  ['2024-02-29', { years: 1 }, '2025-02-28'],
  ['2024-01-31', 'PT0S', '2024-01-31'],
  ['0000-01-01', { days: 3_652_424 }, '9999-12-31'],
  ['9999-12-31', { days: -3_652_424 }, '0000-01-01'],
  ['2024-12', { months: 1 }, '2025-01'],
  ['23:30', { hours: 2_400_000_001 }, '00:30:00'],
  ['2024-01-01T00:00:00.000Z', { nanoseconds: -1 }, '2023-12-31T23:59:59.999999999Z'],
  ['2024-01-01T00:00', 'PT31536000.000000001S', '2024-12-31T00:00:00.000000001'],
  [
    '2024-03-09T12:00-05:00[America/New_York]',
    'P1D',
    '2024-03-10T12:00:00-04:00[America/New_York]',
  ],
  [
    '2024-03-09T12:00-05:00[America/New_York]',
    'PT24H',
    '2024-03-10T13:00:00-04:00[America/New_York]',
  ],
  ['2011-12-29T12:00-10:00[Pacific/Apia]', 'P1D', '2011-12-31T12:00:00+14:00[Pacific/Apia]'],
  ['2024-01-01T00:00Z[asia/tokyo]', 'PT1H', '2024-01-01T10:00:00+09:00[Asia/Tokyo]'],
])('%s plus %j is %s', (value, duration, expected) => {
  expect(add(value, duration)).toBe(expected);
});

test.each([
  ['2024-01-31', { hours: 24 }, 'missing-part'],
  ['2024-01-31', 'P1DT1S', 'missing-part'],
  ['10:00', { days: 1 }, 'missing-part'],
  ['2024-01', { weeks: 1 }, 'missing-part'],
  ['02-29', { days: 1 }, 'missing-part'],
  ['2024-01-31', {}, 'missing-part'],
  ['2024-01-31', { day: 1 }, 'unsupported-input'],
  ['2024-01-31', { days: '1' }, 'unsupported-input'],
  ['2024-01-31', 1, 'unsupported-input'],
  ['2024-01-31', { days: 1.5 }, 'out-of-range'],
  ['2024-01-31', { months: 1, days: -1 }, 'out-of-range'],
  ['2024-01-31', { days: Number.NaN }, 'invalid-value'],
  ['2024-01-31', '1 day', 'unreadable'],
  ['9999-12-31', { days: 1 }, 'out-of-range'],
  ['0000-01-01', { days: -1 }, 'out-of-range'],
])('%s plus %j is refused as %s', (value, duration, code) => {
  expect(ours(() => add(value, duration))).toBe(`throws ${code}`);
});

test('an amount that would wrap 32 bits is out of range, in both directions', () => {
  const huge = [
    { years: 2 ** 32 - 1 },
    { months: 2 ** 31 },
    { days: 2 ** 32 },
    { hours: 24 * 2 ** 32 },
  ];
  for (const value of ['2024-01-31T00:00', '2024-01-31T00:00+09:00[Asia/Tokyo]']) {
    for (const duration of huge) {
      expect(() => add(value, duration)).toThrow('falls outside the years 0000 to 9999');
      expect(() => subtract(value, duration)).toThrow('falls outside the years 0000 to 9999');
    }
  }
});

test('errors name their cause', () => {
  expect(() => add('2024-01-31', { hours: 1 })).toThrow(
    '"2024-01-31" has no time, so hours cannot apply to it',
  );
  expect(() => add('2023-01-31', { months: 1 }, { overflow: 'reject' })).toThrow(
    'the result for "2023-01-31" would be day 31 of a month with 28 days',
  );
  expect(() => add('9999-12-31', { days: 1 })).toThrow(
    'the result for "9999-12-31" falls outside the years 0000 to 9999',
  );
});
