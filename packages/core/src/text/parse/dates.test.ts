import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { parseLocalDate } from '../index.ts';

const pad = (value, length = 2) => `${value}`.padStart(length, '0');
const anyDate = fc
  .integer({ min: -719_528, max: 2_932_896 })
  .map((days) => new Temporal.PlainDate(1970, 1, 1).add({ days }));

describe('31 January 2024', () => {
  test.each([
    ['ISO text', ['2024-01-31', '20240131', '2024-W05-3', '2024-031', '+002024-01-31T10:20Z']],
    [
      'day first',
      ['31/01/2024', '31.1.2024', '31-1-2024', '31 01 2024', '31. 1. 2024.', '31/1 2024'],
    ],
    ['month first', ['1/31/2024', '01-31-2024', '01.31.2024', '1 / 31 / 2024']],
    ['year first', ['2024/1/31', '2024.01.31.', '2024-1-31', '2024 01 31', '2024. 1. 31.']],
    ['names', ['31 JAN 2024', 'january 31, 2024', '31-Jan-2024', '31Jan2024', '2024-Jan-31']],
    ['dotted names', ['Jan. 31, 2024', 'Wed., 31. Jan. 2024', '31 January 2024.']],
    [
      'weekdays',
      ['Wed Jan 31 2024', 'WEDNESDAY 31/01/2024', '2024-01-31 (Wed)', '31-01-2024 (Wed)'],
    ],
    ['ordinals', ['Wednesday, January 31st, 2024', 'the 31ST of January 2024', '31º Jan 2024']],
    ['CJK marks', ['2024年1月31日', '2024 年 01 月 31 号', '2024년 1월 31일', '1月31日2024年']],
    ['other digits', ['٢٠٢٤-٠١-٣١', '۲۰۲۴۰۱۳۱', '३१/१/२०२४', '２０２４／１／３１', '𝟹𝟷.𝟶𝟷.𝟸𝟶𝟸𝟺']],
    ['other spaces', [' 31 Jan 2024\r\n', '31\u00a0Jan\u202f2024', '31\t Jan\u30002024']],
    ['other dashes', ['2024–01–31', '31‑01‑2024', '2024−01−31', '31—Jan—2024']],
    ['invisible marks', ['\ufeff31/01/2024', '31\u200f/1\u200f/2024', '\u202a2024-01-31\u202c']],
    ['a time', ['1/31/2024 11:59 PM', '23:59 31.01.2024', '31 Jan 2024 23:00 -0800']],
    ['an era', ['31 January 2024 AD', 'January 31, 2024 C.E.']],
  ])('is read with %s', (_, texts) => {
    expect(texts.map(parseLocalDate)).toEqual(texts.map(() => '2024-01-31'));
  });

  test('is read in the digits of every script that Intl knows', () => {
    const systems = Intl.supportedValuesOf('numberingSystem').filter((one) => one !== 'hanidec');
    for (const numberingSystem of systems) {
      const { format } = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
      expect(parseLocalDate([31, 1, 2024].map(format).join('/'))).toBe('2024-01-31');
    }
  });
});

