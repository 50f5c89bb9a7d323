import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours, show, TIME_UNITS, TYPES, theirs } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { withFields } from './with-fields.ts';

const upTo = (max, ...likely) => fc.oneof(fc.constantFrom(...likely), fc.integer({ min: 1, max }));

const FIELDS = {
  year: upTo(9999, 0, 2023, 2024, 9999),
  month: upTo(12, 2),
  day: upTo(31, 29, 30, 31),
  hours: upTo(23, 0, 1, 2, 23),
  minutes: upTo(59, 0, 30),
  seconds: upTo(59, 0),
  milliseconds: upTo(999, 0),
  microseconds: upTo(999, 0),
  nanoseconds: upTo(999, 0),
};

const NAMES = {
  date: ['year', 'month', 'day'],
  time: TIME_UNITS,
  yearMonth: ['year', 'month'],
  monthDay: ['month', 'day'],
};

test.each(TYPES)('withFields agrees with Temporal on %s', async (type) => {
  const entries = (NAMES[type] ?? Object.keys(FIELDS)).map((name) =>
    fc.tuple(fc.constant(name), FIELDS[name]),
  );
  const changes = fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 });
  const options = fc.record({
    overflow: fc.constantFrom(undefined, 'constrain', 'reject'),
    disambiguation: fc.constantFrom(undefined, 'compatible', 'earlier', 'later', 'reject'),
  });
  await fc.assert(
    fc.property(samples(type), changes, options, ({ text, temporal }, change, option) => {
      const singular = Object.fromEntries(change.map(([name, n]) => [name.replace(/s$/, ''), n]));
      const actual = ours(() => withFields(text, Object.fromEntries(change), option));
      // Temporal has one error for all three.
      expect(actual.replace(/skipped-time|ambiguous/, 'out-of-range')).toBe(
        theirs(() => show(type, temporal.with(singular, option))),
      );
    }),
  );
});

test('a zoned value keeps its offset where that fits', () => {
  expect(withFields('2024-11-03T01:30-05:00[America/New_York]', { minutes: 0 })).toBe(
    '2024-11-03T01:00:00-05:00[America/New_York]',
  );
});

test.each([
  ['2024-05-15', { month: 13 }, undefined, 'out-of-range'],
  ['2024-05-15', { day: 32 }, undefined, 'out-of-range'],
  ['2024-05-15', { day: 1.5 }, undefined, 'out-of-range'],
  ['2024-05-15', { year: 10_000 }, undefined, 'out-of-range'],
  ['2024-04-15', { day: 31 }, { overflow: 'reject' }, 'out-of-range'],
  ['13:57', { hours: 24 }, undefined, 'out-of-range'],
  ['13:57', { nanoseconds: 1000 }, undefined, 'out-of-range'],
  ['13:57', { hour: 9 }, undefined, 'unsupported-input'],
  ['13:57', { minutes: null }, undefined, 'unsupported-input'],
  ['13:57', '09:00', undefined, 'unsupported-input'],
  ['2024-05-15T13:57Z', { offset: 60 }, undefined, 'unsupported-input'],
  ['2024-05-15', { hours: 0 }, undefined, 'missing-part'],
  ['05-15', { year: 2024 }, undefined, 'missing-part'],
  ['2024-05-15', { day: undefined }, undefined, 'missing-part'],
  [
    '2024-03-10T12:00-04:00[America/New_York]',
    { hours: 2 },
    { disambiguation: 'reject' },
    'skipped-time',
  ],
])('%s with %j and %j is refused as %s', (value, fields, options, code) => {
  expect(ours(() => withFields(value, fields, options))).toBe(`throws ${code}`);
});

test('a skipped result is not blamed on the value', () => {
  const value = '2022-03-27T01:00+01:00[Europe/Madrid]';
  expect(() => withFields(value, { hours: 2 }, { disambiguation: 'reject' })).toThrow(
    '"2022-03-27T02:00:00" is skipped by a clock change in Europe/Madrid',
  );
});
