import { describe, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { format } from '../index.ts';
import { MAX_PLANS } from './format.ts';

describe.each(['Pacific/Honolulu', 'Pacific/Apia'])('under the system zone %s', (zone) => {
  test.each([
    ['2022-09-07', 'ddd D MMM YYYY', 'Wed 7 Sep 2022'],
    ['2011-12-30', 'dddd, MMMM Do', 'Friday, December 30th'],
    ['2022-06-22T16:05:00', 'MMMM Do [at] h:mm a', 'June 22nd at 4:05 pm'],
    ['2022-01-01', 'GGGG-[W]WW', '2021-W52'],
    ['0000-01-01', 'YYYY YY GGGG W', '0000 00 -0001 52'],
    ['2024-12-30', 'YYYY-[W]WW', '2025-W01'],
    ['2021-01-01T09:00', 'ddd HH, W/YY', 'Fri 09, 53/20'],
    ['0000-01-01', 'YYYY YY W', '-0001 99 52'],
    ['2024-12-30', 'D MMM YYYY, [week] W', '30 Dec 2024, week 1'],
    ['2024-12-30', 'YYYY Q W', '2024 4 1'],
    ['2024-12-30', 'YYYY GGGG W', '2024 2025 1'],
    ['2023-12-31', 'gggg-ww', '2024-01'],
    ['2023-12-31', 'YYYY-w', '2024-1'],
    ['2021-07-03T14:00:00.000Z', 'z, zzz', 'UTC, Coordinated Universal Time'],
    ['2021-07-03T10:00+02:00[Europe/Berlin]', 'zzz', 'Central European Summer Time'],
    ['2021-07-03T10:00+05:45', 'z, zzz', 'GMT+5:45, GMT+05:45'],
    ['10:00-08:00', 'H z', '10 GMT-8'],
    ['2022-06', '[Q]Q YY', 'Q2 22'],
    ['02-29', 'Do MMM', '29th Feb'],
    ['00:05:09.999999999', 'h:m:s A S SSSS SSSSSSSSS', '12:5:9 AM 9 9999 999999999'],
    ['10:00+05:30', 'HH:mm ZZ', '10:00 +0530'],
    ['2022-06-07T23:45:08.000Z', 'YYYY-MM-DDTHH:mmZ', '2022-06-07T23:45+00:00'],
    ['2022-06-07T18:45:08+02:00[Europe/Madrid]', 'H Z X', '18 +02:00 1654620308'],
    ['1969-12-31T23:59:59.5Z', 'X x', '-1 -500'],
    ['2022-06-07', '[[]D] $& <>😀\n', '[7] $& <>😀\n'],
    ['2022-06-07', '', ''],
  ])('%s in %j is %j', (value, pattern, text) => {
    vi.stubEnv('TZ', zone);
    expect(format(value, pattern)).toBe(text);
  });
});

test.each([
  ['2022-06-07T23:45:08.000Z', 'DD HH:mm ZZ', 'Asia/Seoul', '08 08:45 +0900'],
  ['2022-06-07T23:45', 'DD HH:mm Z', 'Asia/Seoul', '07 23:45 +09:00'],
  ['2024-03-10T02:30', 'HH:mm', 'America/New_York', '02:30'],
  ['2024-03-10T02:30', 'HH:mm Z', 'America/New_York', '03:30 -04:00'],
  ['2021-07-03T14:00:00.000Z', 'h:mm A z', 'America/Chicago', '9:00 AM CDT'],
  ['2021-01-03T14:00', 'H zzz', 'America/Chicago', '14 Central Standard Time'],
  ['2024-11-03T06:30Z', 'H:mm z', 'America/New_York', '1:30 EST'],
  ['1880-01-01T12:00Z', 'HH:mm:ss z', 'America/New_York', '07:03:58 GMT-4:56:02'],
  ['1970-01-02', 'X', 'Asia/Seoul', '54000'],
  ['1880-01-01T12:00Z', 'HH:mm:ss Z', 'America/New_York', '07:04:00 -04:56'],
])('%s in %j and %s is %j', (value, pattern, timeZone, text) => {
  expect(format(value, pattern, { timeZone })).toBe(text);
});

test.each([
  ['fr', 'dddd D MMMM', 'mardi 7 juin'],
  ['pl', 'D MMMM', '7 czerwca'],
  ['pl', 'MMMM YYYY', 'czerwiec 2022'],
  ['el', 'MMMM YYYY', 'Ιούνιος 2022'],
  ['ca', 'D MMMM', '7 de juny'],
  ['cs', 'D. MMM', '7. čvn'],
  ['ja', 'MMMD日(ddd) Ah時', '6月7日(火) 午後4時'],
  ['ar-EG', 'D MMMM YYYY', '7 يونيو 2022'],
  ['fa', 'MMMM YYYY', 'ژوئن 2022'],
  ['th-u-ca-buddhist-nu-thai', 'D MMMM YYYY', '7 มิถุนายน 2022'],
  ['en-GB', 'Do MMM h A a', '7th Jun 4 PM pm'],
  [['xx', new Intl.Locale('de')], 'dddd', 'Dienstag'],
  ['de', 'Do MMMM', '7. Juni'],
  ['fr-CA', 'Do MMMM', '7 juin'],
  ['tr', 'Do MMMM', '7 Haziran'],
  [['xx', 'ja'], 'MMMDo', '6月7日'],
  ['en', 'w', '24'],
  ['en-GB', 'w', '23'],
  ['en-GB-u-fw-tue', 'w', '23'],
  [['xx', 'en-US'], 'w', '24'],
  [[], 'dddd', 'Tuesday'],
])('in the locale %j, %j gives %j', (locale, pattern, text) => {
  expect(format('2022-06-07T16:45', pattern, { locale })).toBe(text);
});

test.each('bg bn cs fi gd he hi hu ko lt mn pt-PT ru tr vi zh zh-TW'.split(' '))(
  'in %s, each month and weekday has a word of its own',
  (locale) => {
    const days = Array.from({ length: 12 }, (_, at) => `2022-${`${at + 1}`.padStart(2, '0')}-01`);
    for (const [token, count] of Object.entries({ MMM: 12, MMMM: 12, ddd: 7, dddd: 7 })) {
      for (const pattern of [token, `${token}|D`]) {
        const names = new Set(days.map((day) => format(day, pattern, { locale })));
        expect([...names].filter((name) => /\p{L}/u.test(name))).toHaveLength(count);
      }
    }
  },
);

test.each([
  ['2022-06-07', 'yyyy-MM-dd', undefined, 'unsupported-input', 'use YYYY'],
  ['2022-06-07', 'YYYY-MM-dd', undefined, 'unsupported-input', 'use DD'],
  ['2022-06-07', 'D of MMM', undefined, 'unsupported-input', '[brackets]'],
  ['2022-06-07', undefined, undefined, 'unsupported-input', 'is not a pattern'],
  ['2022-06-07', 'D'.padEnd(257), undefined, 'too-long', '256'],
  ['16:45', 'D MMM', undefined, 'missing-part', 'has no day for D'],
  ['06-07', 'ddd', undefined, 'missing-part', 'has no year for ddd'],
  ['2022-06', 'WW', undefined, 'missing-part', 'has no day for WW'],
  ['2022-06-07', 'HH Z', { timeZone: 'UTC' }, 'missing-part', 'has no time for HH'],
  ['2022-06-07T10:00', 'X', undefined, 'missing-part', 'set timeZone'],
  ['10:00', 'Z', { timeZone: 'UTC' }, 'missing-part', 'take that token out'],
  ['10:00Z', 'x', undefined, 'missing-part', 'has no day for x'],
  ['2023-02-29', 'D', undefined, 'out-of-range', '28 days'],
  ['9999-12-31T23:00Z', 'YY', { timeZone: 'Asia/Tokyo' }, 'out-of-range', '9999'],
  ['2022-06-07T10:00Z', 'H', { timeZone: 'Mars/Olympus' }, 'unknown-time-zone', 'Mars'],
  ['2022-06-07T10:00', 'H z', undefined, 'missing-part', 'set timeZone'],
  ['2022-06', 'w', undefined, 'missing-part', 'has no day for w'],
  ['2022-06-07T10:00Z', 'zz', undefined, 'unsupported-input', 'z and zzz'],
  [0, 'D', undefined, 'unsupported-input', 'is not a string'],
  ['2022-06-07', 'D', 'fr', 'unsupported-input', 'plain object'],
  ['2022-06-07', 'D', { timezone: 'UTC' }, 'unsupported-input', 'use locale, timeZone'],
  ['2022-06-07', 'MMM', { locale: 'xx' }, 'unsupported-input', 'no names for the locale "xx"'],
  ['2022-06-07', 'MMM', { locale: 'en_GB' }, 'unsupported-input', 'en_GB'],
  ['2022-06-07', 'MMM', { locale: null }, 'unsupported-input', 'is not a locale'],
])('%j in %j with %j is refused as %s', (value, pattern, options, code, words) => {
  expect(() => format(value, pattern, options)).toThrow(withCode(code));
  expect(() => format(value, pattern, options)).toThrow(words);
});

test('a zone is named in the locale', () => {
  const options = { locale: 'de', timeZone: 'Europe/Berlin' };
  expect(format('2021-07-03T14:00Z', 'z, zzz', options)).toBe('MESZ, Mitteleuropäische Sommerzeit');
  expect(format('10:00+05:30', 'z', { locale: 'ne-u-nu-deva' })).toBe('GMT+5:30');
});

test('options in two objects are refused', () => {
  expect(() => format('2022-06-07', 'D', { locale: 'fr' }, { timeZone: 'UTC' })).toThrow(
    'one object',
  );
});

test('many locales in turn ask Intl for their names once', () => {
  const locales = Array.from({ length: 140 }, (_, index) => `de-x-${index}`);
  const writeAll = () => new Set(locales.map((locale) => format('2022-06-07', 'dddd', { locale })));
  writeAll();
  const making = vi.spyOn(Intl, 'DateTimeFormat');
  const [texts, calls] = [writeAll(), making.mock.calls.length];
  making.mockRestore();
  expect([[...texts], calls]).toEqual([['Dienstag'], 0]);
});

test('a pattern is read once, and only so many are kept', () => {
  const reading = vi.spyOn(String.prototype, 'matchAll');
  const readsOf = (pattern) => {
    reading.mockClear();
    format('2022-06-07', pattern);
    return reading.mock.calls.length;
  };
  const patterns = Array.from({ length: MAX_PLANS + 1 }, (_, index) => `${index}`);
  const counts = [readsOf('[kept]'), readsOf('[kept]')];
  for (const pattern of patterns) readsOf(pattern);
  const isOneDropped = patterns.some((pattern) => readsOf(pattern) > 0);
  reading.mockRestore();
  expect(counts).toEqual([1, 0]);
  expect(isOneDropped).toBe(true);
});
