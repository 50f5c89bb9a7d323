// Text that looks like one date and is not. None of it may give a value.

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryConvert } from '../../main/index.ts';
import {
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseMonthDay,
  parseYearMonth,
} from '../index.ts';

const PARSERS = [parseLocalDate, parseLocalTime, parseLocalDateTime, parseYearMonth, parseMonthDay];

/** What any parser makes of the text, under the options that let it read the most. */
function valuesOf(text, locale) {
  const settings = [
    { locale, firstYear: 1950 },
    { locale, year: 2022 },
    { order: 'DMY', firstYear: 1950 },
  ];
  return settings.flatMap((options) =>
    PARSERS.flatMap((parse) => tryConvert(parse, text, options).value ?? []),
  );
}

const LOCALES = 'en-GB de fr es sv da fi hr bg ru vi zh'.split(' ');
const DAY = { year: 'numeric', month: 'numeric', day: 'numeric' };
const STYLES = [
  DAY,
  { year: '2-digit', month: '2-digit', day: '2-digit' },
  { year: '2-digit', month: 'short', day: 'numeric' },
  { dateStyle: 'long' },
  { dateStyle: 'short', timeStyle: 'short' },
  { year: 'numeric', month: 'numeric' },
  { year: 'numeric', month: 'short' },
  { month: 'numeric', day: 'numeric' },
  { month: 'long', day: 'numeric', hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric' },
];

const HOUR = 3_600_000;

/** Small fields, since those can pass for any other. */
const anyStart = fc
  .tuple(fc.nat(20), fc.nat(7), fc.nat(11), fc.nat(9), fc.nat(12))
  .map(([year, month, day, hour, minute]) =>
    Date.UTC(2001 + year, month, day + 1, hour + 1, minute),
  );
const anyLength = fc
  .tuple(fc.constantFrom(1, 24, 24 * 31, 24 * 366), fc.integer({ min: 1, max: 3 }))
  .map(([hours, count]) => hours * count * HOUR);

test.each(LOCALES)('a span or two dates, as Intl prints them in %s', async (locale) => {
  const formats = STYLES.map(
    (style) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style }),
  );
  const anyJoint = fc.constantFrom(' - ', ' – ', '–', '—', ' ~ ', ' / ');
  await fc.assert(
    fc.property(
      fc.constantFrom(...formats),
      anyStart,
      anyLength,
      anyJoint,
      (format, start, length, joint) => {
        const ends = [format.format(start), format.format(start + length)];
        fc.pre(ends[0] !== ends[1]);
        for (const text of [format.formatRange(start, start + length), ends.join(joint)]) {
          expect(valuesOf(text, locale), text).toEqual([]);
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 10) },
  );
});

const pad = (value) => `${value}`.padStart(2, '0');
const anyDay = fc.tuple(fc.nat(22), fc.nat(11), fc.nat(27)).map(([year, month, day]) => ({
  YYYY: 2001 + year,
  YY: pad(year + 1),
  MMM: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')[month],
  MM: pad(month + 1),
  DD: pad(day + 1),
}));
const anyForm = fc.constantFrom(
  'DD.MM.YYYY',
  'DD.MM.YY',
  'YYYY.MM.DD',
  'DD/MM/YY',
  'YYYY-MM-DD',
  'DD MMM YYYY',
  'MMM DD, YYYY',
);
const written = (form, day) => form.replace(/Y+|M+|D+/g, (token) => day[token]);

test('two dates in one text', async () => {
  const anyJoint = fc.constantFrom(' ', ', ', '-', ' - ', '–', '/', ' to ', ' and ', ' | ');
  await fc.assert(
    fc.property(anyForm, anyDay, anyJoint, anyDay, (form, first, joint, second) => {
      const text = written(form, first) + joint + written(form, second);
      expect(valuesOf(text), text).toEqual([]);
    }),
    { numRuns: Number(process.env.RUNS ?? 100) },
  );
});

