import { describe, expect, test, vi } from 'vitest';
import * as zd from './index.ts';

describe.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'timeZone, the system in %s',
  (system) => {
    test.each([
      [zd.instant, '2024-07-01T09:00', '2024-07-01T07:00:00.000Z'],
      [zd.instant, '2024-07-01T09:00+09:00', '2024-07-01T00:00:00.000Z'],
      [zd.offsetDateTime, '2024-07-01T09:00', '2024-07-01T09:00:00+02:00'],
      [zd.offsetDateTime, '2024-07-01T09:00:00Z', '2024-07-01T11:00:00+02:00'],
      [zd.zonedDateTime, '2024-07-01T09:00', '2024-07-01T09:00:00+02:00[Europe/Paris]'],
      [zd.zonedDateTime, '2024-07-01T09:00Z', '2024-07-01T11:00:00+02:00[Europe/Paris]'],
      [
        zd.zonedDateTime,
        '2024-07-01T09:00+09:00[Asia/Tokyo]',
        '2024-07-01T02:00:00+02:00[Europe/Paris]',
      ],
      [zd.localDate, '2024-06-30', '2024-06-30'],
      [zd.localDate, '2024-06-30T22:00:00.000Z', '2024-07-01'],
      [zd.localTime, '2024-06-30T22:00Z', '00:00:00'],
      [zd.localDateTime, '2024-06-30T22:00Z', '2024-07-01T00:00:00'],
      [zd.yearMonth, '2024-06-30T22:00Z', '2024-07'],
      [zd.monthDay, '2024-06-30T22:00Z', '07-01'],
      [zd.instant, '2024-07-01', undefined],
      [zd.localDate, '2024-07-01T09:00', undefined],
    ])('%o reads %s as %s in Paris', (make, text, expected) => {
      vi.stubEnv('TZ', system);
      expect(make({ timeZone: 'Europe/Paris' }).safeParse(text).data).toBe(expected);
    });
  },
);

test.each([
  [undefined, '2024-03-31T02:30', '2024-03-31T01:30:00.000Z'],
  [undefined, '2024-10-27T02:30', '2024-10-27T00:30:00.000Z'],
  ['later', '2024-10-27T02:30', '2024-10-27T01:30:00.000Z'],
  ['reject', '2024-10-27T02:30', undefined],
])('disambiguation %s reads %s as %s', (disambiguation, text, expected) => {
  const schema = zd.instant({ timeZone: 'Europe/Paris', disambiguation });
  expect(schema.safeParse(text).data).toBe(expected);
});

test.each([
  [zd.localDate, { minimum: '2024-01-01' }, 'unsupported-input', '"minimum" is not a known option'],
  [zd.duration, { timeZone: 'UTC' }, 'unsupported-input', 'use min, max, error'],
  [zd.instant, { timeZone: 'Mars/Olympus' }, 'unknown-time-zone', 'Mars/Olympus'],
  [zd.localDate, { timeZone: 'Mars/Olympus' }, 'unknown-time-zone', 'Mars/Olympus'],
  [zd.instant, { disambiguation: 'first' }, 'unsupported-input', 'first'],
  [zd.localDate, { min: '2023-02-29' }, 'out-of-range', 'min must be text that the schema takes'],
  [zd.instant, { max: '2024-01-01T00:00' }, 'missing-part', 'max must be'],
  [zd.localDate, { max: new Date(0) }, 'unsupported-input', 'a date such as 2024-01-31'],
  [zd.localTime, { min: '22:00', max: '06:00' }, 'out-of-range', 'min, 22:00, is later than max'],
])('%o(%o) throws as it is made', (make, options, code, message) => {
  expect(() => make(options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('isoForms says whether other forms of ISO 8601 are taken', () => {
  const texts = ['2024-02-29', '2024-02-29T23:00-05:00', '2024-W09-4'];
  const read = (schema) => texts.map((text) => schema.safeParse(text).data);
  expect(read(zd.localDate())).toEqual(['2024-02-29', undefined, undefined]);
  expect(read(zd.localDate({ isoForms: 'any' }))).toEqual(texts.map(() => '2024-02-29'));
  expect(zd.instant({ isoForms: 'any' }).safeParse('2024-02-29 10:00').success).toBe(false);
  expect(() => zd.localDate({ isoForms: 'all' })).toThrow('use own, any');
});

test('an instance of a class serves as the options', () => {
  class Limits {
    min = '2024-01-01';
  }
  expect(zd.localDate(new Limits()).safeParse('2023-12-31').success).toBe(false);
});

test.each([
  () => zd.localDate('Enter the day', { min: '2024-01-01' }),
  () => zd.instant({}, 'UTC'),
  () => zd.blankable(zd.localDate(), { min: '2024-01-01' }),
])('%s is refused, and not ignored', (make) => {
  expect(make).toThrow(expect.objectContaining({ code: 'unsupported-input' }));
});
