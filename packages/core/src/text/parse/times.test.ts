import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { parseLocalDateTime, parseLocalTime, parseOffsetDateTime } from '../index.ts';

describe('a time', () => {
  test.each([
    ['9:45', '09:45:00'],
    ['9:45\u202fPM', '21:45:00'],
    ['12:05 a.m.', '00:05:00'],
    ['12:05 P. M.', '12:05:00'],
    ['0:30 pm', '12:30:00'],
    ['9am', '09:00:00'],
    ['4:45p', '16:45:00'],
    ['12:05A', '00:05:00'],
    ['at 9.45pm', '21:45:00'],
    ['1:05:09.123456789 PM', '13:05:09.123456789'],
    ['9:5:3', '09:05:03'],
    ['230815', '23:08:15'],
    ['午後3時4分5秒', '15:04:05'],
    ['오전 12:05', '00:05:00'],
    ['１３：０５', '13:05:00'],
    ['1/31/2024 9:45 PM', '21:45:00'],
    ['9:45 PM EST', '21:45:00'],
  ])('%s is %s', (text, expected) => {
    expect(parseLocalTime(text)).toBe(expected);
  });

  test('is read on a 12-hour clock at every hour', () => {
    for (let hour = 0; hour < 24; hour++) {
      const text = `${hour % 12 || 12}:30 ${hour < 12 ? 'AM' : 'PM'}`;
      expect(parseLocalTime(text)).toBe(`${new Temporal.PlainTime(hour, 30)}`);
    }
  });

  test.each([
    ['out-of-range', ['13:00 PM', '13:00 AM', '9:60', '24:00', '9:45:60 PM']],
    ['unreadable', ['9', '9.45', '9:', 'PM', '9:45 AM PM', '9:45 sharp', '9:45.5', '3時頃']],
    ['unreadable', ['9-11am', '10:00 - 11:00', '9:45 Wed', '4:45 a', '4p']],
    ['ambiguous', ['10:00–11:00', '9:00-11:00', '9am-11']],
  ])('is %s in %j', (code, texts) => {
    for (const text of texts) expect(() => parseLocalTime(text), text).toThrow(withCode(code));
  });
});

test.each([
  ['1/31/2024 1:05:09 PM', '2024-01-31T13:05:09'],
  ['January 31, 2024 at 1 pm', '2024-01-31T13:00:00'],
  ['31 Jan 2024 - 13:05', '2024-01-31T13:05:00'],
  ['13:05, 31 January 2024', '2024-01-31T13:05:00'],
  ['2024-1-31T9:05', '2024-01-31T09:05:00'],
  ['2024-01-31 1:05 PM', '2024-01-31T13:05:00'],
  ['31 Jan 2024', '2024-01-31T00:00:00'],
  ['2024-01-31 24:00', '2024-02-01T00:00:00'],
  ['2024年1月31日 下午3点20分', '2024-01-31T15:20:00'],
  ['Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37'],
  ['Aug 15 2023  1:20PM', '2023-08-15T13:20:00'],
  ['Aug 15 2023 10:20:30:123AM', '2023-08-15T10:20:30.123'],
  ['2023-08-15-10.20.30.123456', '2023-08-15T10:20:30.123456'],
  ['15AUG2023:10:20:30', '2023-08-15T10:20:30'],
])('the date-time %s is %s', (text, expected) => {
  expect(parseLocalDateTime(text)).toBe(expected);
});

