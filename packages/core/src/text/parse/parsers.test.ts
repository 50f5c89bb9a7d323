import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import * as core from '../../main/index.ts';
import { parseDuration } from '../duration/parse-duration.ts';
import {
  fromSpreadsheetSerial,
  inferOrder,
  parseInstant,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseOffsetDateTime,
} from '../index.ts';

const PAIRS = [
  [parseLocalDate, core.toLocalDateString, core.isLocalDateString],
  [parseLocalTime, core.toLocalTimeString, core.isLocalTimeString],
  [parseLocalDateTime, core.toLocalDateTimeString, core.isLocalDateTimeString],
  [parseOffsetDateTime, core.toOffsetDateTimeString, core.isOffsetDateTimeString],
];

const joined = (...choices) =>
  fc.tuple(...choices.map((one) => fc.constantFrom(...one))).map((parts) => parts.join(''));

test('all that the ISO reader takes is read the same', async () => {
  const isoText = joined(
    ['', ' ', '\ufeff'],
    [
      '2016-12-31',
      '20161231',
      '2016-W52-6',
      '2016W526',
      '2016-366',
      '2016366',
      '+002016-12-31',
      '',
    ],
    ['', 'T10', 't1020', ' 10:20', 'T10:20:30,5', 'T24:00:00', 'T23:59:60', '102030', '10:20'],
    ['', 'Z', 'z', '+01', '-0500', ' −05:00', '-05:00', '+05:53:28'],
    ['', '[Europe/Paris]', '[UTC][u-ca=hebrew]', '[+01:00]'],
  );
  const anyOptions = fc.constantFrom({}, { timeZone: 'Asia/Tokyo' }, { offset: 'use' });
  await fc.assert(
    fc.property(
      isoText,
      anyOptions,
      fc.constantFrom(...PAIRS),
      (text, options, [parse, convert]) => {
        const { value } = core.tryConvert(convert, text, options);
        fc.pre(value !== undefined);
        expect(parse(text, options)).toBe(value);
      },
    ),
  );
});

test('any text gives a valid string or a DateStringError', async () => {
  const piece = fc.constantFrom(
    ...`1 03 31 24 2024 0000 230815 10:20 9.45 Jan mar Tue PM BC UTC EST IST +0200 -5 st de T 年 月 日 時 午後 / - . , : ( ) ' Asia/Tokyo`.split(
      ' ',
    ),
    ...'     ',
  );
  const anyText = fc.oneof(
    fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join('')),
    fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(' ')),
    fc.string({ unit: 'binary' }),
  );
  const anyOptions = fc.constantFrom(
    {},
    { locale: 'es', firstYear: 1950 },
    { locale: 'ja', order: 'YMD' },
  );
  await fc.assert(
    fc.property(anyText, anyOptions, (text, options) => {
      for (const [parse, , isValid] of PAIRS) {
        const { value, error } = core.tryConvert(parse, text, options);
        expect(isValid(value) || error instanceof core.DateStringError).toBe(true);
      }
    }),
  );
});

test('text may have 256 characters and no more', () => {
  expect(parseLocalDate('31 Jan 2024'.padEnd(256))).toBe('2024-01-31');
  expect(() => parseLocalDate('31 Jan 2024'.padEnd(257))).toThrow(withCode('too-long'));
});

test('a text full of words with two meanings is refused', () => {
  expect(() => parseLocalDate('am '.repeat(85), { locale: 'cy' })).toThrow(withCode('unreadable'));
});

test.each([[null], [undefined], [45322], [new Date(0)], [['2024-01-31']]])(
  '%o is not text',
  (input) => {
    expect(() => parseLocalDate(input)).toThrow(withCode('unsupported-input'));
  },
);

test.each([
  ['de', 'unsupported-input'],
  [null, 'unsupported-input'],
  [{ dayFirst: true }, 'unsupported-input'],
  [{ order: 'dmy' }, 'unsupported-input'],
  [{ locale: 'en_US' }, 'unsupported-input'],
  [{ locale: 'zz' }, 'unsupported-input'],
  [{ locale: '' }, 'unsupported-input'],
  [{ locale: ['de'] }, 'unsupported-input'],
  [{ disambiguation: 'first' }, 'unsupported-input'],
  [{ firstYear: '1950' }, 'unsupported-input'],
  [{ firstYear: 1950.5 }, 'out-of-range'],
  [{ firstYear: 9901 }, 'out-of-range'],
  [{ year: 10_000 }, 'out-of-range'],
  [{ year: '2022' }, 'unsupported-input'],
  [{ timeZone: 'Mars/Olympus' }, 'unknown-time-zone'],
])('the options %o are refused, for ISO text too', (options, code) => {
  expect(() => parseOffsetDateTime('2024-01-31T10:20Z', options)).toThrow(withCode(code));
});

test('parseInstant gives the instant in UTC', () => {
  expect(parseInstant('Tue, 15 Aug 2023 10:20:30 +0200')).toBe('2023-08-15T08:20:30.000Z');
  expect(parseInstant('15 Aug 2023 10:20', { timeZone: 'Asia/Tokyo' })).toBe(
    '2023-08-15T01:20:00.000Z',
  );
  expect(() => parseInstant('15 Aug 2023 10:20 IST')).toThrow(withCode('ambiguous'));
  expect(() => parseInstant('10:20 UTC')).toThrow(withCode('missing-part'));
});

test.each([
  ['PT17H', 'is a duration'],
  ['-P1Y2M', 'is a duration'],
  ['1h 30m', 'is a duration'],
  ['3 days', 'is a duration'],
  ['2023-W09', 'is an ISO week, not a date; add a weekday, as in "2023-W09-1"'],
  ['2023w09', '"2023W091"'],
  ['5–7 June 2022', 'if it is a span'],
])('the error for %s says what it is', (text, message) => {
  expect(() => parseLocalTime(text)).toThrow(message);
});

test.each([
  () => parseLocalDate('31/01/2024', 'DD/MM/YYYY'),
  () => parseLocalDate('31/01/2024', { order: 'DMY' }, { timeZone: 'UTC' }),
  () => parseLocalDate('31/01/2024', undefined, 'de'),
  () => inferOrder(['31/01/2024'], {}, { locale: 'de' }),
  () => fromSpreadsheetSerial(45322, {}, { system: 1904 }),
  () => parseDuration('90 min', 'hours'),
  () => parseDuration('90 min', { locale: 'de' }),
])('no option is ignored: %s', (work) => {
  expect(work).toThrow(withCode('unsupported-input'));
});

test.each([
  [parseLocalDate, '31 Jan 2024', '2024-01-31'],
  [inferOrder, ['31/01/2024'], 'DMY'],
  [fromSpreadsheetSerial, '45322', '2024-01-31T00:00:00'],
  [parseDuration, '90 min', 'PT90M'],
])('what a callback is handed unasked is ignored: %#', (read, input, expected) => {
  expect([input].map(read)).toEqual([expected]);
  expect(read(input, 'key', new Map([['key', input]]))).toBe(expected);
  expect(read(input, { addIssue() {} })).toBe(expected);
});
