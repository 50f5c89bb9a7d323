import * as adapter from '@datebrand/temporal';
import { Temporal as JsTemporal } from '@js-temporal/polyfill';
import { Temporal as Polyfill } from 'temporal-polyfill/full/implementation';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { codeOf } from './conformance/helpers.ts';
import { describeConformance } from './conformance/suite.ts';

const Native = Temporal;
const inSystemZone = (implementation, ms: number) =>
  implementation.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(process.env.TZ ?? 'UTC');

describeConformance('Temporal', {
  adapter,
  converter: adapter.temporalConverter,
  wayBack: adapter.toZonedDateTime,
  packageName: '@datebrand/temporal',
  at: (ms) => inSystemZone(Native, ms),
  epochMillisecondsOf: (value) => value.epochMilliseconds,
  disguises: (ms) => [
    inSystemZone(Polyfill, ms),
    inSystemZone(JsTemporal, ms),
    inSystemZone(Native, ms).withCalendar('hebrew'),
    Native.Instant.fromEpochMilliseconds(ms),
  ],
  // Temporal has no invalid values; the nearest thing is a class with no value in it.
  invalidValues: [Native.ZonedDateTime.prototype],
  keeps: 'zone',
});

afterEach(() => void vi.unstubAllGlobals());

const functions = { ...adapter };

const CLASSES = [
  ['PlainDate', 'toLocalDateString', '0042-03-04'],
  ['PlainTime', 'toLocalTimeString', '13:57:00.123456789'],
  ['PlainDateTime', 'toLocalDateTimeString', '2024-03-10T02:15:00.000000001'],
  ['PlainYearMonth', 'toYearMonthString', '2021-01'],
  ['PlainMonthDay', 'toMonthDayString', '02-29'],
  ['Instant', 'toOffsetDateTimeString', '1969-12-31T23:59:59.999999999Z', { timeZone: 'UTC' }],
  ['ZonedDateTime', 'toZonedDateTimeString', '2024-11-03T01:30:00.000001-06:00[America/Chicago]'],
  ['ZonedDateTime', 'toZonedDateTimeString', '1880-05-10T06:09:24-05:51[America/Chicago]'],
  ['ZonedDateTime', 'toZonedDateTimeString', '2021-01-22T13:57:00+05:45[+05:45]'],
  ['Duration', 'toDurationString', '-P1Y2M3W4DT5H6M7.000000008S'],
] as const;

describe.each([
  ['native Temporal', Native],
  ['temporal-polyfill', Polyfill],
  ['@js-temporal/polyfill', JsTemporal],
])('%s', (_, Temporal) => {
  it.each(CLASSES)('reads and creates a %s through %s: %s', (name, toText, text, ...[options]) => {
    // The PlainDateTime is skipped in this zone, which must play no part.
    vi.stubEnv('TZ', 'America/Chicago');
    expect(functions[toText](Temporal[name].from(text), options)).toBe(text);
    expect(adapter.isValid(Temporal[name].from(text))).toBe(true);

    vi.stubGlobal('Temporal', undefined);
    const given = functions[`to${name}`](text, { Temporal });
    vi.stubGlobal('Temporal', Temporal);
    for (const created of [given, functions[`to${name}`](text)]) {
      expect(created).toBeInstanceOf(Temporal[name]);
      expect(created.toString()).toBe(text);
    }
  });

  it('reads a value in another calendar as its ISO date', () => {
    const date = Temporal.PlainDate.from('2024-02-29');
    expect(adapter.toLocalDateString(date.withCalendar('hebrew'))).toBe('2024-02-29');
    expect(
      adapter.toLocalDateTimeString(date.toPlainDateTime('10:00').withCalendar('persian')),
    ).toBe('2024-02-29T10:00:00');
    expect(adapter.toYearMonthString(date.withCalendar('buddhist').toPlainYearMonth())).toBe(
      '2024-02',
    );
    expect(adapter.toMonthDayString(date.withCalendar('gregory').toPlainMonthDay())).toBe('02-29');
  });

  it('keeps the instant where a clock change repeated less than a minute', () => {
    // Niue went from -11:19:40 to -11:20.
    const instant = Temporal.Instant.from('1952-10-16T11:19:50Z');
    const zoned = adapter.toZonedDateTime(instant, { Temporal, timeZone: 'Pacific/Niue' });
    expect(zoned.toInstant().toString()).toBe('1952-10-16T11:19:50Z');
    expect(zoned.timeZoneId).toBe('Pacific/Niue');
  });

  it('refuses part of a date in a calendar with other months', () => {
    const date = Temporal.PlainDate.from('2024-02-29').withCalendar('hebrew');
    expect(codeOf(() => adapter.toYearMonthString(date.toPlainYearMonth()))).toBe('missing-part');
    expect(codeOf(() => adapter.toMonthDayString(date.toPlainMonthDay()))).toBe('missing-part');
  });
});

it('is tested against three different implementations', () => {
  expect(new Set([Native.PlainDate, Polyfill.PlainDate, JsTemporal.PlainDate]).size).toBe(3);
});

it('invents no part that a value lacks', () => {
  expect(codeOf(() => adapter.toLocalDateString(new Native.PlainTime(13)))).toBe('missing-part');
  expect(codeOf(() => adapter.toPlainDate(new Native.PlainYearMonth(2021, 1)))).toBe(
    'missing-part',
  );
  expect(codeOf(() => adapter.toLocalTimeString(Native.Duration.from('PT1H')))).toBe(
    'missing-part',
  );
  expect(codeOf(() => adapter.toDurationString(new Native.PlainTime(13)))).toBe('missing-part');
});

it('applies the options when converting back', () => {
  const options = { timeZone: 'Asia/Tokyo', Temporal: Polyfill };
  expect(adapter.toPlainDateTime(0, options).toString()).toBe('1970-01-01T09:00:00');
  expect(adapter.toInstant('1970-01-01T09:00', options).epochNanoseconds).toBe(0n);
  expect(codeOf(() => adapter.toPlainDate(0, { timezone: 'UTC', Temporal }))).toBe(
    'unsupported-input',
  );
  expect(codeOf(() => adapter.toPlainDate(0, { Temporal: {} }))).toBe('unsupported-input');
});

it('takes the index that map passes for no month or minute', () => {
  vi.stubEnv('TZ', 'UTC');
  expect([5, 5].map(adapter.toPlainDate).map(String)).toEqual(['1970-01-01', '1970-01-01']);
  expect([5, 5].map(adapter.toPlainTime).map(String)).toEqual(['00:00:00.005', '00:00:00.005']);
});

it('says what to install where there is no Temporal', () => {
  vi.stubGlobal('Temporal', undefined);
  expect(() => adapter.toPlainDate('2021-01-22')).toThrow(/install temporal-polyfill/);
});

it('never takes positional numbers for epoch milliseconds', () => {
  expect(String(functions.toPlainDate(2021, 1, 22))).toBe('2021-01-22');
  expect(String(functions.toPlainTime(13, 57))).toBe('13:57:00');
  expect(codeOf(() => functions.toInstant(2021, 1, 22))).toBe('unsupported-input');
});

it('refuses an option that no duration takes', () => {
  expect(`${adapter.toDuration('P1D', { Temporal })}`).toBe('P1D');
  expect(['P1D'].map(adapter.toDuration).join()).toBe('P1D');
  for (const options of [{ timeZone: 'UTC' }, { Temporal, timeZone: 'UTC' }, 'days']) {
    expect(() => adapter.toDuration('P1D', options)).toThrow('does not take');
  }
});