describe('the order of the fields', () => {
  test('is never guessed', async () => {
    await fc.assert(
      fc.property(
        anyDate,
        fc.constantFrom('/', '.', '-', ' '),
        fc.boolean(),
        (date, mark, isDmy) => {
          const { year, month, day } = date;
          const text = [...(isDmy ? [day, month] : [month, day]), pad(year, 4)].join(mark);
          expect(parseLocalDate(text, { order: isDmy ? 'DMY' : 'MDY' })).toBe(`${date}`);
          if (day > 12 || day === month) expect(parseLocalDate(text)).toBe(`${date}`);
          else expect(() => parseLocalDate(text)).toThrow(withCode('ambiguous'));
        },
      ),
    );
  });

  test('is asked for with both readings', () => {
    expect(() => parseLocalDate('03/04/2024')).toThrow(
      '"03/04/2024" could be 2024-04-03 (DMY) or 2024-03-04 (MDY); set order or locale',
    );
  });

  test.each([
    ['03/04/2024', { locale: 'en-US' }, '2024-03-04'],
    ['03/04/2024', { locale: 'en-GB' }, '2024-04-03'],
    ['03/04/2024', { locale: 'en-US', order: 'DMY' }, '2024-04-03'],
    ['31/01/2024', { locale: 'ja' }, '2024-01-31'],
    ['2024/03/04', { order: 'DMY' }, '2024-03-04'],
    ['2024/03/04', { locale: 'de' }, '2024-03-04'],
    ['3 Apr 2024', { order: 'MDY' }, '2024-04-03'],
    ['3rd 4 2024', { order: 'MDY' }, '2024-04-03'],
    ['Wed 03/04/2024', {}, '2024-04-03'],
  ])('of %s under %o gives %s', (text, options, expected) => {
    expect(parseLocalDate(text, options)).toBe(expected);
  });

  test.each([
    ['31/01/2024', { order: 'MDY' }, 'out-of-range'],
    ['31/01/2024', { locale: 'en-US' }, 'out-of-range'],
    ['31/01/2024', { order: 'YMD' }, 'out-of-range'],
    ['2024/31/01', {}, 'out-of-range'],
    ['03/04/2024', { locale: 'ja' }, 'ambiguous'],
    ['Mon 03/04/2024', { order: 'DMY' }, 'ambiguous'],
  ])('of %s under %o is %s', (text, options, code) => {
    expect(() => parseLocalDate(text, options)).toThrow(withCode(code));
  });
});

describe('a short year', () => {
  test('falls in the hundred years from firstYear', async () => {
    await fc.assert(
      fc.property(fc.nat(9900), fc.nat(99), (firstYear, later) => {
        const year = pad(firstYear + later, 4);
        const text = `31/01/${year.slice(2)}`;
        expect(parseLocalDate(text, { order: 'DMY', firstYear })).toBe(`${year}-01-31`);
      }),
    );
  });

  test.each([
    ['31-Jan-24', { order: 'DMY' }, '2024-01-31'],
    ['31-Jan-24', { order: 'MDY' }, '2024-01-31'],
    ['31-Jan-24', { locale: 'en-US' }, '2024-01-31'],
    ['31-Jan-24', { order: 'YMD' }, '2031-01-24'],
    ['31 jan. 24', { locale: 'sv' }, '2024-01-31'],
    ['31-Jan-99', {}, '1999-01-31'],
    ['Jan 31, 24', {}, '2024-01-31'],
    ["31 Jan '24", {}, '2024-01-31'],
    ["31/01/'24", { order: 'YMD' }, '2024-01-31'],
    ['24年1月31日', {}, '2024-01-31'],
    ['230815', { order: 'YMD' }, '2023-08-15'],
    ['150823', { order: 'DMY' }, '2023-08-15'],
    ['15 March 44 AD', { firstYear: 0 }, '0044-03-15'],
    ['15 March 44 AD', { firstYear: 1950 }, '2044-03-15'],
    ['25 December 800 AD', {}, '0800-12-25'],
    ['0001-02-29 BC', {}, '0000-02-29'],
  ])('in %s under %o gives %s', (text, options, expected) => {
    expect(parseLocalDate(text, { firstYear: 1950, ...options })).toBe(expected);
  });

  test.each([
    ['31-Jan-24', {}, /two-digit year; set firstYear/],
    ['1/31/24', { order: 'MDY' }, /two-digit year; set firstYear/],
    ['31-Jan-24', { firstYear: 1950 }, /2024-01-31 \(DMY\) or 2031-01-24 \(YMD\)/],
    ['31-Jan-24', { firstYear: 1950, locale: 'ja' }, /set order$/],
    ['30-Feb-24', { firstYear: 1950 }, /may be an impossible date in another order/],
    ['230815', {}, /a date or a time; to read a date, set order and firstYear/],
    ['991231', { firstYear: 1950 }, /to read a date, set order$/],
    ['991231', { order: 'YMD' }, /to read a date, set firstYear$/],
    ['1022024', { order: 'DMY' }, /lost its leading zero/],
  ])('in %s under %o is ambiguous', (text, options, message) => {
    expect(() => parseLocalDate(text, options)).toThrow(withCode('ambiguous'));
    expect(() => parseLocalDate(text, options)).toThrow(message);
  });
});

