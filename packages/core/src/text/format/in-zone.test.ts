import * as fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { defineFormat } from '../index.ts';

const SQL = 'YYYY-MM-DD HH:mm:ss';
const timeZone = 'America/New_York';

beforeEach(() => void vi.stubEnv('TZ', 'Asia/Kathmandu'));

test.each([
  [
    'YYYYMMDDTHHmmss[Z]',
    'UTC',
    '2027-03-16T09:00-04:00[America/New_York]',
    '20270316T130000Z',
    '2027-03-16T13:00:00Z',
  ],
  [SQL, timeZone, '2024-07-01T00:00:00.000Z', '2024-06-30 20:00:00', '2024-06-30T20:00:00-04:00'],
  [SQL, timeZone, '2024-07-01T00:00', '2024-07-01 00:00:00', '2024-07-01T00:00:00-04:00'],
  [SQL, '+05:30', '2024-07-01', '2024-07-01 00:00:00', '2024-07-01T00:00:00+05:30'],
  ['YYYYMMDD', 'America/Santiago', '2026-09-07T01:00Z', '20260906', '2026-09-06T01:00:00-03:00'],
  ['GGGG-[W]WW', timeZone, '2024-01-01T01:00Z', '2023-W52', '2023-12-25T00:00:00-05:00'],
  [
    `${SQL} Z`,
    timeZone,
    '2024-11-03T06:30Z',
    '2024-11-03 01:30:00 -05:00',
    '2024-11-03T01:30:00-05:00',
  ],
  [
    `${SQL} Z`,
    timeZone,
    '1880-01-01T12:00Z',
    '1880-01-01 07:04:00 -04:56',
    '1880-01-01T07:04:00-04:56',
  ],
  ['X', 'Asia/Tokyo', '1970-01-01T09:00', '0', '1970-01-01T09:00:00+09:00'],
])('%s in %s writes %s as %s, and reads that as %s', (pattern, timeZone, value, text, back) => {
  const { is, format, parse, literal } = defineFormat(pattern, { timeZone });
  expect([format(value), is(text), literal(text), parse(text)]).toEqual([text, true, text, back]);
});

test('any instant is written and read as Temporal has it, in any zone', async () => {
  const zones = fc.constantFrom(timeZone, 'Australia/Lord_Howe', 'Pacific/Apia', 'UTC', '-03:30');
  await fc.assert(
    fc.property(zones, fc.integer({ min: 0, max: 2e9 }), (timeZone, seconds) => {
      const instant = Temporal.Instant.fromEpochMilliseconds(seconds * 1000);
      const wall = instant.toZonedDateTimeISO(timeZone).toPlainDateTime();
      const back = wall.toZonedDateTime(timeZone).toString({ timeZoneName: 'never' });
      const { format, parse } = defineFormat(SQL, { timeZone });
      expect(format(`${instant}`)).toBe(`${wall}`.replace('T', ' '));
      expect(parse(format(`${instant}`))).toBe(back.replace('+00:00', 'Z'));
    }),
  );
});

test.each([
  [undefined, '2024-03-10T03:30:00-04:00', '2024-11-03T01:30:00-04:00'],
  ['earlier', '2024-03-10T01:30:00-05:00', '2024-11-03T01:30:00-04:00'],
  ['later', '2024-03-10T03:30:00-04:00', '2024-11-03T01:30:00-05:00'],
])('disambiguation %s settles a skipped and a repeated time', (disambiguation, ...expected) => {
  const { parse, literal } = defineFormat(SQL, { timeZone, disambiguation });
  const texts = ['2024-03-10 02:30:00', '2024-11-03 01:30:00'];
  expect(texts.map(parse)).toEqual(expected);
  expect(texts.map(literal)).toEqual(texts);
});

test.each([
  ['2024-03-10 02:30:00', 'skipped-time'],
  ['2024-11-03 01:30:00', 'ambiguous'],
])('a format that rejects %s never brands it', (text, code) => {
  const { is, ...others } = defineFormat(SQL, { timeZone, disambiguation: 'reject' });
  expect(is(text)).toBe(false);
  for (const work of Object.values(others)) expect(() => work(text)).toThrow(withCode(code));
});

test('text with another zone’s offset is refused', () => {
  const { is, parse } = defineFormat(`${SQL} Z`, { timeZone });
  expect(is('2024-07-01 10:00:00 -05:00')).toBe(false);
  expect(() => parse('2024-07-01 10:00:00 -05:00')).toThrow(withCode('offset-mismatch'));
});

test.each([
  ['HH:mm', { timeZone }, 'missing-part', 'no whole date'],
  ['MM/YYYY', { timeZone }, 'missing-part', 'no whole date'],
  ['DD/MM', { timeZone }, 'missing-part', 'no whole date'],
  [SQL, { timeZone: 'Mars/Olympus' }, 'unknown-time-zone', 'Mars'],
  [SQL, { timezone: 'UTC' }, 'unsupported-input', 'use timeZone'],
  [SQL, { locale: 'fr' }, 'unsupported-input', 'locale'],
  [SQL, { disambiguation: 'later' }, 'unsupported-input', 'set timeZone too'],
  [SQL, 'UTC', 'unsupported-input', 'plain object'],
])('%s with %j is refused as %s', (pattern, options, code, words) => {
  expect(() => defineFormat(pattern, options)).toThrow(withCode(code));
  expect(() => defineFormat(pattern, options)).toThrow(words);
});

test('a zone in any other place is not ignored', () => {
  const { format, parse, literal } = defineFormat(SQL, { timeZone: 'UTC' });
  const text = '2024-07-01 10:00:00';
  expect(format(text, { timeZone: 'UTC' })).toBe(text);
  expect(() => format(text, { timeZone })).toThrow('toOffsetDateTimeString first');
  expect(() => parse(text, { timeZone })).toThrow('give timeZone to defineFormat');
  expect(() => literal(text, { timeZone })).toThrow('give timeZone to defineFormat');
  expect([SQL, 'H:mm'].map(defineFormat).map(({ is }) => is(text))).toEqual([true, false]);
});
