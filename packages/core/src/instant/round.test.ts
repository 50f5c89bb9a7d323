import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { modes, samples } from '../../test/calendar/samples.ts';
import { endOf, startOf } from './periods.ts';
import { round } from './round.ts';

const show = (value) => Temporal.Instant.from(value).toString({ fractionalSecondDigits: 3 });
const LENGTHS = { hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 };

const placed = samples('zoned')
  .filter(({ temporal }) => temporal.year > 0 && temporal.year < 9999)
  .map(({ temporal }) => ({ text: show(temporal), timeZone: temporal.timeZoneId }));

const steps = fc.constantFrom(
  ['hour', 1],
  ['hour', 2],
  ['hour', 6],
  ['minute', 1],
  ['minute', 30],
  ['second', 2],
  ['millisecond', 2],
);

test('an instant moves by less than one increment, and as in Temporal where that does', async () => {
  await fc.assert(
    fc.property(placed, steps, modes, ({ text, timeZone }, [unit, increment], mode) => {
      const result = round(text, unit, { increment, mode, timeZone });
      const moveTo = (other) => Date.parse(other) - Date.parse(text);
      const isSound = (move) =>
        Math.abs(move) < LENGTHS[unit] * increment &&
        !(move > 0 && ['floor', 'trunc'].includes(mode)) &&
        !(move < 0 && ['ceil', 'expand'].includes(mode));
      expect(isSound(moveTo(result))).toBe(true);

      const zoned = Temporal.Instant.from(text).toZonedDateTimeISO(timeZone);
      const theirs = zoned.round({
        smallestUnit: unit,
        roundingIncrement: increment,
        roundingMode: mode,
      });
      if (theirs.offset === zoned.offset && isSound(moveTo(show(theirs)))) {
        expect(result).toBe(show(theirs));
      }
    }),
  );
});

test('with no zone, round agrees with Temporal', async () => {
  await fc.assert(
    fc.property(placed, fc.constantFrom(...Object.keys(LENGTHS)), modes, ({ text }, unit, mode) => {
      const options = { smallestUnit: unit, roundingIncrement: 2, roundingMode: mode };
      expect(round(text, unit, { increment: 2, mode })).toBe(
        show(Temporal.Instant.from(text).round(options)),
      );
    }),
  );
});

test.each([
  ['2026-11-01T05:59:45Z', 'America/New_York', 'minute', {}, '2026-11-01T06:00'],
  ['2026-11-01T05:40:00Z', 'America/New_York', 'hour', {}, '2026-11-01T06:00'],
  [
    '2026-11-01T05:50:00Z',
    'America/New_York',
    'minutes',
    { increment: 15, mode: 'ceil' },
    '2026-11-01T06:00',
  ],
  ['2026-11-01T06:20:00Z', 'America/New_York', 'hour', {}, '2026-11-01T06:00'],
  ['2026-03-08T06:59:45Z', 'America/New_York', 'minute', {}, '2026-03-08T07:00'],
  // Midnight is four hours before 05:00 on this day.
  [
    '2026-03-08T09:00:00Z',
    'America/New_York',
    'hour',
    { increment: 6, mode: 'floor' },
    '2026-03-08T05:00',
  ],
  ['2024-04-06T14:59:45Z', 'Australia/Lord_Howe', 'minute', {}, '2024-04-06T15:00'],
  [
    '2026-03-08T07:00:00Z',
    'America/New_York',
    'hour',
    { increment: 2, mode: 'floor' },
    '2026-03-08T07:00',
  ],
  // The clocks went from 02:45 to 03:45, so there was no 03:00 to round down to.
  ['2024-09-28T14:05:00Z', 'Pacific/Chatham', 'hour', { mode: 'floor' }, '2024-09-28T13:15'],
])('%s in %s, to the %s with %j, is %s', (value, timeZone, unit, options, expected) => {
  expect(round(value, unit, { ...options, timeZone })).toBe(`${expected}:00.000Z`);
});

test('the start and the end of an hour or a minute hold the instant, in a repeated hour too', async () => {
  await fc.assert(
    fc.property(placed, fc.constantFrom('hour', 'minute'), ({ text, timeZone }, period) => {
      const [start, end] = [startOf, endOf].map((edge) => edge(text, period, { timeZone }));
      expect([start, text, end].sort()).toEqual([start, text, end]);
      // Lord Howe repeats half an hour, which makes one hour of 90 minutes.
      expect(Date.parse(end) - Date.parse(start)).toBeLessThan(LENGTHS[period] * 1.5);
    }),
  );
});
