import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DATED_TYPES,
  ours,
  show,
  TIME_UNITS,
  theirs,
  unitsOf,
} from '../../../test/calendar/oracle.ts';
import { anyAmounts, durations, samples } from '../../../test/calendar/samples.ts';
import { durationTotal } from './total.ts';

test('a total with no start agrees with Temporal', async () => {
  const withoutWeeks = durations('dateTime', anyAmounts).filter(({ weeks }) => !weeks);
  const units = fc.constantFrom('years', 'months', 'days', ...TIME_UNITS);
  await fc.assert(
    fc.property(withoutWeeks, units, (duration, unit) => {
      expect(ours(() => durationTotal(duration, unit))).toBe(
        theirs(() => Temporal.Duration.from(duration).total(unit), 'missing-part'),
      );
    }),
  );
});

test.each(DATED_TYPES)('a total relative to %s agrees with Temporal', async (type) => {
  const units = fc.constantFrom(...unitsOf('dateTime'));
  await fc.assert(
    fc.property(samples(type), durations('dateTime'), units, (start, duration, unit) => {
      const relativeTo = start.temporal.timeZoneId
        ? start.temporal
        : start.temporal.toZonedDateTime('UTC');
      expect(ours(() => durationTotal(duration, unit, { relativeTo: start.text }))).toBe(
        theirs(() => {
          show('zoned', relativeTo.add(duration));
          return Temporal.Duration.from(duration).total({ unit, relativeTo });
        }),
      );
    }),
  );
});

test.each([
  ['P2W', 'days', undefined, 14],
  ['-PT84H', 'weeks', undefined, -0.5],
  ['PT0S', 'months', '2024-01-01', 0],
  ['P1M', 'months', '2023-01-31', 1],
  ['P28DT12H', 'months', '2023-01-31', 63 / 62],
  ['P1D', 'hours', '2024-03-10T00:00-05:00[America/New_York]', 23],
  ['PT1H', 'days', '2024-11-03T00:00-04:00[America/New_York]', 1 / 25],
])('%s in %s from %s is %d', (duration, unit, relativeTo, expected) => {
  expect(durationTotal(duration, unit, { relativeTo })).toBe(expected);
});

test.each([
  ['P1D', 'hr', undefined, 'unsupported-input'],
  ['P1D', 'hours', '2024-01', 'missing-part'],
  ['P8000Y', 'days', '2024-01-01', 'out-of-range'],
])('%s in %s from %s is refused as %s', (duration, unit, relativeTo, code) => {
  expect(ours(() => durationTotal(duration, unit, { relativeTo }))).toBe(`throws ${code}`);
});

test('the unit may be singular', () => {
  expect(durationTotal('PT90M', 'hour')).toBe(1.5);
});
