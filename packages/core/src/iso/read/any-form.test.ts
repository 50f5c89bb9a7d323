import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { canonical, offsetText, plainDateTime } from '../../../test/samples.ts';
import {
  toInstantString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toMonthDayString,
  toOffsetDateTimeString,
  toYearMonthString,
} from '../../main/index.ts';

const pad = (value: number, length: number) => String(value).padStart(length, '0');

it('reads every spelling of a value as Temporal reads the plain one', async () => {
  const spelling = fc.record({
    date: fc.constantFrom('calendar', 'signed', 'week', 'ordinal'),
    dash: fc.constantFrom('-', ''),
    colon: fc.constantFrom(':', ''),
    offsetColon: fc.constantFrom(':', ''),
    separator: fc.constantFrom('T', 't', ' '),
    point: fc.constantFrom('.', ','),
    minus: fc.constantFrom('-', '−', ' -', ' −'),
    plus: fc.constantFrom('+', ' +'),
    before: fc.constantFrom('', ' ', '\ufeff', '\t\n'),
    after: fc.constantFrom('', '\r\n', '[u-ca=hebrew]', '[!u-ca=iso8601][x-y=z]'),
  });
  await fc.assert(
    fc.property(plainDateTime, offsetText, spelling, (value, offset, style) => {
      fc.pre(value.yearOfWeek >= 0);
      const date = {
        calendar: [pad(value.year, 4), pad(value.month, 2), pad(value.day, 2)],
        signed: [`+${pad(value.year, 6)}`, pad(value.month, 2), pad(value.day, 2)],
        week: [pad(value.yearOfWeek, 4), `W${pad(value.weekOfYear, 2)}`, value.dayOfWeek],
        ordinal: [pad(value.year, 4), pad(value.dayOfYear, 3)],
      }[style.date].join(style.dash);
      const time = `${value.toPlainTime()}`.replaceAll(':', style.colon).replace('.', style.point);
      const zone = offset
        .replace(':', style.offsetColon)
        .replace('+', style.plus)
        .replace('-', style.minus);
      const text = style.before + date + style.separator + time + zone + style.after;
      expect(toOffsetDateTimeString(text)).toBe(canonical(value) + offset.replace(/.00:00/, 'Z'));
    }),
  );
});

it.each([
  ['2023-08-15 10:20:30.123456+00', '2023-08-15T10:20:30.123456Z'],
  ['2023-08-15T10:00:00.000-00:00', '2023-08-15T10:00:00Z'],
  ['2023-08-15T10z', '2023-08-15T10:00:00Z'],
  ['20230815T102030+0530', '2023-08-15T10:20:30+05:30'],
  ['2023-08-15T10:20:30.1234567899999Z', '2023-08-15T10:20:30.123456789Z'],
  ['2023-08-15T10:20+02:00[Europe/Paris]', '2023-08-15T10:20:00+02:00'],
  ['2023-08-15T10:20[!Europe/Paris]', '2023-08-15T10:20:00+02:00'],
  ['2023-08-15T10:20Z[Europe/Paris]', '2023-08-15T12:20:00+02:00'],
  ['2023-08-15[Europe/Paris]', '2023-08-15T00:00:00+02:00'],
  ['2023-12-31T24:00+01:00', '2024-01-01T00:00:00+01:00'],
  ['2024-02-28T24:00:00.000Z', '2024-02-29T00:00:00Z'],
  ['2015-06-30T23:59:60Z', '2015-06-30T23:59:59Z'],
  ['2015-07-01T05:29:60.5+05:30', '2015-07-01T05:29:59.500+05:30'],
  ['2015-06-30T19:59:60-04:00', '2015-06-30T19:59:59-04:00'],
  ['1880-05-10T06:09:24-05:50:36', '1880-05-10T06:09:00-05:51'],
  ['1970-01-01T00:00:00-00:44:30', '1969-12-31T23:59:30-00:45'],
  ['1970-01-01T00:00:00-00:00:20', '1970-01-01T00:00:20Z'],
])('reads %j as %s', (text, expected) => {
  expect(toOffsetDateTimeString(text)).toBe(expected);
});

it.each([
  [toLocalDateString, '2020-W53-5', '2021-01-01'],
  [toLocalDateString, '2024366', '2024-12-31'],
  [toLocalDateTimeString, '2023-12-31T24:00:00', '2024-01-01T00:00:00'],
  [toLocalDateTimeString, '2023-08-15', '2023-08-15T00:00:00'],
  [toLocalTimeString, '2023-08-15', '00:00:00'],
  [toLocalTimeString, '10:20:30.4', '10:20:30.400'],
  [toLocalTimeString, 'T1020', '10:20:00'],
  [toLocalTimeString, '102030', '10:20:30'],
  [toLocalTimeString, '10:20-08:00', '10:20:00'],
  [toLocalTimeString, '23:59:60', '23:59:59'],
  [toLocalTimeString, '1969-12-31T17:59-08:00', '17:59:00'],
  [toInstantString, '2023-12-31T23:59:59.9999999Z', '2023-12-31T23:59:59.999Z'],
  [toInstantString, '2023-08-15T10:00:00-03:30', '2023-08-15T13:30:00.000Z'],
  [toYearMonthString, '+002021-01', '2021-01'],
  [toMonthDayString, '--02-29', '02-29'],
  [toLocalTimeString, '202206', '20:22:06'],
])('reads a part: %#', (convert, text, expected) => {
  expect(convert(text)).toBe(expected);
});

