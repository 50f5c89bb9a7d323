import { expect, test, vi } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { tryConvert } from '../../main/index.ts';
import {
  fromSpreadsheetSerial,
  inferOrder,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseYearMonth,
} from '../index.ts';

test.each([
  ['07062022', { order: 'DMY' }, '2022-06-07'],
  ['06072022', { locale: 'en-US' }, '2022-06-07'],
  ['07062022 16:45', { order: 'DMY' }, '2022-06-07'],
  ['20220607', { order: 'DMY' }, '2022-06-07'],
  ['20220607 4:45 PM', {}, '2022-06-07'],
  ['07062022', {}, 'error:ambiguous'],
  ['31022022', { order: 'DMY' }, 'error:out-of-range'],
  ['20120230', { order: 'DMY' }, 'error:out-of-range'],
])('the eight digits %s under %o give %s', (text, options, expected) => {
  expect(outcome(() => parseLocalDate(text, options))).toBe(expected);
});

test.each([
  ['07062022', {}, true],
  ['12312022 16:45', {}, true],
  ['20221307', {}, false],
  ['31022022', {}, false],
  ['07062022', { order: 'YMD' }, false],
])('the refusal of %s under %o names order: %s', (text, options, isNamed) => {
  const { error } = tryConvert(parseLocalDate, text, options);
  expect(error.message.endsWith('set order')).toBe(isNamed);
});

test('a column in any form shows its order', () => {
  expect(inferOrder(['07062022', '25062022'])).toBe('DMY');
  expect(inferOrder(['6/25/2022 @ 16:45'])).toBe('MDY');
});

test('a column that shows no order is ambiguous in any form, and says why', () => {
  const column = ['6/7/2022 @ 16:45'];
  expect(outcome(() => inferOrder(column))).toBe('error:ambiguous');
  expect(() => inferOrder(column)).toThrow('fits DMY and MDY');
});

test.each([
  ['0745', '07:45:00'],
  ['0607', '06:07:00'],
  ['745', '07:45:00'],
  ['745pm', '19:45:00'],
  ['1645 hrs', '16:45:00'],
  ['9:5', '09:05:00'],
  ['16h45', '16:45:00'],
  ['16h45min08s', '16:45:08'],
  ['noon', '12:00:00'],
  ['12 noon', '12:00:00'],
  ['Midnight', '00:00:00'],
  ['12:00 midnight', '00:00:00'],
  ['0745 hours', '07:45:00'],
  ['7:45 in the morning', '07:45:00'],
  ['7:45 in the evening', '19:45:00'],
  ['3時半', '03:30:00'],
  ['오후 4시 반', '16:30:00'],
  ['2460', 'error:out-of-range'],
  ['3 noon', 'error:out-of-range'],
  ['2 h', 'error:unreadable'],
  ['in 2 h 30', 'error:unreadable'],
])('the time %s is %s', (text, expected) => {
  expect(outcome(() => parseLocalTime(text))).toBe(expected);
});

test.each([
  ['17.06.2022 16.45', '16:45'],
  ['17/06/2022 16h45', '16:45'],
  ['17 June 2022 0745', '07:45'],
  ['17 June 2022 at 1645', '16:45'],
  ['17 June 2022 | 4:45 PM', '16:45'],
  ['17 June 2022 at noon', '12:00'],
  ['midnight on 17 June 2022', '00:00'],
  ['4:45 PM · Jun 17, 2022', '16:45'],
  ['17_06_2022_16:45', '16:45'],
  ['17.06.2022 - 16.45', '16:45'],
  ['17 June 2022 2015', '20:15'],
  ['20220617-16:45:00', '16:45'],
  ['D:202206171645+0200', '16:45'],
  ['2022-06-17 16:45 MESZ', '16:45'],
  ['2022 June 17 noon', '12:00'],
])('%s is at %s', (text, time) => {
  expect(parseLocalDateTime(text)).toBe(`2022-06-17T${time}:00`);
});

