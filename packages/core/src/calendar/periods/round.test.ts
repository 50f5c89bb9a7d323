import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours, show, TIMED_TYPES, theirs } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { round } from './round.ts';

const INCREMENTS = {
  day: [1, 1, 2],
  hour: [1, 2, 5, 8, 12],
  minute: [1, 7, 15, 20, 30],
  second: [1, 4, 30],
  millisecond: [1, 8, 200],
  microsecond: [1, 3, 500],
  nanosecond: [1, 2, 40],
};

const modes = fc.constantFrom(
  undefined,
  ...['ceil', 'floor', 'expand', 'trunc'],
  ...['halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'],
);

test.each(TIMED_TYPES)('round agrees with Temporal on %s', async (type) => {
  const steps = Object.entries(INCREMENTS)
    .filter(([unit]) => unit !== 'day' || type !== 'time')
    .flatMap(([unit, increments]) => increments.map((increment) => [unit, increment]));
  await fc.assert(
    fc.property(
      samples(type),
      fc.constantFrom(...steps),
      modes,
      (value, [unit, increment], mode) => {
        const options = { smallestUnit: unit, roundingIncrement: increment, roundingMode: mode };
        expect(ours(() => round(value.text, unit, { increment, mode }))).toBe(
          theirs(() => show(type, value.temporal.round(options))),
        );
      },
    ),
  );
});

test.each([
  ['13:10', 'minute', { increment: 20, mode: 'halfEven' }, '13:00:00'],
  ['13:30', 'minute', { increment: 20, mode: 'halfEven' }, '13:40:00'],
  ['13:30', 'minute', { increment: 60 }, '14:00:00'],
  ['23:59:30', 'minute', undefined, '00:00:00'],
  ['2024-12-31T12:00', 'day', undefined, '2025-01-01T00:00:00'],
  [
    '2024-03-10T12:15-04:00[America/New_York]',
    'day',
    undefined,
    '2024-03-10T00:00:00-05:00[America/New_York]',
  ],
])('%s to the %s with %j is %s', (value, unit, options, expected) => {
  expect(round(value, unit, options)).toBe(expected);
});

test.each([
  ['2024-05-15', 'day', undefined, 'missing-part'],
  ['13:57', 'day', undefined, 'missing-part'],
  ['13:57', 'min', undefined, 'unsupported-input'],
  ['13:57', 'minute', { mode: 'up' }, 'unsupported-input'],
  ['13:57', 'minute', { increment: 0 }, 'out-of-range'],
  ['13:57', 'minute', { increment: -15 }, 'out-of-range'],
  ['13:57', 'minute', { increment: 1.5 }, 'out-of-range'],
  ['9999-12-31T23:59', 'hour', undefined, 'out-of-range'],
])('%s to the %s with %j is refused as %s', (value, unit, options, code) => {
  expect(ours(() => round(value, unit, options))).toBe(`throws ${code}`);
});
