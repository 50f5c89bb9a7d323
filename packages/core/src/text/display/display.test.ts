import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { display } from '../index.ts';

const LONG = { dateStyle: 'long' };

afterEach(() => vi.restoreAllMocks());

describe.each(['Pacific/Honolulu', 'Pacific/Kiritimati', 'Pacific/Apia', 'America/Sao_Paulo'])(
  'under the system zone %s',
  (zone) => {
    test.each([
      ['2024-01-31', LONG, '31 January 2024'],
      ['2011-12-30', LONG, '30 December 2011'],
      ['2018-11-04T00:30', undefined, '04/11/2018, 00:30:00'],
      ['2024-01-31T23:59:59.9999', { timeZone: 'Asia/Tokyo' }, '31/01/2024, 23:59:59'],
      ['00:00', { timeStyle: 'short' }, '00:00'],
      ['2024-01', LONG, 'January 2024'],
      ['02-29', LONG, '29 February'],
      ['2024-01-31T23:30-08:00', undefined, '31/01/2024, 23:30:00'],
      ['2024-01-31T23:30:00.000Z', undefined, '31/01/2024, 23:30:00'],
      ['2024-01-31T23:30-08:00', { timeZone: 'Asia/Tokyo' }, '01/02/2024, 16:30:00'],
      ['2024-01-31T23:30-08:00', { timeZone: '+05:45' }, '01/02/2024, 13:15:00'],
      ['2024-07-01T12:00+01:00[Europe/London]', undefined, '01/07/2024, 12:00:00 BST'],
    ])('%s with %j shows as %s', (value, options, expected) => {
      vi.stubEnv('TZ', zone);
      // A private-use subtag keeps another zone's cached formatter from answering.
      expect(display(value, `en-GB-x-${zone.slice(-4)}`, options)).toBe(expected);
    });
  },
);

describe('only the parts that a value has are shown', () => {
  test.each([
    ['2024-01-31', { dateStyle: 'long', timeStyle: 'short' }, '31 January 2024'],
    ['13:57', { dateStyle: 'long', timeStyle: 'full' }, '13:57:00'],
    ['13:57', { hour: 'numeric', minute: 'numeric', timeZoneName: 'short' }, '13:57'],
    ['13:57:00.9999', { second: 'numeric', fractionalSecondDigits: 3 }, '0.999'],
    ['2024-01-31T13:57', { timeStyle: 'long' }, '13:57:00'],
    ['2024-01', { dateStyle: 'full' }, 'January 2024'],
    ['2024-01', { dateStyle: 'medium' }, 'Jan 2024'],
    ['2024-01', undefined, '01/2024'],
    ['01-31', { weekday: 'long', era: 'long', year: 'numeric', month: 'long' }, 'January'],
    ['01-31', { dateStyle: 'short' }, '31/01'],
    ['01-31', { dateStyle: undefined }, '31/01'],
  ])('%s with %j shows as %s', (value, options, expected) => {
    expect(display(value, 'en-GB', options)).toBe(expected);
  });

  test('a value shows as a Date with that wall clock does', async () => {
    const milliseconds = fc.integer({ min: -62_135_000_000_000, max: 253_402_000_000_000 });
    const zones = fc.constantFrom('UTC', 'America/New_York', '+05:45');
    await fc.assert(
      fc.property(
        milliseconds,
        zones,
        fc.constantFrom('en-US', 'de', 'ja', 'ar-EG'),
        (time, timeZone, locale) => {
          const zoned = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone);
          // Temporal's own `toLocaleString` is no oracle: in V8 it turns Julian before 1582.
          const date = new Date(time);
          const full = { dateStyle: 'full', timeStyle: 'full' };
          expect([
            display(`${zoned.toPlainDate()}`, locale),
            display(`${zoned.toPlainTime()}`, locale),
            display(`${zoned.toPlainDateTime()}`, locale),
            display(`${zoned}`, locale, full),
          ]).toEqual([
            date.toLocaleDateString(locale, { timeZone }),
            date.toLocaleTimeString(locale, { timeZone }),
            date.toLocaleString(locale, { timeZone }),
            date.toLocaleString(locale, { timeZone, ...full }),
          ]);
        },
      ),
      { numRuns: 150 },
    );
  });
});