test.each([
  ['pl', 'o godz. 16:45', '16:45:00'],
  ['id', 'pkl. 16.45', '16:45:00'],
  ['uk', 'о 16 год 45 хв', '16:45:00'],
  ['vi', '16g45', '16:45:00'],
  ['ar', '4:45 مساء', '16:45:00'],
  ['ur', 'شام 4:45 بجے', '16:45:00'],
  ['te', 'సాయంత్రం 4:45 గంటలకు', '16:45:00'],
  // A little outside the period's bounds.
  ['zh', '早上8点', '08:00:00'],
  ['zh', '中午1点', '13:00:00'],
  ['de', '4 Uhr morgens', '04:00:00'],
  ['ar', '4:45 مساءً', '16:45:00'],
  // The half of the day is in doubt, or the day.
  ['de', '6 Uhr nachts', 'error:out-of-range'],
  ['es', '2:00 de la noche', 'error:out-of-range'],
  ['zh', '晚上12点', 'error:out-of-range'],
  ['ru', '2022 г.', 'error:unreadable'],
])('in %s, the time %s is %s', (locale, text, expected) => {
  expect(outcome(() => parseLocalTime(text, { locale }))).toBe(expected);
});

test.each([
  [undefined, '17 June 2022 - 2023'],
  [undefined, '17.06.2022 - 18.06'],
  [undefined, 'No. 17/2022'],
  ['ru', 'по 20 июня 2022'],
  ['vi', 'từ 14/6/2022'],
  ['uk', 'по 20 червня 2022'],
  ['pl', 'po 20 czerwca 2022'],
  ['fr', 'au 17 2022'],
])('in %s, %s only looks like one date', (locale, text) => {
  expect(outcome(() => parseLocalDateTime(text, { locale }))).toBe('error:unreadable');
});

test.each([
  ['03/04/2024 noon', {}, 'ambiguous'],
  ['03/04/2024 16.45', {}, 'ambiguous'],
  ['14010327164508', { locale: 'fa' }, 'ambiguous'],
  ['1401-03-27_16-45-08', { locale: 'fa' }, 'ambiguous'],
  ['le 30 février 2024', { locale: 'fr' }, 'out-of-range'],
  ['15 Aug 2023 25:20 CEST', {}, 'out-of-range'],
  ['15 Aug 2023 25:20 IST', { timeZone: 'UTC' }, 'out-of-range'],
  ['31 Feb 2023 10:20 CEST', {}, 'out-of-range'],
  ['le 7 juin', { locale: 'fr' }, 'missing-part'],
])('the code for %s under %o describes its fault: %s', (text, options, code) => {
  expect(outcome(() => parseLocalDateTime(text, options))).toBe(`error:${code}`);
});

test.each(['th', 'fa'])('a file name keeps its doubt under the calendar of %s', (locale) => {
  expect(outcome(() => parseLocalDateTime('2022-06-07 16-10', { locale }))).toBe('error:ambiguous');
});

test.each([
  [undefined, '7 De 2022', '12'],
  ['hi', '7 फरवरी 2022', '02'],
  ['hi', '7 सितम्बर 2022', '09'],
  ['ar', '7 ابريل 2022', '04'],
  ['id', '7 Agt 2022', '08'],
  [undefined, '7 Septem 2022', '09'],
  [undefined, 'Mo 7 Febr 2022', '02'],
  ['ru', '7 ноя 2022', '11'],
  ['fr', '7 juil 2022', '07'],
  ['fr', '7 aou 2022', '08'],
  ['de', '7. Mrz 2022', '03'],
  ['es', '7 setiembre 2022', '09'],
  ['es', '7 set 2022', '09'],
])('in %s, %s is in month %s', (locale, text, month) => {
  expect(parseLocalDate(text, { locale })).toBe(`2022-${month}-07`);
});

test('a start that two months share is refused with both', () => {
  expect(() => parseLocalDate('7 jui 2022', { locale: 'fr' })).toThrow('could be juin or juillet');
  expect(() => parseLocalDate('7 Ju 2022')).toThrow('could be June or July');
});