describe('a timestamp', () => {
  test.each([
    ['Tue, 15 Aug 2023 10:20:30 GMT', 'Z'],
    ['Tue, 15 Aug 2023 10:20:30 -0000', 'Z'],
    ['15 Aug 2023 10:20:30 -0500 (CDT)', '-05:00'],
    ['Tue Aug 15 2023 10:20:30 GMT+0200 (Central European Summer Time)', '+02:00'],
    ['Tue Aug 15 2023 10:20:30 GMT+0800 (中国标准时间)', '+08:00'],
    ['Tue Aug 15 10:20:30 2023 -0330', '-03:30'],
    ['Tue Aug 15 10:20:30 +0200 2023', '+02:00'],
    ['Tue Aug 15 10:20:30 UTC 2023', 'Z'],
    ['Tue Aug 15 10:20:30.5 2023 PDT', '.500-07:00'],
    ['2023-08-15 10:20:30.5 UTC', '.500Z'],
    ['2023-08-15 10:20:30.1234567 +02:00', '.123456700+02:00'],
    ['2023-08-15 10:20:30 +0000 UTC m=+0.000012345', 'Z'],
    ['2023-08-15 10:20:30 +0200 CEST m=-1.000000000', '+02:00'],
    ['2023-08-15 10:20:30 +0800 CST', '+08:00'],
    ['2023-08-15 10:20:30 +1000 ChST', '+10:00'],
    ['2023-08-15 10:20:30 +0545 +0545', '+05:45'],
    ['2023-08-15 10:20:30 IST +0530', '+05:30'],
    ['[15/Aug/2023:10:20:30 +0200]', '+02:00'],
    ['2023–08–15T10:20:30–05:00', '-05:00'],
    ['8/15/2023, 10:20:30 AM GMT+2', '+02:00'],
    ['8/15/2023, 10:20:30 AM UTC−3:30', '-03:30'],
    ['8/15/2023, 10:20:30 AM Etc/GMT+2', '-02:00'],
    ['15-AUG-2023 10.20.30.000000 AM EUROPE/PARIS', '+02:00'],
  ])('%s ends in %s', (text, ending) => {
    expect(parseOffsetDateTime(text)).toBe(`2023-08-15T10:20:30${ending}`);
  });

  test('may name the zones of the e-mail standard', () => {
    const names = ['UT', 'gmt', 'Z', 'EDT', 'EST', 'CDT', 'CST', 'MDT', 'MST', 'PDT', 'pst'];
    expect(
      names.map((name) => parseOffsetDateTime(`1 Jan 2024 10:20 ${name}`).slice(19)).join(),
    ).toBe('Z,Z,Z,-04:00,-05:00,-05:00,-06:00,-06:00,-07:00,-07:00,-08:00');
  });

  test.each([
    ['Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37Z'],
    ['Sat, 31 Dec 2016 23:59:60 GMT', '2016-12-31T23:59:59Z'],
    ['Sun, 1 Jan 2017 00:59:60 +0100', '2017-01-01T00:59:59+01:00'],
    ['0001-12-31 23:00:00+00 BC', '0000-12-31T23:00:00Z'],
  ])('%s is %s', (text, expected) => {
    expect(parseOffsetDateTime(text, { firstYear: 1970 })).toBe(expected);
  });

  test.each([
    ['ambiguous', ['IST', 'BRT', 'ET', '+0400 +05', 'EST UTC']],
    ['unreadable', ['A', 'later', '+0200 hello', '+0200 PM', 'EST+5', 'GMT 2', 'm=+1']],
    ['out-of-range', ['GMT+25', '+0260', '+00 BC']],
    ['unknown-time-zone', ['Europe/Atlantis']],
    ['offset-mismatch', ['+01:00 Europe/Paris']],
  ])('is %s when it ends in any of %j', (code, endings) => {
    for (const ending of endings) {
      expect(() => parseOffsetDateTime(`15 Aug 2023 10:20 ${ending}`), ending).toThrow(
        withCode(code),
      );
    }
  });

  test.each(['America/St_Johns', 'Asia/Kathmandu', 'Pacific/Kiritimati', 'UTC'])(
    'is read as Date prints it in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      await fc.assert(
        fc.property(fc.integer({ min: 4e8, max: 4e9 }), (seconds) => {
          const date = new Date(seconds * 1000);
          for (const text of [date.toString(), date.toUTCString()]) {
            expect(Date.parse(parseOffsetDateTime(text))).toBe(seconds * 1000);
          }
        }),
        { numRuns: 100 },
      );
    },
  );
});

describe('timeZone', () => {
  test('moves text that has an offset, and places text that has none', () => {
    const options = { timeZone: 'Asia/Tokyo' };
    expect(parseLocalDateTime('15 Aug 2023 20:20 GMT', options)).toBe('2023-08-16T05:20:00');
    expect(parseLocalDateTime('15 Aug 2023 20:20', options)).toBe('2023-08-15T20:20:00');
    expect(parseOffsetDateTime('15 Aug 2023 20:20', options)).toBe('2023-08-15T20:20:00+09:00');
  });

  test("is the system's zone by default, which a local result never consults", () => {
    vi.stubEnv('TZ', 'America/New_York');
    expect(parseOffsetDateTime('15 Aug 2023 10:20')).toBe('2023-08-15T10:20:00-04:00');
    expect(parseLocalDateTime('12 Mar 2023 2:30 AM')).toBe('2023-03-12T02:30:00');
    expect(parseLocalDateTime('15 Aug 2023 10:20 GMT')).toBe('2023-08-15T10:20:00');
  });

  test('follows disambiguation at a clock change', () => {
    const read = (text, disambiguation) =>
      parseOffsetDateTime(text, { timeZone: 'America/New_York', disambiguation });
    expect(read('Nov 5, 2023 1:30 AM', undefined)).toBe('2023-11-05T01:30:00-04:00');
    expect(read('Nov 5, 2023 1:30 AM', 'later')).toBe('2023-11-05T01:30:00-05:00');
    expect(() => read('Nov 5, 2023 1:30 AM', 'reject')).toThrow(withCode('ambiguous'));
    expect(() => read('Mar 12, 2023 2:30 AM', 'reject')).toThrow(withCode('skipped-time'));
  });
});

test('a date with two readings gives a time only if it has one', () => {
  expect(parseLocalTime('03/04/2024 16:45')).toBe('16:45:00');
  expect(() => parseLocalTime('03/04/2024')).toThrow(withCode('ambiguous'));
});
