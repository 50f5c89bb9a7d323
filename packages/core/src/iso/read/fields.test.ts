import { runInNewContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { fieldsOf } from '../../calendar/index.ts';
import {
  toInstantString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toMonthDayString,
  toOffsetDateTimeString,
  toYearMonthString,
  toZonedDateTimeString,
} from '../../main/index.ts';

const date = { year: 2021, month: 1, day: 22 };

it('reads plain objects', () => {
  expect(toLocalDateString({ year: 42, month: 3 })).toBe('0042-03-01');
  expect(toLocalDateString({ year: 42, month: 3, day: undefined })).toBe('0042-03-01');
  expect(toLocalTimeString({ hours: 13, minutes: 57 })).toBe('13:57:00');
  expect(toLocalDateTimeString({ ...date, hours: 1, milliseconds: 5 })).toBe(
    '2021-01-22T01:00:00.005',
  );
  expect(toOffsetDateTimeString({ ...date, hours: 13, minutes: 57, offset: -480 })).toBe(
    '2021-01-22T13:57:00-08:00',
  );
  expect(toInstantString({ ...date, offset: -0 })).toBe('2021-01-22T00:00:00.000Z');
  expect(toMonthDayString({ month: 2, day: 29 })).toBe('02-29');
});

it.each([
  [toLocalDateString, '2024-05-15'],
  [toLocalTimeString, '13:57:01.001002003'],
  [toLocalDateTimeString, '2024-05-15T13:57:01.000000002'],
  [toOffsetDateTimeString, '2024-05-15T13:57:01.000002-03:30'],
  [toZonedDateTimeString, '2024-10-27T02:30:00+01:00[Europe/Paris]'],
  [toZonedDateTimeString, '2024-10-27T02:30:00+02:00[Europe/Paris]'],
  [toZonedDateTimeString, '1900-01-01T00:00:00+00:09[Europe/Paris]'],
  [toYearMonthString, '2024-05'],
  [toMonthDayString, '02-29'],
])('reads what fieldsOf gives: %#', (convert, text) => {
  expect(convert(fieldsOf(text))).toBe(text);
});

it('applies a timeZone field as it does a zone in brackets', () => {
  const fields = { ...date, hours: 9, timeZone: 'Asia/Tokyo' };
  expect(toZonedDateTimeString(fields)).toBe('2021-01-22T09:00:00+09:00[Asia/Tokyo]');
  expect(toLocalTimeString(fields, { timeZone: 'UTC' })).toBe('00:00:00');
  expect(toLocalTimeString({ ...fields, offset: 0 }, { offset: 'use' })).toBe('18:00:00');
});

it('reads an object of another realm, or with no prototype', () => {
  expect(toLocalDateString(runInNewContext('({ year: 2021, month: 1 })'))).toBe('2021-01-01');
  expect(toLocalDateString(Object.assign(Object.create(null), date))).toBe('2021-01-22');
});

it.each([
  [{ ...date, hour: 10, minute: 5 }, 'unsupported-input'],
  [{ ...date, timezone: 'UTC' }, 'unsupported-input'],
  [{ ...date, timeZone: 0 }, 'unsupported-input'],
  [{ ...date, timeZone: 'Mars/Olympus' }, 'unknown-time-zone'],
  [{ ...date, hours: 1, offset: 5.5, timeZone: 'Asia/Kolkata' }, 'offset-mismatch'],
  [{ hours: 1, timeZone: 'UTC' }, 'missing-part'],
  [{ ...date, nanoseconds: 1 }, 'missing-part'],
  [{ ...date, hours: 0, microseconds: 1000 }, 'out-of-range'],
  [{ ...date, hours: 0, nanoseconds: -1 }, 'out-of-range'],
  [{ ...date, day: '22' }, 'unsupported-input'],
  [{ ...date, day: null }, 'unsupported-input'],
  [{ ...date, hours: 1, minutes: {} }, 'unsupported-input'],
  [Object.assign(new (class {})(), date), 'unsupported-input'],
  [[2021, 1, 22], 'unsupported-input'],
  [null, 'unsupported-input'],
  [undefined, 'unsupported-input'],
  [1n, 'unsupported-input'],
  [{ ...date, month: 0 }, 'out-of-range'],
  [{ ...date, month: 2, day: 29 }, 'out-of-range'],
  [{ ...date, day: 1.5 }, 'out-of-range'],
  [{ ...date, year: 10_000 }, 'out-of-range'],
  [{ ...date, hours: 24 }, 'out-of-range'],
  [{ ...date, hours: 23, minutes: 59, seconds: 60 }, 'out-of-range'],
  [{ ...date, hours: 0, milliseconds: 1000 }, 'out-of-range'],
  [{ ...date, offset: 1440 }, 'out-of-range'],
  [{ ...date, offset: 5.5 }, 'out-of-range'],
  [{ ...date, day: Number.NaN }, 'invalid-value'],
  [{ ...date, hours: Number.POSITIVE_INFINITY }, 'invalid-value'],
  [{}, 'missing-part'],
  [{ year: 2021 }, 'missing-part'],
  [{ year: 2021, day: 22 }, 'missing-part'],
  [{ month: 1, day: 22 }, 'missing-part'],
  [{ ...date, minutes: 5 }, 'missing-part'],
  [{ hours: 13 }, 'missing-part'],
])('refuses %o as %s', (input, code) => {
  expect(outcome(() => toLocalDateTimeString(input))).toBe(`error:${code}`);
});

it('reads positional numbers', () => {
  vi.stubEnv('TZ', 'Pacific/Auckland');
  expect(toLocalDateString(42, 3, 4)).toBe('0042-03-04');
  expect(toLocalDateString(2021, 1)).toBe('2021-01-01');
  expect(toLocalTimeString(13, 57)).toBe('13:57:00');
  expect(toLocalTimeString(0, 0, 0, 1)).toBe('00:00:00.001');
  expect(toLocalDateTimeString(2021, 1, 22, 13, 57, 0)).toBe('2021-01-22T13:57:00');
  expect(toOffsetDateTimeString(2021, 1, 22, 13, 57)).toBe('2021-01-22T13:57:00+13:00');
  expect(toOffsetDateTimeString(2021, 1, 22, 13, 57, 0, 0, -480)).toBe('2021-01-22T13:57:00-08:00');
  expect(toYearMonthString(2021, 1)).toBe('2021-01');
  expect(toMonthDayString(1, 22)).toBe('01-22');
});

it('drops no positional number, and takes none for epoch milliseconds', () => {
  expect(outcome(() => toLocalDateString(2021, 1, 22, 13))).toBe('error:unsupported-input');
  expect(outcome(() => toInstantString(2021, 1))).toBe('error:unsupported-input');
  expect(outcome(() => toLocalDateString(2021, undefined, 22))).toBe('error:missing-part');
  expect(outcome(() => toLocalDateString(2021, '1'))).toBe('error:unsupported-input');
  expect(outcome(() => toLocalDateString(2021, 2, 30))).toBe('error:out-of-range');
});
