import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { parseLocalDate, parseLocalTime, parseOffsetDateTime } from '../index.ts';
import { languageOf } from './language/language.ts';

const LOCALES =
  `en-US en-GB en-CA de fr fr-CA es pt-BR it ca eu nl sv da fi lv lt pl cs hu bg el ru uk
  tr he ar-EG fa-u-ca-gregory hi bn th-u-ca-gregory my vi id mn cy ja ko zh-CN zh-TW`.split(/\s+/);

const DAY = { year: 'numeric', month: 'numeric', day: 'numeric' };
const DATE_STYLES = [
  DAY,
  { ...DAY, month: '2-digit', day: '2-digit' },
  { ...DAY, month: 'short', weekday: 'short' },
  { ...DAY, month: 'long', era: 'short' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
];
const TIME_STYLES = [
  { dateStyle: 'full', timeStyle: 'long' },
  { dateStyle: 'long', timeStyle: 'long', timeZone: 'Etc/GMT+3' },
  { dateStyle: 'long', timeStyle: 'medium', hour12: true },
  { ...DAY, hour: 'numeric', minute: 'numeric', second: 'numeric' },
];

const anyInstant = fc
  .integer({ min: Date.UTC(1600, 0, 2) / 1000, max: Date.UTC(9999, 11, 31) / 1000 })
  .map((seconds) => new Date(seconds * 1000));

test.each(LOCALES)('what Intl prints in %s reads back', async (locale) => {
  const formatOf = (style) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style }).format;
  const dateFormats = DATE_STYLES.map(formatOf);
  const timeFormats = TIME_STYLES.map(formatOf);
  await fc.assert(
    fc.property(anyInstant, (date) => {
      const iso = date.toISOString();
      for (const format of dateFormats) {
        const text = format(date);
        for (const cased of [text, text.toLocaleUpperCase(locale)]) {
          expect(parseLocalDate(cased, { locale }), cased).toBe(iso.slice(0, 10));
        }
      }
      for (const format of timeFormats) {
        const read = parseOffsetDateTime(format(date), { locale, timeZone: 'UTC' });
        expect(read, format(date)).toBe(`${iso.slice(0, 19)}Z`);
      }
    }),
    { numRuns: 30 },
  );
});

describe('a date in a locale', () => {
  test.each([
    ['de', '3. März 2024', '2024-03-03'],
    ['de', '3 March 2024', '2024-03-03'],
    ['fr', '1er fevrier 2024', '2024-02-01'],
    ['pl', '5 marzec 2024', '2024-03-05'],
    ['es', 'mar, 5 mar 2024', '2024-03-05'],
    ['es', 'mar 2 ene 2024', '2024-01-02'],
    ['es', 'mar 2/1/2024', '2024-01-02'],
    ['vi', 'Thứ 3, 5 tháng 11, 2024', '2024-11-05'],
    ['vi', 'tháng 03 5 2024', '2024-03-05'],
    ['ja', '2014/2/10(月)', '2014-02-10'],
    ['cs', 'út 11. 3. 2003', '2003-03-11'],
    ['th', '5 มีนาคม ค.ศ. 2024', '2024-03-05'],
    ['th', '2024-03-05', '2024-03-05'],
    ['fa', '۵ مارس ۲۰۲۴', '2024-03-05'],
    ['ckb', '١ی کانوونی دووەمی ٢٠٠١', '2001-01-01'],
    ['ky', '2024-25-03', '2024-03-25'],
    ['sk', 'st 3. 1. 2024', '2024-01-03'],
    ['sk', 'ŠT 4. 1. 2024', '2024-01-04'],
    ['sk', 's\u030ct 4. 1. 2024', '2024-01-04'],
    ['ca', 'dc., 31 de gen. 2024', '2024-01-31'],
    ['ca', '1 de febr. 2024 dC', '2024-02-01'],
    ['ar', '5/3/24 م', '2024-03-05'],
    ['de', 'am 5. März 2024', '2024-03-05'],
  ])('%s: %s is %s', (locale, text, expected) => {
    expect(parseLocalDate(text, { locale, firstYear: 1950 })).toBe(expected);
  });

  test.each([
    ['th', '5/3/2567', 'ambiguous'],
    ['th', '5 มีนาคม 2567', 'ambiguous'],
    ['th', '๒๕๖๗-๐๓-๐๕', 'ambiguous'],
    ['th-u-ca-gregory', '5 มีนาคม พ.ศ. 2567', 'unreadable'],
    ['fa', '۱۴۰۲/۱۲/۱۵', 'ambiguous'],
    ['fa', '۱۵ اسفند ۱۴۰۲', 'unreadable'],
    ['en-u-ca-hebrew', '6/25/5784', 'ambiguous'],
    ['ja', '令和6年1月31日', 'unreadable'],
    ['ja', '2014/2/11(月)', 'ambiguous'],
    ['ja', '2014/2/11(日)', 'ambiguous'],
    ['ky', '2024-05-03', 'ambiguous'],
    ['es', 'mar, 6 mar 2024', 'ambiguous'],
    ['sk', 'št 3. 1. 2024', 'ambiguous'],
    ['sk', 'st 4. 1. 2024', 'ambiguous'],
    ['az', '3 yan 2024, C.', 'ambiguous'],
    ['ca', 'dc., 1 de febr. 2024', 'ambiguous'],
    ['nn', 'on. 1. feb. 2024', 'ambiguous'],
    ['es', 'mar 15/03', 'missing-part'],
    ['es', '5 de marzo de 2024 de', 'unreadable'],
    ['vi', 'tháng 12 2024', 'missing-part'],
    ['vi', '5 tháng 13 2024', 'unreadable'],
    ['de', '15. März 44 v. Chr.', 'out-of-range'],
  ])('%s: %s is %s', (locale, text, code) => {
    expect(() => parseLocalDate(text, { locale, firstYear: 1950 })).toThrow(withCode(code));
  });

  test('with another calendar is refused with the remedy', () => {
    expect(() => parseLocalDate('5/3/2024', { locale: 'th' })).toThrow(
      'buddhist calendar, which is not supported; if it is Gregorian, set locale to "th-u-ca-gregory"',
    );
  });
});