describe('old years and other calendars', () => {
  test.each([
    ['1582-10-10', 'en-US', { dateStyle: 'full' }, 'Sunday, October 10, 1582'],
    ['1500-03-01', 'en-US-u-ca-iso8601', LONG, 'March 1, 1500'],
    ['0099-12-31', 'en-US', LONG, 'December 31, 99'],
    ['0001-01-01', 'en-US', LONG, 'January 1, 1'],
    ['0000-02-29', 'en-US', LONG, 'February 29, 1 BC'],
    ['0000-02', 'en-US', LONG, 'February 1 BC'],
    ['0000-02-29', 'en-US', { month: 'long' }, 'February'],
    [
      '0000-02-29T10:00Z',
      'de',
      { dateStyle: 'long', timeStyle: 'long' },
      '29. Februar 1 v. Chr. um 10:00:00 UTC',
    ],
    ['2024-01-31', 'en-US-u-ca-buddhist', LONG, 'January 31, 2567 BE'],
    ['2024-01', 'en-US-u-ca-buddhist', LONG, 'January 2567 BE'],
    ['1500-03-01', 'en-US-u-ca-buddhist', LONG, 'March 1, 1500 AD'],
    ['1500-03-01', 'en-US', { ...LONG, calendar: 'japanese' }, 'March 1, 1500 AD'],
    ['2024-01-31', 'en-US-u-ca-hebrew', LONG, '21 Shevat 5784'],
    ['2024-01', 'en-US-u-ca-hebrew', LONG, 'January 2024'],
    ['01-31', 'en-US-u-ca-persian', LONG, 'January 31'],
  ])('%s in %s with %j shows as %s', (value, locale, options, expected) => {
    expect(display(value, locale, options)).toBe(expected);
  });
});

describe('the name of an offset', () => {
  test.each(['en', 'fr', 'fi', 'fa', 'he', 'ar-EG', 'my', 'zh-u-nu-hanidec', 'ff-Adlm'])(
    'in %s is the one that a newer Intl gives',
    (locale) => {
      for (const timeZone of ['+05:45', '-00:30', '+13:00', '-03:00', '+03:09', '-23:59']) {
        for (const options of [{ timeStyle: 'long' }, { timeStyle: 'full' }]) {
          const value = `2024-01-31T10:20${timeZone}`;
          const native = new Intl.DateTimeFormat(locale, { ...options, timeZone });
          expect(display(value, locale, options)).toBe(native.format(new Date(value)));
        }
      }
    },
  );

  test('never has Intl take an offset as a zone, which Node 20 refuses', () => {
    const spy = vi.spyOn(Intl, 'DateTimeFormat');
    const options = { timeStyle: 'long' };
    expect(display('2024-01-31T10:20+05:45[+05:45]', 'nl', options)).toBe('10:20:00 GMT+5:45');
    expect(display('2024-01-31T10:20Z', 'nl', { ...options, timeZone: '-01:00' })).toBe(
      '09:20:00 GMT-1',
    );
    expect(spy).toHaveBeenCalled();
    expect(spy.mock.calls.filter(([, { timeZone }]) => !/^[A-Z]/.test(timeZone))).toEqual([]);
  });
});

describe('a duration', () => {
  test('shows as in Intl.DurationFormat', () => {
    for (const value of [
      'P1Y2M3W4DT5H6M7.008009001S',
      '-P1DT2H',
      'PT90M',
      'PT1234.5S',
      '-PT0.5S',
    ]) {
      for (const locale of ['en', 'de', 'ja', 'ar-EG']) {
        for (const style of ['long', 'short', 'narrow', undefined]) {
          const native = new Intl.DurationFormat(locale, { style });
          expect(display(value, locale, { style })).toBe(
            native.format(Temporal.Duration.from(value)),
          );
        }
      }
    }
  });

  test('of zero is not blank', () => {
    expect(display('PT0S', 'en', { style: 'long' })).toBe('0 seconds');
  });
});