test.each([
  ['en', 'on the 7th day of June, 2022', 'before 7 June 2022'],
  ['zh', '于2022年6月7日', '2022年6月7日前'],
  ['hi', '7 जून 2022 को', '7 जून 2022 तक'],
  ['es', 'el día 7 de junio del 2022', 'hasta el 7 de junio de 2022'],
  ['fr', 'le 7 juin 2022 à midi', 'avant le 7 juin 2022'],
  ['ar', 'يوم 7 يونيو عام 2022', 'قبل 7 يونيو 2022'],
  ['bn', '৭ই জুন ২০২২ তারিখে', '৭ জুন ২০২২ পর্যন্ত'],
  ['pt', 'no dia 7 de junho de 2022 às 16h', 'até 7 de junho de 2022'],
  ['ru', '7-го июня 2022 года', 'до 7 июня 2022 года'],
  ['ur', '7 جون 2022ء کو', '7 جون 2022 تک'],
  ['id', 'pada tanggal 7 Juni 2022', 'sebelum 7 Juni 2022'],
  ['de', 'Dienstag, den 7. Juni 2022', 'bis 7. Juni 2022'],
  ['ja', '2022年6月7日に', '2022年6月7日まで'],
  ['mr', '7 जून 2022 रोजी', '7 जून 2022 पर्यंत'],
  ['te', '7 జూన్ 2022 న', '7 జూన్ 2022 వరకు'],
  ['tr', "7 Haziran 2022'de", "7 Haziran 2022'ye kadar"],
  ['ta', '7 ஜூன் 2022 அன்று', '7 ஜூன் 2022 வரை'],
  ['vi', 'vào ngày 7 tháng 6 năm 2022', 'trước ngày 7 tháng 6 năm 2022'],
  ['ko', '2022년 6월 7일에', '2022년 6월 7일까지'],
  ['it', 'il 7 giugno del 2022', 'entro il 7 giugno 2022'],
])('in %s, %s is a date and %s is not', (locale, plain, bounded) => {
  expect(parseLocalDate(plain, { locale })).toBe('2022-06-07');
  expect(outcome(() => parseLocalDate(bounded, { locale }))).toBe('error:unreadable');
});

test.each([
  ['June 2022', {}, '2022-06'],
  ['6/2022', {}, '2022-06'],
  ['2022.06', {}, '2022-06'],
  ['202206', {}, '2022-06'],
  ['202206', { firstYear: 1950 }, '2022-06'],
  ['de 2022', { locale: 'fr' }, 'error:unreadable'],
  ['06/07', { firstYear: 1950, locale: 'en-GB' }, '2007-06'],
  ['06/07', { firstYear: 1950, locale: 'ja' }, '2006-07'],
  ['2022-06Z', {}, '2022-06'],
  ['2022年6月', { locale: 'ja' }, '2022-06'],
  ['junio de 2022', { locale: 'es' }, '2022-06'],
  ['17/06/2022', {}, '2022-06'],
  ['Jun-22', { firstYear: 1950 }, '2022-06'],
  ['06/07', { firstYear: 1950, order: 'MDY' }, '2007-06'],
  ['06/07', { firstYear: 1950 }, 'error:ambiguous'],
  ['June 22', {}, 'error:ambiguous'],
  ['22 June', { firstYear: 1950 }, 'error:missing-part'],
  ['13/2022', {}, 'error:out-of-range'],
  ['6/2565', { locale: 'th' }, 'error:ambiguous'],
])('the year-month %s under %o is %s', (text, options, expected) => {
  expect(outcome(() => parseYearMonth(text, options))).toBe(expected);
});

test.each([
  [() => parseLocalDate('7 foo 2022', { locale: 'de' }), /"foo" is left over$/],
  [() => parseLocalDate(1654620308), /use fromEpoch$/],
  [() => parseLocalDate(1654620308000n), /use fromEpoch$/],
  [() => parseLocalDate(45322), /use fromSpreadsheetSerial$/],
  [() => parseLocalDate(0.25), /is not text$/],
  [() => fromSpreadsheetSerial(0.25), /a time with no date/],
  [() => fromSpreadsheetSerial(1654620308), /use fromEpoch$/],
])('the advice can be followed: %#', (work, message) => {
  expect(work).toThrow(message);
});

test('a locale that has only stand-ins for its months is missing', () => {
  const { DateTimeFormat } = Intl;
  // What Chromium prints for Kazakh; the slow checks ask Chromium itself.
  const format = vi.spyOn(DateTimeFormat.prototype, 'format', 'get').mockReturnValue(() => 'M01');
  try {
    expect(outcome(() => parseLocalDate('05.03.24', { locale: 'kk', firstYear: 1950 }))).toBe(
      'error:unsupported-input',
    );
  } finally {
    format.mockRestore();
  }
});

test('a time cannot move to timeZone without a date', () => {
  const options = { timeZone: 'Asia/Tokyo' };
  expect(outcome(() => parseLocalTime('16h45 UTC', options))).toBe('error:missing-part');
  expect(parseLocalTime('16h45', options)).toBe('16:45:00');
});
