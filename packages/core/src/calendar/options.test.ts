// The rules for options and units that hold across the entry.

import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ours, show } from '../../test/calendar/oracle.ts';
import { pairs } from '../../test/calendar/samples.ts';
import * as entry from './index.ts';

const calendar = { ...entry };

/** For each function that takes `timeZone`: its arguments before the options, given two values. */
const IN_ZONE = {
  fieldsOf: (a) => [a],
  dayOfWeek: (a) => [a],
  dayOfYear: (a) => [a],
  isoWeek: (a) => [a],
  quarter: (a) => [a],
  daysInMonth: (a) => [a],
  isLeapYear: (a) => [a],
  daysOf: (a) => [a, 'week'],
  isSame: (a, b) => [a, b, 'day'],
  isBefore: (a, b) => [a, b, 'hour'],
  isAfter: (a, b) => [a, b, 'week'],
  countPeriods: (a, b) => [a, b, 'day'],
  countBetween: (a, b) => [a, b, 'days'],
  durationBetween: (a, b) => [a, b],
};

test('with timeZone, an instant gives what its zoned value gives', async () => {
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  const modern = pairs('zoned').filter((pair) =>
    pair.every(({ temporal }) => temporal.year > 1972 && temporal.year < 9999),
  );
  await fc.assert(
    fc.property(modern, (pair) => {
      const timeZone = pair[0].temporal.timeZoneId;
      const zoned = pair.map(({ temporal }) => show('zoned', temporal));
      const instants = pair.map(({ temporal }) => `${temporal.toInstant()}`);
      for (const [name, args] of Object.entries(IN_ZONE)) {
        expect(calendar[name](...args(...instants), { timeZone }), name).toEqual(
          calendar[name](...args(...zoned)),
        );
      }
    }),
    { numRuns: 50 },
  );
});

test.each(Object.entries(IN_ZONE))(
  '%s leaves a local value as it is, but checks the zone',
  (name, args) => {
    const call = (options) =>
      calendar[name](...args('2023-12-31T23:30', '2024-03-10T02:30'), options);
    expect(call({ timeZone: 'Asia/Tokyo' })).toEqual(call());
    expect(ours(() => call({ timeZone: 'Mars/Olympus' }))).toBe('throws unknown-time-zone');
    expect(() => call({ timezone: 'UTC' })).toThrow('"timezone" is not a known option');
  },
);

test('a zoned value is moved too, but not past the year 9999', () => {
  const options = { timeZone: 'Asia/Tokyo' };
  expect(calendar.fieldsOf('2024-05-15T20:00+02:00[Europe/Paris]', options)).toMatchObject({
    day: 16,
    hours: 3,
    offset: 540,
    timeZone: 'Asia/Tokyo',
  });
  expect(ours(() => calendar.fieldsOf('9999-12-31T23:00Z', options))).toBe('throws out-of-range');
});

const AT = '2024-03-09T17:00:00.000Z';

test.each([
  ['add', { days: 1 }],
  ['subtract', { days: 1 }],
  ['startOf', 'day'],
  ['endOf', 'day'],
  ['round', 'day'],
  ['withFields', { hours: 9 }],
])('%s refuses timeZone, and says what to write', (name, argument) => {
  const call = () => calendar[name](AT, argument, { timeZone: 'UTC' });
  expect(ours(call)).toBe('throws unsupported-input');
  expect(call).toThrow(/core\/instant.*toZonedDateTimeString/);
});

test.each([
  [() => calendar.add(AT, 1, 'day'), '{ days: 1 }'],
  [() => calendar.max(AT, AT, 'day'), 'startOf'],
  [() => calendar.isoWeek(AT, { weekStartsOn: 7 }), 'weekOf'],
  [() => calendar.min([AT], { timeZone: 'UTC' }), 'does not take options'],
  [() => calendar.dayOfWeek(AT, 'Asia/Tokyo'), '{ timeZone }'],
  [() => calendar.countBetween(AT, AT, 'weeks', { round: true }), '"round" is not a known option'],
])('%s is refused, and names %s', (call, remedy) => {
  expect(ours(call)).toBe('throws unsupported-input');
  expect(call).toThrow(remedy);
});

test('what a callback is handed is ignored', () => {
  const days = ['2024-05-17', '2024-05-18'];
  expect(days.map(calendar.dayOfWeek)).toEqual([5, 6]);
  expect(days.map(calendar.fieldsOf)[1]).toEqual({ year: 2024, month: 5, day: 18 });
  expect(calendar.quarter(days[0], 'due', { due: days[0] })).toBe(2);
  expect(days.reduce(calendar.max)).toBe('2024-05-18');
  expect([days].map(calendar.min)).toEqual(['2024-05-17']);
  expect(['P1D', 'P1M'].reduce(calendar.add, '2024-01-31')).toBe('2024-03-01');
});

test.each([
  ['combine', ['2024-05-15'], '09:00', '2024-05-15T09:00:00'],
  ['countBetween', ['2024-05-15', '2024-05-17'], 'days', 2],
  ['isBefore', ['2024-05-15'], '2024-05-17', true],
  ['nextWeekday', ['2024-05-15'], 5, '2024-05-17'],
  ['previousWeekday', ['2024-05-15'], 5, '2024-05-10'],
  ['nthWeekday', ['2024-05', 1], 5, '2024-05-03'],
])('%s serves as a callback once its first arguments are bound', (name, bound, item, result) => {
  expect([item, item].map(calendar[name].bind(null, ...bound))).toEqual([result, result]);
});

test('a unit may be singular or plural, but the keys of an amount are plural', () => {
  expect(calendar.round('13:53:40', 'minutes')).toBe('13:54:00');
  expect(calendar.endOf('2024-05-15', 'quarters')).toBe('2024-06-30');
  expect(calendar.daysOf('2024-02', 'months')).toHaveLength(29);
  expect(calendar.countBetween('2024-01-15', '2024-03-14', 'month')).toBe(1);
  expect(
    calendar.durationBetween('09:00', '10:29:40', {
      largestUnit: 'minute',
      smallestUnit: 'minute',
    }),
  ).toBe('PT89M');
  expect(ours(() => calendar.add('2024-01-15', { day: 1 }))).toBe('throws unsupported-input');
  expect(ours(() => calendar.withFields('13:00', { hour: 1 }))).toBe('throws unsupported-input');
});

test("a locale's week can be passed whole, and 0 is Sunday", () => {
  const week = { weekStartsOn: 0, minimalDays: 1, weekend: [6, 7] };
  expect(calendar.startOf('2024-05-15', 'week', week)).toBe('2024-05-12');
  expect(calendar.daysOf('2024-05-15', 'week', week)[6]).toBe('2024-05-18');
  expect(calendar.isSame('2024-05-18', '2024-05-19', 'week', week)).toBe(false);
  for (const wrong of [{ minimalDays: 8 }, { weekend: [0] }]) {
    expect(ours(() => calendar.startOf('2024-05-15', 'week', wrong))).toBe('throws out-of-range');
  }
});