test('a weekday must be that of the date', async () => {
  const names = ['Mon', 'Tuesday', 'Wed', 'Thurs', 'Friday', 'Sat', 'Sunday'];
  await fc.assert(
    fc.property(anyDate, fc.nat(6), (date, index) => {
      const read = () => parseLocalDate(`${names[index]}, ${date}`);
      if (date.dayOfWeek === index + 1) expect(read()).toBe(`${date}`);
      else expect(read).toThrow(withCode('ambiguous'));
    }),
  );
  expect(() => parseLocalDate('Monday, January 31, 2024')).toThrow(
    '2024-01-31 is a Wednesday, but "Monday, January 31, 2024" says Monday',
  );
});

describe.each([
  ['out-of-range', ['31/02/2024', '2/30/2024', '29 Feb 1900', '0/1/2024', '13/13/2024']],
  ['out-of-range', ['0000-00-00', '1 Jan 10000', '0044-03-15 BC', '2024年13月1日']],
  ['missing-part', ['Jan 2024', 'January 31', '3/4', '2024-01', '10:20', '9 PM']],
  ['unreadable', ['', ' ', '2024', 'today', 'infinity', 'Wednesday', '31 janvier 2024']],
  [
    'unreadable',
    ['31/01/2024 x', 'due 31/01/2024', '31/01/2024 5', '31 Jan 2024 at', '31 Janx 2024'],
  ],
  [
    'unreadable',
    ['31/01/2024 PM', '31 Jan Feb 2024', 'Jan 5-7 2024', '2st Jan 2024', '(31 Jan 2024'],
  ],
  ['unreadable', ['-2024-01-31', 'Jan 31 -0001', '31//01/2024', '31/01/2024-', '2024-01-31-15:00']],
  ['unreadable', ['1.2.3', '192.168.1.1', '1,234.5', 'Jan 10-12', '1²/1/2024', '3\u200e1/1/2024']],
  ['unreadable', ['113年1月31日', '6年1月31日', '1/2024/31', '45322']],
])('%s', (code, texts) => {
  test.each(texts)('is the error for %j', (text) => {
    expect(() => parseLocalDate(text, { firstYear: 1950 })).toThrow(withCode(code));
  });
});

test.each([
  ['31 janvier 2024', '"janvier" is left over; if it is a name in another language, set locale'],
  ['45322.75', 'use fromSpreadsheetSerial'],
  ['2/30/2024', '2024-02 has 29 days, so "2/30/2024" is not a date'],
])('the error for %s names its cause', (text, message) => {
  expect(() => parseLocalDate(text)).toThrow(message);
});

test.each(['15 March 44 AD', '5 March 14 AD'])('the era of %s gives no century', (text) => {
  expect(() => parseLocalDate(text)).toThrow('has a two-digit year; set firstYear');
});

test.each([
  ['24/1/5', { locale: 'en-GB' }],
  ['24 Jan 5', { locale: 'en-GB' }],
  ['24 Jan 5', { order: 'DMY' }],
  ['5 Jan 24', { order: 'YMD' }],
  ['3/24/24', { locale: 'ja' }],
])('a one-digit year does not turn %s round under %o', (text, options) => {
  expect(() => parseLocalDate(text, { ...options, firstYear: 1950 })).toThrow('has a 1-digit year');
});
