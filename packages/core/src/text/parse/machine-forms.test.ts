import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import {
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseOffsetDateTime,
  parseZonedDateTime,
} from '../index.ts';
import { readQuickly } from './forms/quick.ts';
import { languageOf } from './language/language.ts';
import { tryTyped } from './read.ts';

test.each([
  ['LDAP', '20220607164508.0Z', '2022-06-07T16:45:08Z'],
  ['LDAP', '202206071645-0500', '2022-06-07T16:45:00-05:00'],
  ['LDAP', '16010101000000Z', '1601-01-01T00:00:00Z'],
  ['X.509', '220607164508Z', '2022-06-07T16:45:08Z'],
  ['X.509', '220607101008Z', '2022-06-07T10:10:08Z'],
  ['OpenSSL', 'Jun  7 16:45:08 2022 GMT', '2022-06-07T16:45:08Z'],
  ['HL7', '20220607164508.1234+0200', '2022-06-07T16:45:08.123400+02:00'],
  ['PDF', "D:20220607164508+02'00'", '2022-06-07T16:45:08+02:00'],
  ['PDF', "D:20220607164508-03'30", '2022-06-07T16:45:08-03:30'],
  ['PDF', "D:20220607164508Z00'00'", '2022-06-07T16:45:08Z'],
  ['Exif', '2022:06:07 16:45:08.25+02:00', '2022-06-07T16:45:08.250+02:00'],
  ['ASP.NET', '/Date(1654620308000+0200)/', '2022-06-07T18:45:08+02:00'],
  ['ASP.NET', '\\/Date(-1)\\/', '1969-12-31T23:59:59.999Z'],
  ['SAP', '/Date(1654620308000+0120)/', '2022-06-07T18:45:08+02:00'],
  ['SAP', '/Date(1654620308000-0480)/', '2022-06-07T08:45:08-08:00'],
  ['SAP', '/Date(1654620308000+0345)/', '2022-06-07T22:30:08+05:45'],
  ['ASP.NET', '/Date(1654620308000+0545)/', '2022-06-07T22:30:08+05:45'],
  ['ASP.NET', '/Date(1654620308000-0300)/', '2022-06-07T13:45:08-03:00'],
  ['OFX', '20220607164508[-5:EST]', '2022-06-07T16:45:08-05:00'],
  ['OFX', '20220607164508.250[0:GMT]', '2022-06-07T16:45:08.250Z'],
  ['OFX', '20220607164508[+5.30:IST]', '2022-06-07T16:45:08+05:30'],
  ['OFX', '20220607164508[-3.5:NST]', '2022-06-07T16:45:08-03:30'],
  ['OFX', '202206071645[5.75]', '2022-06-07T16:45:00+05:45'],
  ['OFX', '20220607[-8:PST]', '2022-06-07T00:00:00-08:00'],
  ['OFX', '20220607164508.000 GMT', '2022-06-07T16:45:08Z'],
  ['a log', '20220607164508 +0200', '2022-06-07T16:45:08+02:00'],
  ['a log', '20220607164508 -05:00', '2022-06-07T16:45:08-05:00'],
  ['a log', '20220607164508 CEST', '2022-06-07T16:45:08+02:00'],
  ['XML Schema', '2022-06-07-05:00', '2022-06-07T00:00:00-05:00'],
  ['PHP', '[07-Jun-2022 16:45:08 Europe/Madrid]', '2022-06-07T16:45:08+02:00'],
  ['PHP', '[07-Jun-2022 16:45:08 UTC]', '2022-06-07T16:45:08Z'],
  ['a file name', '2022-06-07T16-45-08-250Z', '2022-06-07T16:45:08.250Z'],
  ['RFC 822', 'Thu, 24 Dec 26 16:45:08 GMT', '2026-12-24T16:45:08Z'],
  ['RFC 822', '24 Dec 26 16:45 -0500', '2026-12-24T16:45:00-05:00'],
  ['RFC 850', 'Thursday, 24-Dec-26 16:45:08 GMT', '2026-12-24T16:45:08Z'],
  ['date', 'Tue Jun  7 16:45:08 -03 2022', '2022-06-07T16:45:08-03:00'],
])('%s: %s is %s', (_, text, expected) => {
  expect(parseOffsetDateTime(text, { firstYear: 1950 })).toBe(expected);
});

test.each([
  '20220607164508',
  'D:20220607164508',
  '2022:06:07 16:45:08',
  'Jun 7, 2022 @ 16:45:08.000',
  '2022-06-07_16-45-08',
  '2022-06-07 16-45-08',
  '2022-06-07-16-45-08',
  '2022_06_07_16_45_08',
  '2022.06.07-16.45.08',
  '2022-06-07 at 16.45.08',
  '20220607_164508',
  '20220607-164508',
  '20220607_164508000',
  '2022-06-07-164508',
])('%s is 16:45:08 on 7 June 2022', (text) => {
  expect(parseLocalDateTime(text)).toBe('2022-06-07T16:45:08');
});