// biome-ignore format: like cases share a line
const REFUSED = {
  unreadable: [
    '', ' ', '2023', '10', '1692093600000', '15/08/2023', '15-08-2023', '2023-8-5', '2023-0815', '2023-W33',
    '2023-08-15T', '2023-08-15Z', '2023-08-15TT10:20', '2023-08-15  10:20', '2023-08-15T10:2030', '2023-08-15T10:20.5',
    '2023-08-15T10:20:30.', '2023-08-15T10:00:00 05:30', '2023-08-15T10:20 Z', '2023-08-15T10:20+5', '2023-08-15T10:20+05:',
    '2023-08-15T10:20Z+01:00', '2023-08-15T10:20Z[!x=y]', '2023-08-15T10:20Z[UTC][UTC]', '2023-08-15T10:20Z[]',
    '2023-08-15T10:20Z[!u-ca=hebrew][u-ca=roc]', '2023-08-15T10:20Z[UTC][u-ca=hebrew][x=y][!u-ca=roc]',
    '2023-08-15 tomorrow', '2023-08-15\n2023-08-16', '-000000-01-01', '٢٠٢٣-٠٨-١٥', 'P1D',
  ],
  'out-of-range': [
    '2023-02-30T10:00:00Z', '1900-02-29', '0000-00-00', '2023-13-01', '2023-04-31', '2023-01-00', '2023-13', '02-30',
    '2021-W53-1', '2020-W00-1', '2020-W01-8', '2020-W01-0', '2023-366', '2023-000', '9999-W52-6',
    '+010000-01-01', '-000001-12-31', '9999-12-31T24:00', '24:00', '2023-08-15T24:01', '2023-08-15T24:00:00.1',
    '2023-08-15T25:00', '2023-08-15T10:60', '2023-08-15T10:20:60', '2023-08-15T23:59:60+01:00', '2023-08-15T23:59:61Z',
    '2023-08-15T10:20+24:00', '2023-08-15T10:20+01:60', '2023-08-15T10:20+23:59:45',
  ],
  'missing-part': ['13:57:00', '13:57Z', '13:57[Europe/Paris]', '2023-08', '08-15'],
  'unknown-time-zone': ['2023-08-15T10:20Z[Mars/Olympus]', '2023-08-15T10:20[system]'],
  'offset-mismatch': ['2023-08-15T10:20+01:00[Europe/Paris]', '2024-03-10T02:15-06:00[America/Chicago]'],
  'too-long': ['9'.repeat(1e7), '2023-08-15'.padEnd(257)],
};

it.each(Object.entries(REFUSED))('refuses text as %s', (code, texts) => {
  const others = texts.filter(
    (text) => outcome(() => toOffsetDateTimeString(text)) !== `error:${code}`,
  );
  expect(others).toEqual([]);
});

it('reads text of exactly the longest length', () => {
  expect(toLocalDateString('2023-08-15'.padEnd(256))).toBe('2023-08-15');
});

it.each([
  [
    toLocalTimeString,
    Temporal.PlainTime,
    ['1645', '16', 'T0607', '1645+02', '1645+05', '16+02:00', '0230'],
  ],
  [
    toLocalTimeString,
    Temporal.PlainTime,
    ['16:45[Europe/Madrid]', '1645[UTC]', '16:45+02:00[Europe/Madrid]', 'T16[u-ca=iso8601]'],
  ],
  [
    toYearMonthString,
    Temporal.PlainYearMonth,
    ['202206', '+00202206', '202206[UTC]', '2022-06[Europe/Madrid][u-ca=iso8601]'],
  ],
  [
    toMonthDayString,
    Temporal.PlainMonthDay,
    ['0607', '--0607', '0229', '--0607[UTC]', '06-07[+02:00]'],
  ],
])('reads the short and the annotated forms as Temporal does: %#', (convert, type, texts) => {
  expect(texts.map(convert)).toEqual(texts.map((text) => type.from(text).toString()));
});

it.each([
  [toLocalTimeString, '0607', 'unreadable'],
  [toLocalTimeString, '2460', 'unreadable'],
  [toLocalTimeString, '2021-13', 'out-of-range'],
  [toLocalTimeString, '16:45Z[Europe/Madrid]', 'missing-part'],
  [(text) => toLocalTimeString(text, { timeZone: 'UTC' }), '12+02', 'missing-part'],
  [toYearMonthString, '202213', 'missing-part'],
  [toMonthDayString, '0230', 'unreadable'],
  [toMonthDayString, '--0230', 'out-of-range'],
  [toLocalTimeString, '--0607', 'missing-part'],
  [toLocalTimeString, '10-11:00', 'unreadable'],
  [(text) => toLocalTimeString(text, { timeZone: 'UTC' }), '16:45[Europe/Madrid]', 'missing-part'],
])('refuses a short or an annotated form that holds no such value: %#', (convert, text, code) => {
  expect(outcome(() => convert(text))).toBe(`error:${code}`);
});
