import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { countPeriods } from '../../calendar/index.ts';
import { displayRelative } from '../index.ts';
import { weekInfo } from '../week/week-info.ts';

const NEW_YORK = '[America/New_York]';
const CALENDAR = { count: 'calendar' };
const NEAREST = { mode: 'halfExpand' };

test.each([
  ['2024-01-31', '2024-01-31', {}, 'today'],
  ['2024-01-30', '2024-01-31', {}, 'yesterday'],
  ['2024-01-30', '2024-01-31', { numeric: 'always' }, '1 day ago'],
  ['2024-02-06', '2024-01-31', {}, 'in 6 days'],
  ['2024-02-07', '2024-01-31', {}, 'next week'],
  ['2024-02-13', '2024-01-31', {}, 'in 1 week'],
  ['2024-02-15', '2024-01-15', {}, 'next month'],
  ['2024-03-14', '2024-01-15', {}, 'in 1 month'],
  ['2024-03-14', '2024-01-15', { unit: 'days' }, 'in 59 days'],
  ['2024-04-15', '2024-01-15', { style: 'short' }, 'in 3 mo.'],
  ['2023-01-15', '2024-01-15', {}, 'last year'],
  ['2022-02-15', '2024-01-15', {}, '1 year ago'],
  ['2023-12-31', '2024-01-01', { unit: 'years' }, '0 years ago'],
  ['0000-01-01', '0099-01-01', {}, '99 years ago'],
  ['2024-01', '2024-01', {}, 'this month'],
  ['2023-12', '2024-01', {}, 'last month'],
  ['09:00', '09:00', {}, 'now'],
  ['09:00:00.9', '09:01:00.1', {}, '59 seconds ago'],
  ['23:59', '00:00', {}, 'in 23 hours'],
  ['2024-01-30T23:00', '2024-01-31T01:00', {}, '2 hours ago'],
  ['2024-01-30T01:00', '2024-01-31T23:00', {}, 'yesterday'],
  ['2024-01-29T23:00', '2024-01-31T01:00', {}, '1 day ago'],
  ['2024-01-31T12:00+02:00', '2024-01-31T10:05Z', {}, '5 minutes ago'],
  ['2024-01-29T23:00Z', '2024-01-31T10:00+09:00', {}, 'yesterday'],
  ['2024-01-29T23:00Z', '2024-01-31T10:00+09:00', { timeZone: 'UTC' }, '1 day ago'],
  ['2024-03-10T16:00Z', `2024-03-09T12:00-05:00${NEW_YORK}`, {}, 'tomorrow'],
  ['2024-11-03T16:30Z', `2024-11-02T12:00-04:00${NEW_YORK}`, {}, 'in 24 hours'],
  ['2011-12-30T10:30Z', '2011-12-30T09:30Z', { timeZone: 'Pacific/Apia' }, 'in 1 hour'],
  ['2024-03-14', '2024-01-15', { unit: 'day' }, 'in 59 days'],
  ['2024-01-30T23:00', '2024-01-31T01:00', CALENDAR, 'yesterday'],
  ['2023-12-31T23:00', '2024-01-01T01:00', CALENDAR, 'yesterday'],
  ['2024-01-29T23:00', '2024-01-31T01:00', CALENDAR, '2 days ago'],
  ['2024-01-31T00:00', '2024-01-31T23:00', CALENDAR, 'today'],
  ['2023-12-31', '2024-01-01', { ...CALENDAR, unit: 'year' }, 'last year'],
  ['2022-12', '2024-01', CALENDAR, '2 years ago'],
  ['2024-01-21', '2024-01-29', CALENDAR, '2 weeks ago'],
  ['2024-01-21', '2024-01-29', { ...CALENDAR, weekStartsOn: 0 }, 'last week'],
  ['2024-01-21', '2024-01-29', { ...CALENDAR, ...weekInfo('en-US') }, 'last week'],
  ['2024-01-31T04:00Z', '2024-01-31T06:00Z', CALENDAR, 'today'],
  [
    '2024-01-31T04:00Z',
    '2024-01-31T06:00Z',
    { ...CALENDAR, timeZone: 'America/New_York' },
    'yesterday',
  ],
  ['2024-01-01T00:00Z', '2024-01-02T23:00Z', NEAREST, '2 days ago'],
  ['2024-01-01T00:00Z', '2024-01-02T11:00Z', NEAREST, 'yesterday'],
  ['2024-01-01T10:00Z', '2024-01-01T10:59:40Z', NEAREST, '1 hour ago'],
  ['2024-01-01T10:00Z', '2024-01-01T10:59:40Z', { ...NEAREST, unit: 'minutes' }, '60 minutes ago'],
  ['2024-01-01T10:00', '2024-01-02T09:45', NEAREST, 'yesterday'],
  ['2024-12-25', '2024-01-01', NEAREST, 'in 1 year'],
  ['2025-08', '2024-01', NEAREST, 'in 2 years'],
  ['23:59', '00:00', NEAREST, 'in 24 hours'],
  ['10:01', '09:00', { mode: 'ceil' }, 'in 2 hours'],
  ['09:00', '10:01', { mode: 'ceil' }, '1 hour ago'],
  ['2024-01-01', '2024-01-04', { suffix: false }, '3 days'],
  ['2024-01-05', '2024-01-04', { suffix: false }, '1 day'],
  ['09:00', '11:00', { suffix: false, style: 'narrow' }, '2h'],
])('%s from %s with %j is %s', (value, base, options, expected) => {
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  expect(displayRelative(value, base, 'en', options)).toBe(expected);
});

