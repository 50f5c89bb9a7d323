import { expect, test } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { display, format, parseLocalDateTime, parseMonthDay, parseYearMonth } from '../index.ts';

test.each([
  ['Feb 29', {}, '02-29'],
  ['the 3rd of February', {}, '02-03'],
  ['Tue, Feb 3', {}, '02-03'],
  ['2月3日', {}, '02-03'],
  ['25/12', {}, '12-25'],
  ['3.2.', { locale: 'de' }, '02-03'],
  ['3/2', { locale: 'en-US' }, '03-02'],
  ['3/2', { locale: 'sv' }, '02-03'],
  ['3/2', { order: 'YMD' }, '03-02'],
  ['3/2', { locale: 'th' }, '02-03'],
  ['03-02', {}, '03-02'],
  ['03-02', { order: 'DMY' }, '02-03'],
  ['--03-02', { order: 'DMY' }, '03-02'],
  ['31 January 2024 10:20', {}, '01-31'],
  ['3/2', {}, 'error:ambiguous'],
  ['3/2', { locale: 'fa' }, 'error:ambiguous'],
  ['Feb 30', {}, 'error:out-of-range'],
  ['Feb 29', { year: 2023 }, 'error:out-of-range'],
  ['June 2022', {}, 'error:missing-part'],
  ['10:20', {}, 'error:missing-part'],
  ['10–12', { order: 'DMY' }, 'error:unreadable'],
  ['10.-12.', { order: 'DMY' }, 'error:unreadable'],
  ['1,5', { order: 'DMY' }, 'error:unreadable'],
])('the month-day %s under %o is %s', (text, options, expected) => {
  expect(outcome(() => parseMonthDay(text, options))).toBe(expected);
});

test.each([
  ['Jun  7 16:45:08', {}, '2022-06-07T16:45:08'],
  ['Tue Jun 7 4pm', {}, '2022-06-07T16:00:00'],
  ['3.2.', { locale: 'de' }, '2022-02-03T00:00:00'],
  ['3.2. 16.45', { locale: 'fi' }, '2022-02-03T16:45:00'],
  ['--06-07', {}, '2022-06-07T00:00:00'],
  ['06-07 16:45', { order: 'MDY' }, '2022-06-07T16:45:00'],
  ['Jun 7 23:00 UTC', { timeZone: 'Asia/Tokyo' }, '2022-06-08T08:00:00'],
  ['7 June 1999', {}, '1999-06-07T00:00:00'],
  ['06-07', {}, 'error:ambiguous'],
  ['7 June 99', {}, 'error:ambiguous'],
  ['Mon Jun 7', {}, 'error:ambiguous'],
  ['Feb 29', {}, 'error:out-of-range'],
  ['--02-29', {}, 'error:out-of-range'],
  ['16:45', {}, 'error:missing-part'],
  ['17.06 18.06', { order: 'DMY' }, 'error:unreadable'],
])('with the year 2022, %s under %o is %s', (text, options, expected) => {
  expect(outcome(() => parseLocalDateTime(text, { year: 2022, ...options }))).toBe(expected);
});

test('a date with no year names the option', () => {
  expect(() => parseLocalDateTime('Jun 7 16:45')).toThrow('has no year; write one, or set year');
});

test.each([
  ['June', { year: 2022 }, '2022-06'],
  ['June 15', { year: 2022 }, '2022-06'],
  ['June 15', { year: 2022, firstYear: 1950 }, 'error:ambiguous'],
  ['062012', {}, 'error:ambiguous'],
  ['122012', { order: 'MDY' }, '2012-12'],
  ['062022', { locale: 'de' }, '2022-06'],
  ['062012', { order: 'YMD' }, '0620-12'],
  ['120612', { order: 'DMY' }, 'error:ambiguous'],
  ['201206', { order: 'DMY' }, '2012-06'],
  ['2011–12', {}, 'error:unreadable'],
  ['2022–06', {}, '2022-06'],
])('the year-month %s under %o is %s', (text, options, expected) => {
  expect(outcome(() => parseYearMonth(text, options))).toBe(expected);
});

test.each(['el', 'pl', 'ca', 'eu', 'gd', 'hy', 'lt', 'vi', 'ko'])(
  'a year-month or a month-day that is printed in %s is read back',
  (locale) => {
    for (let month = 1; month <= 12; month++) {
      const yearMonth = `2022-${`${month}`.padStart(2, '0')}`;
      const monthDay = `${yearMonth.slice(5)}-25`;
      const texts = [
        display(yearMonth, locale),
        ...['long', 'short'].map((width) =>
          display(yearMonth, locale, { year: 'numeric', month: width }),
        ),
        ...['MMMM YYYY', 'MMM YYYY'].map((pattern) => format(yearMonth, pattern, { locale })),
      ];
      for (const text of texts) expect(parseYearMonth(text, { locale }), text).toBe(yearMonth);
      expect(parseMonthDay(display(monthDay, locale), { locale })).toBe(monthDay);
    }
  },
);