test('a locale may be a list, an Intl.Locale or absent', () => {
  expect(display('2024-01-31', ['zz', 'de'], LONG)).toBe('31. Januar 2024');
  expect(display('2024-01-31', new Intl.Locale('fr'), LONG)).toBe('31 janvier 2024');
  expect(display('2024-01-31')).toBe(Temporal.PlainDate.from('2024-01-31').toLocaleString());
});

test.each([
  [['2023-02-29'], 'out-of-range'],
  [['9999-12-31T23:00Z', 'en', { timeZone: 'Asia/Tokyo' }], 'out-of-range'],
  [['31/01/2024'], 'unreadable'],
  [['13:57', 'en', LONG], 'missing-part'],
  [['2024-01-31', 'en', { timeStyle: 'short' }], 'missing-part'],
  [['01-31', 'en', { weekday: 'long' }], 'missing-part'],
  [['2024-01-31T10:00Z', 'en', { timeZone: 'Mars/Olympus' }], 'unknown-time-zone'],
  [[0], 'unsupported-input'],
  [[null], 'unsupported-input'],
  [['2024-01-31', LONG], 'unsupported-input'],
  [['2024-01-31', 'en_GB'], 'unsupported-input'],
  [['2024-01-31', 'en'.repeat(200)], 'too-long'],
  [['2024-01-31', 'en', null], 'unsupported-input'],
  [['2024-01-31', 'en', { timezone: 'UTC' }], 'unsupported-input'],
  [['2024-01-31', 'en', { timeZone: 5 }], 'unsupported-input'],
  [['2024-01', 'en', { dateStyle: 'huge' }], 'unsupported-input'],
  [['2024-01-31', 'en', { dateStyle: 'long', year: 'numeric' }], 'unsupported-input'],
  [['P1D', 'en', LONG], 'unsupported-input'],
  [['P1D', 'en', { style: 'digital' }], 'unsupported-input'],
])('%j is refused as %s', (args, code) => {
  expect(() => display(...args)).toThrow(withCode(code));
});

test('formatters are reused', () => {
  display('2024-01-31', 'en-x-kept');
  const spy = vi.spyOn(Intl, 'DateTimeFormat');
  display('1999-12-31', 'en-x-kept');
  expect(spy).not.toHaveBeenCalled();
});

test('options that change between calls are read afresh', () => {
  const options = { month: 'long' };
  expect(display('2024-01-31', 'en', options)).toBe('January');
  options.month = 'short';
  expect(display('2024-01-31', 'en', options)).toBe('Jan');
});

test('a wrong offset points to the function that has the option to mend it', () => {
  expect(() => display('2021-01-22T13:57+08:00[Asia/Tokyo]')).toThrow('toZonedDateTimeString');
});

test.each([
  ['00:30', 'en-US', { hour12: false, hourCycle: 'h24' }, '00:30'],
  ['12:30', 'en-GB', { hour12: true }, '12:30 pm'],
])('hour12 shows %s in %s on the usual clock', (time, locale, options, expected) => {
  expect(display(time, locale, { ...options, timeStyle: 'short' }).replace(/\s/, ' ')).toBe(
    expected,
  );
});

test('a year-month keeps its year in a locale whose pattern has the year of the week', () => {
  expect(display('2022-01', 'gd', { dateStyle: 'medium' })).toContain('2022');
});

test('as a callback, it ignores the index, but never options', () => {
  const values = ['2024-01-31', '09:30', 'PT1H'];
  const shown = values.map((value) => display(value));
  expect(values.map(display)).toEqual(shown);
  expect(Array.from(values, display)).toEqual(shown);
  expect(() => display('2024-01-31', 0, LONG)).toThrow(withCode('unsupported-input'));
});