test.each([
  ['20221307164508', 'out-of-range', 'month must be'],
  ['2022:02:30 16:45:08', 'out-of-range', '2022-02 has 28 days'],
  ['0000:00:00 00:00:00', 'out-of-range', 'month must be'],
  ['220607101008Z', 'ambiguous', 'set firstYear'],
  ['/Date(999999999999999)/', 'out-of-range', 'outside the years'],
  ['20220607164508[-25:EST]', 'out-of-range', 'hours must be'],
  ['20220607164508[5.2:IST]', 'unreadable', 'known form'],
  ['20220607164508 OUT', 'ambiguous', 'may not be a zone'],
  ['2022-06-07-0500', 'unreadable', 'known form'],
  ['1654620308', 'unreadable', 'use fromEpoch'],
  ['1654620308000', 'unreadable', 'use fromEpoch'],
])('%s is %s, and the message says why', (text, code, message) => {
  expect(outcome(() => parseOffsetDateTime(text))).toBe(`error:${code}`);
  expect(() => parseOffsetDateTime(text)).toThrow(message);
});

test.each([
  ["3/12' 4", '2004-03-12'],
  [" 3/ 2' 4", '2004-03-02'],
  ["3/12'4", '2004-03-12'],
  ["3/12'14", '2014-03-12'],
  ["3/12'2004", '2004-03-12'],
  ["3/12 ' 4", 'error:unreadable'],
])("Quicken's %s is %s", (text, expected) => {
  expect(outcome(() => parseLocalDate(text, { order: 'MDY', firstYear: 1950 }))).toBe(expected);
});

describe('text with two meanings is read only where they give one result', () => {
  test.each([
    ['2022-06-07 16-10', parseLocalDateTime, 'error:ambiguous'],
    ['2022-06-07T16-10', parseOffsetDateTime, 'error:ambiguous'],
    ['2022-06-07 16-10', parseLocalDate, '2022-06-07'],
    ['2022-06-07 16-45', parseLocalDateTime, '2022-06-07T16:45:00'],
    ['2022-06-07_16-10', parseLocalDateTime, '2022-06-07T16:10:00'],
    ['2022-06-07-05:00', parseLocalDateTime, 'error:ambiguous'],
    ['6/17/2022, 24:00:00', parseLocalDate, 'error:ambiguous'],
    ['17 June 2022 24:00 UTC', parseOffsetDateTime, 'error:ambiguous'],
    ['6/17/2022, 24:00:00', parseLocalTime, '00:00:00'],
    ['2022-06-17T24:00', parseLocalDate, '2022-06-18'],
  ])('%s, case %#', (text, parse, expected) => {
    expect(outcome(() => parse(text))).toBe(expected);
  });

  test('twelve digits may be LDAP or X.509', () => {
    expect(() => parseOffsetDateTime('201207101008Z', { firstYear: 1950 })).toThrow(
      'could be 2012-07-10 10:08:00 +00:00 or 2020-12-07 10:10:08 +00:00',
    );
  });
});

test.each(['2022-06-07Z', '2022-06-07+14:00', '7 June 2022 GMT+9', '7 June 2022 Asia/Tokyo'])(
  '%s has no time, so it is that day in every zone',
  (text) => {
    const options = { timeZone: 'America/Denver' };
    expect(parseLocalDate(text, options)).toBe('2022-06-07');
    expect(parseLocalDateTime(text, options)).toBe('2022-06-07T00:00:00');
  },
);

test.each([
  ['7 June 2022 16:45 Europe/Madrid', {}, '16:45:00+02:00[Europe/Madrid]'],
  ['7 June 2022 16:45', { timeZone: 'Asia/Seoul' }, '16:45:00+09:00[Asia/Seoul]'],
  ['7 June 2022 07:45 GMT', { timeZone: 'Asia/Seoul' }, '16:45:00+09:00[Asia/Seoul]'],
  ['7 June 2022 16:45 CEST', {}, '16:45:00+02:00[+02:00]'],
  ['7 June 2022 16:45 ET', { abbreviations: { ET: 'US/Eastern' } }, '16:45:00-04:00[US/Eastern]'],
])('%s under %o is zoned', (text, options, ending) => {
  expect(parseZonedDateTime(text, options)).toBe(`2022-06-07T${ending}`);
});

describe('the fast paths', () => {
  const requestOf = (source, options) => ({
    source,
    goal: 'instant',
    options,
    language: languageOf(options.locale),
  });
  const anyOptions = fc.constantFrom(
    ...[{}, { order: 'DMY' }, { order: 'MDY' }, { order: 'YMD' }],
    ...['en-US', 'de', 'ja', 'mt', 'th', 'ky'].map((locale) => ({ locale })),
  );
  const anyText = fc.oneof(
    fc.stringMatching(/^[0-3x]?\d([./-])[01]?\d[./-][0-2]\d\d\d$/),
    fc
      .tuple(
        fc.integer({ min: 0, max: 4e9 }),
        fc.nat(40),
        fc.constantFrom(...'039aMS '),
        fc.constantFrom('GMT', '+0545', '-0330', '-0000'),
      )
      .map(([seconds, at, character, zone]) =>
        [...new Date(seconds * 1000).toUTCString().replace('GMT', zone)]
          .map((one, index) => (index === at ? character : one))
          .join(''),
      ),
  );

  test('give what the grammar gives, or nothing', async () => {
    await fc.assert(
      fc.property(anyText, anyOptions, (text, options) => {
        const record = readQuickly(requestOf(text, options));
        if (record) expect(record).toEqual(tryTyped(requestOf(text, options)).record);
      }),
      { numRuns: 4000 },
    );
  });

  test.each(['31/01/2024', '1.31.2024', 'Wed, 31 Jan 2024 10:20:30 GMT'])('take %s', (text) => {
    expect(readQuickly(requestOf(text, {}))).toMatchObject({ year: 2024, month: 1, day: 31 });
  });
});