test('it speaks the locale', () => {
  expect(displayRelative('2024-01-29', '2024-01-31', 'de')).toBe('vorgestern');
});

test('the count is Temporal’s, in the largest unit that has one', async () => {
  const words = new Intl.RelativeTimeFormat('en');
  const units = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
  const seconds = fc
    .integer({ min: 1, max: 27 })
    .chain((bits) => fc.integer({ min: 1, max: 2 ** bits }));
  await fc.assert(
    fc.property(fc.nat(4e7), seconds, fc.constantFrom(1, -1), (minutes, size, sign) => {
      const base = Temporal.PlainDateTime.from('1990-01-01').add({ minutes });
      const value = base.add({ seconds: size * sign });
      const [count, unit] = units
        .map((largestUnit) => [base.until(value, { largestUnit })[largestUnit], largestUnit])
        .find(([amount]) => amount !== 0);
      expect(displayRelative(`${value}`, `${base}`, 'en', { numeric: 'always' })).toBe(
        words.format(count, unit),
      );
    }),
  );
});

test('a calendar count is that of countPeriods', async () => {
  const words = new Intl.RelativeTimeFormat('en');
  const instants = fc.nat(1e6).map((minutes) => new Date(1.7e12 + minutes * 60_000).toISOString());
  const units = fc.constantFrom('year', 'month', 'week', 'day');
  const timeZone = 'America/Santiago';
  await fc.assert(
    fc.property(instants, instants, units, (value, base, unit) => {
      const count = countPeriods(base, value, unit, { timeZone });
      fc.pre(count !== 0);
      const options = { ...CALENDAR, numeric: 'always', unit, timeZone };
      expect(displayRelative(value, base, 'en', options)).toBe(words.format(count, unit));
    }),
  );
});

test('a mode rounds as Temporal does, across clock changes', async () => {
  const words = new Intl.RelativeTimeFormat('en');
  const start = Temporal.ZonedDateTime.from(`2024-01-01T12:00${NEW_YORK}`);
  const anyTime = fc.nat(1e6).map((minutes) => start.add({ minutes }));
  const units = fc.constantFrom('years', 'months', 'weeks', 'days', 'hours', 'minutes');
  const modes = fc.constantFrom('ceil', 'floor', 'expand', 'halfExpand', 'halfEven');
  await fc.assert(
    fc.property(anyTime, anyTime, units, modes, (value, base, unit, mode) => {
      const exact = { largestUnit: unit, smallestUnit: unit, roundingMode: mode };
      const count = Math.abs(base.until(value, exact)[unit]);
      expect(displayRelative(`${value}`, `${base}`, 'en', { numeric: 'always', unit, mode })).toBe(
        words.format(Temporal.ZonedDateTime.compare(value, base) * count, unit),
      );
    }),
  );
});

test.each([
  ['2024-01-31', '2024-01-31T10:00Z', {}, 'missing-part'],
  ['01-30', '01-31', {}, 'missing-part'],
  ['2024-01-30', '2024-01-31', { unit: 'hours' }, 'missing-part'],
  ['09:00', '10:00', { unit: 'days' }, 'missing-part'],
  ['2024-01-30', '2024-01-31', { unit: 'fortnights' }, 'unsupported-input'],
  ['2024-01-10', '2024-01-31', { numeric: 'never' }, 'unsupported-input'],
  ['2024-01-30', '2024-01-31', { style: 'tiny' }, 'unsupported-input'],
  ['09:00', '10:00', CALENDAR, 'missing-part'],
  ['2024-01', '2024-02', { ...CALENDAR, unit: 'days' }, 'missing-part'],
  ['2024-01-30T10:00', '2024-01-31T10:00', { ...CALENDAR, unit: 'hour' }, 'unsupported-input'],
  ['2024-01-30', '2024-01-31', { ...CALENDAR, ...NEAREST }, 'unsupported-input'],
  ['2024-01-30', '2024-01-31', { weekStartsOn: 7 }, 'unsupported-input'],
  ['2024-01-30', '2024-01-31', { mode: 'round' }, 'unsupported-input'],
  ['2024-01-30', '2024-01-31', { suffix: 'no' }, 'unsupported-input'],
  ['2024-01-30', undefined, {}, 'unsupported-input'],
])('%s from %s with %j is refused as %s', (value, base, options, code) => {
  expect(() => displayRelative(value, base, 'en', options)).toThrow(
    expect.objectContaining({ code }),
  );
});