// biome-ignore format: a line for each language
const CHANGES = {
  'en-GB': ['before #', 'from #', 'to #', 'not #', '# or later', '# in 2 hours', '# in 2:30', '# 2 hours', '# 2h', '# (3h)', '# (2023)', '# - 2023', '# at', '# at 10', '# 10:20 OUT', '# 10:20 +0200 LAST', '# 9-5', '# 09:00-17:00', '# 9:00 -17:00', '# 10–11 am'],
  de: ['bis #', 'ab #', 'vor #', '# um', '# in 2 h', '# 10–11 Uhr'],
  fr: ['du #', 'au #', 'avant le #', '# en 2 heures', '# à'],
  es: ['desde el #', 'hasta #', '# en 2 horas', '# a las'],
  ru: ['до #', 'по #', 'с #', '# в'],
};

test.each(Object.entries(CHANGES))(
  'a date with a word that changes it, in %s',
  async (locale, changes) => {
    await fc.assert(
      fc.property(anyForm, anyDay, fc.constantFrom(...changes), (form, day, change) => {
        const text = change.replace('#', written(form, day));
        expect(valuesOf(text, locale), text).toEqual([]);
      }),
      { numRuns: changes.length * 6 },
    );
  },
);

test.each([
  [undefined, '17.06.2022 - 18.06.22'],
  ['fi', '14.10.–14.11.2009'],
  ['sv', '2009-02-28–03-31'],
  ['da', '01.01.01 - 02.01.02'],
  ['sv', '2022-10–12'],
  ['de', '10.–12.2022'],
  ['vi', 'tháng 6-7 2022'],
  [undefined, '10-12/2022'],
  [undefined, '2022.06.07-06.18'],
  [undefined, '2022-06-07 09:00-11:00'],
  [undefined, '2022-06-07T09:00-17:00'],
  [undefined, '2022-06-07 0900-1700'],
  [undefined, '09:00:00-11:30:00'],
  [undefined, 'June 17, 10 – 11 AM'],
  [undefined, 'June 17 0900 - 1700'],
  [undefined, '2nd Monday in May 2022'],
  [undefined, 'May 2nd Monday 2022'],
  ['de', '2. Montag im Mai 2022'],
  ['fr', '1er dimanche de mai 2022'],
  ['en-GB', '7 June at 10'],
  ['de', '7. Juni um 10'],
  ['ru', '7 июня в 10'],
  [undefined, '7 June 10 UTC'],
  [undefined, '12 in the evening'],
  [undefined, '2 hours 30 min'],
  [undefined, '1:30 min'],
  [undefined, '(2023)'],
  [undefined, '7 June 2022 1h 30min'],
  ['es', 'mar–abr 09'],
  ['es', '9 feb–mar 2021'],
  ['ro', 'mar.–apr. 09'],
  ['fr', '9 au 11'],
  ['fr', '2021 au 22'],
  ['pt', '9 ou 11'],
  ['fi', '9 ja 11'],
  ['en-US', '3 of 4'],
  ['en-US', '1 in 10'],
  [undefined, '9am -11'],
  [undefined, '090000-170000'],
  [undefined, 'June 10 1930Z'],
  [undefined, 'June 10 0930 UTC'],
])('in %s, %s', (locale, text) => {
  expect(valuesOf(text, locale)).toEqual([]);
});

test.each([
  ['en-US', 'June 10 at 1930', '2022-06-10T19:30:00'],
  ['ru', '10 июня в 1930', '2022-06-10T19:30:00'],
  ['ar', '27 يناير، 5 م', '2022-01-27T17:00:00'],
  ['en-GB', '7 June 12 noon', '2022-06-07T12:00:00'],
])('in %s, the time of %s is not its year', (locale, text, withYear) => {
  expect(tryConvert(parseLocalDate, text, { locale, firstYear: 1950 }).error?.code).toBe(
    'missing-part',
  );
  expect(parseLocalDateTime(text, { locale, year: 2022, firstYear: 1950 })).toBe(withYear);
});

