import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { weekOf } from './week-of.ts';

test("by default, it is Temporal's ISO week", async () => {
  await fc.assert(
    fc.property(samples('date'), ({ text, temporal }) => {
      expect(weekOf(text)).toEqual({ weekYear: temporal.yearOfWeek, week: temporal.weekOfYear });
    }),
  );
});

const US = { weekStartsOn: 7, minimalDays: 1, weekend: [6, 7] };

test.each([
  ['2023-12-30', US, 2023, 52],
  ['2023-12-31', US, 2024, 1],
  ['2022-12-31', US, 2022, 53],
  ['2024-01-06', { weekStartsOn: 0, minimalDays: 7 }, 2023, 53],
  ['2024-01-06', { weekStartsOn: 6, minimalDays: 1 }, 2024, 2],
  ['2023-12-31T02:00Z', { ...US, timeZone: 'America/New_York' }, 2023, 52],
])('%s with %j is in %i, week %i', (value, options, weekYear, week) => {
  expect(weekOf(value, options)).toEqual({ weekYear, week });
});

test.each([
  ['2024-05', undefined, 'missing-part'],
  ['2024-05-15', { minimalDays: 0 }, 'out-of-range'],
  ['2024-05-15', { weekStartsOn: 8 }, 'out-of-range'],
  ['2024-05-15', 'en-US', 'unsupported-input'],
])('%s with %j is refused as %s', (value, options, code) => {
  expect(ours(() => weekOf(value, options))).toBe(`throws ${code}`);
});