test.each([
  ['es', '3:04 p. m.', '15:04:00'],
  ['es', '11:30 de la noche', '23:30:00'],
  ['en', '12:25 in the afternoon', '12:25:00'],
  ['en', '12 noon', '12:00:00'],
  ['en', "9 o'clock", '09:00:00'],
  ['hi', '9 बजे', '09:00:00'],
  ['ar', '٣:٠٤ م', '15:04:00'],
  ['tr', 'ÖS 3:04', '15:04:00'],
  ['zh', '晚上8:30', '20:30:00'],
  ['zh', '凌晨12:30', '00:30:00'],
  ['cy', '12:04 am', '00:04:00'],
  ['fi', '15.04', '15:04:00'],
  ['fr', '15h04', '15:04:00'],
  ['de', '15.04 Uhr', '15:04:00'],
])('the time in %s %s is %s', (locale, text, expected) => {
  expect(parseLocalTime(text, { locale })).toBe(expected);
});

test('German `am` before a date does not turn noon into midnight', () => {
  const read = (text) => parseLocalTime(text, { locale: 'de' });
  expect(() => read('12:30 Uhr am 5. März 2024')).toThrow(withCode('ambiguous'));
  expect(read('15:30 Uhr am 5. März 2024')).toBe('15:30:00');
  expect(read('5. März 2024 um 12:30 AM UTC')).toBe('00:30:00');
});

test('an hour outside its day period is refused', () => {
  expect(() => parseLocalTime('9 in the afternoon', { locale: 'en' })).toThrow(
    withCode('out-of-range'),
  );
});

test('forty locales in turn are each learned once', () => {
  const first = LOCALES.map(languageOf);
  expect(LOCALES.length).toBeGreaterThanOrEqual(40);
  expect(LOCALES.filter((tag, index) => languageOf(tag) !== first[index])).toEqual([]);
});

describe('where Intl prints what was not asked for', () => {
  const { formatToParts } = Intl.DateTimeFormat.prototype;
  const changeParts = (change) => {
    const spy = vi.spyOn(Intl.DateTimeFormat.prototype, 'formatToParts');
    spy.mockImplementation(function (instant) {
      return formatToParts.call(this, instant).map(change);
    });
    onTestFinished(() => spy.mockRestore());
  };

  test('a locale whose dates show no order is refused', () => {
    changeParts((part) => (part.type === 'day' ? { ...part, type: 'unknown' } : part));
    const read = () => parseLocalDate('25/12/2024', { locale: 'en-x-noday' });
    expect(read).toThrow(withCode('unsupported-input'));
    expect(read).toThrow('does not show the parts of a date');
  });

  test("a zone's own name is not taken for the word for GMT", () => {
    changeParts((part) => (part.value === 'GMT+2' ? { ...part, value: 'EET' } : part));
    expect(parseOffsetDateTime('7 Jan 2022 10:20 EET', { locale: 'en-x-named' })).toBe(
      '2022-01-07T10:20:00+02:00',
    );
  });
});