test.each([
  [undefined, '17.06.2022 - 18:06', '18:06'],
  [undefined, '17.06.2022 18.06.00', '18:06'],
  [undefined, '2022-06-17 18:06-05:00', '18:06'],
  [undefined, '2022-06-17T03:06-05:00', '03:06'],
  [undefined, '2022-06-17 03:06:00-05:00', '03:06'],
  [undefined, 'Friday the 17th of June 2022 at 2h', '02:00'],
  [undefined, '2022-06-17 03:06 -05:00', '03:06'],
  [undefined, '17 June 22 - 11:30', '11:30'],
  [undefined, '17 June 2022 UTC', '00:00'],
  ['es', 'vie - 17 jun 2022', '00:00'],
  [undefined, '17/6-2022 18:06 BRT', '18:06'],
  ['da', '17.06.22, 18.06.00', '18:06'],
  ['es', 'a 17 de junio de 2022', '00:00'],
  ['pt', '17/06/2022 9h', '09:00'],
  ['vi', '17/6/2022 vào 18:06', '18:06'],
])('in %s, %s is still one date', (locale, text, time) => {
  const options = { locale, order: 'DMY', firstYear: 1950 };
  expect(parseLocalDateTime(text, options)).toBe(`2022-06-17T${time}:00`);
});

test('where a date may lack its year, four digits at its end may be a time', () => {
  const year = 2022;
  for (const text of ['June 10 1645', '10 June 0930', '6/30 1930']) {
    expect(tryConvert(parseLocalDate, text, { year }).error?.code, text).toBe('ambiguous');
  }
  expect(parseLocalDate('June 18 1815')).toBe('1815-06-18');
  expect(parseLocalDate('June 18, 1815', { year })).toBe('1815-06-18');
  expect(parseLocalDate('June 18 1975', { year })).toBe('1975-06-18');
  expect(parseLocalDate('June 18 2015', { year })).toBe('2015-06-18');
});

test('year does not turn a time with a dot into the midnight of a day', () => {
  expect(tryConvert(parseLocalTime, '9.30', { year: 2022 }).error?.code).toBe('unreadable');
  expect(parseLocalTime('9.30', { year: 2022, locale: 'fi' })).toBe('09:30:00');
});

test('two letters are a month only before a year, and `de` is none', () => {
  expect(parseLocalDate('7 au 2022')).toBe('2022-08-07');
  expect(tryConvert(parseLocalDate, '7 de 2022').error?.code).toBe('unreadable');
});

test.each(['fi', 'cy'])('numbers beside an era, which Intl turns round in %s', (locale) => {
  const style = { ...DAY, era: 'short', timeZone: 'UTC' };
  const { format } = new Intl.DateTimeFormat(locale, style);
  expect(parseLocalDate(format(Date.UTC(2009, 2, 14)), { locale })).toBe('2009-03-14');
  const { value, error } = tryConvert(parseLocalDate, format(Date.UTC(2009, 2, 4)), { locale });
  expect(['2009-03-04', 'ambiguous']).toContain(value ?? error.code);
});

test('an afternoon that Intl prints with no PM is not read as the morning', () => {
  const locale = 'es-AR';
  const text = new Date(Date.UTC(2009, 2, 4, 17, 6, 7)).toLocaleString(locale, { timeZone: 'UTC' });
  const { value, error } = tryConvert(parseLocalDateTime, text, { locale });
  expect(['2009-03-04T17:06:07', 'ambiguous']).toContain(value ?? error.code);
  expect(parseLocalDate(text, { locale })).toBe('2009-03-04');
  expect(parseLocalDateTime('4/3/2009 05:06:07', { locale })).toBe('2009-03-04T05:06:07');
  expect(parseLocalDateTime('4/3/2009, 05:06:07', { locale: 'es-AR-u-hc-h23' })).toBe(
    '2009-03-04T05:06:07',
  );
});

test.each([
  ['pt', '04/03/2009 d.C.', '2009-03-04T00:00:00'],
  ['ug', '2009 4-مارت', '2009-03-04T00:00:00'],
  ['nds', '2009-03-04 17:06:07 UTC+00.00', '2009-03-04T17:06:07'],
])('in %s, %s has one reading', (locale, text, expected) => {
  expect(parseLocalDateTime(text, { locale })).toBe(expected);
});
