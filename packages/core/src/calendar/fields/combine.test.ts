import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ours, show, theirs } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { combine } from './combine.ts';

test('combine agrees with Temporal', async () => {
  await fc.assert(
    fc.property(samples('date'), samples('time'), (date, time) => {
      expect(combine(date.text, time.text)).toBe(
        show('dateTime', date.temporal.toPlainDateTime(time.temporal)),
      );
    }),
  );
});

test.each([
  ['13:57', '2024-05-15', 'missing-part'],
  ['2024-05', '13:57', 'missing-part'],
  ['2024-05-15', '13:57Z', 'missing-part'],
  ['2024-05-15T09:00Z', '13:57', 'unsupported-input'],
  ['2024-05-15', '2024-05-15T13:57', 'unsupported-input'],
])('%s and %s are refused as %s', (date, time, code) => {
  expect(ours(() => combine(date, time))).toBe(`throws ${code}`);
});

test('a date from two of its parts agrees with Temporal', async () => {
  const overflows = fc.constantFrom(undefined, 'constrain', 'reject');
  await fc.assert(
    fc.property(
      samples('yearMonth'),
      samples('date'),
      overflows,
      (month, { temporal }, overflow) => {
        const { year } = month.temporal;
        const { day } = temporal;
        const date = (fields) => theirs(() => `${Temporal.PlainDate.from(fields, { overflow })}`);
        expect(ours(() => combine(month.text, day, { overflow }))).toBe(
          date({ year, month: month.temporal.month, day }),
        );
        expect(ours(() => combine(year, `${temporal.toPlainMonthDay()}`, { overflow }))).toBe(
          date({ year, month: temporal.month, day }),
        );
      },
    ),
  );
});

test.each([
  ['2022-06', 0, 'out-of-range'],
  ['2022-06', 32, 'out-of-range'],
  ['2022-06', Number.NaN, 'invalid-value'],
  [10_000, '06-07', 'out-of-range'],
  [2022.5, '06-07', 'out-of-range'],
  ['2022-06-01', 7, 'unsupported-input'],
  [2022, '2021-06-07', 'unsupported-input'],
  [2022, 6, 'unsupported-input'],
  ['06-07', 2022, 'missing-part'],
  [2022, '2021-06', 'missing-part'],
])('the parts %j and %j are refused as %s', (larger, smaller, code) => {
  expect(ours(() => combine(larger, smaller))).toBe(`throws ${code}`);
});

test('a date and a time in a zone agree with Temporal', async () => {
  const choices = fc.constantFrom(undefined, 'earlier', 'later');
  await fc.assert(
    fc.property(samples('zoned'), fc.nat(2), choices, ({ temporal }, hours, disambiguation) => {
      const wall = temporal.toPlainDateTime().add({ hours });
      fc.pre(wall.year < 9999);
      const timeZone = temporal.timeZoneId;
      const parts = [`${wall.toPlainDate()}`, `${wall.toPlainTime()}`];
      expect(combine(...parts, { timeZone, disambiguation })).toBe(
        show('zoned', wall.toZonedDateTime(timeZone, { disambiguation })),
      );
    }),
  );
});

test.each([
  ['09:00', '17:00', '2024-05-15T17:00:00'],
  ['22:00', '06:00', '2024-05-16T06:00:00'],
  ['09:00', '09:00:00', '2024-05-16T09:00:00'],
])('the hours from %s to %s end at %s', (start, end, expected) => {
  expect(combine('2024-05-15', { id: 1, start, end })).toEqual({
    start: `2024-05-15T${start}:00`,
    end: expected,
  });
});

const timeZone = 'America/New_York';

test.each([
  ['2024-03-09', '22:00', '06:00', '09T22:00:00-05:00', '10T06:00:00-04:00'],
  ['2024-03-10', '02:30', '03:00', '10T03:30:00-04:00', '10T03:30:00-04:00'],
  ['2024-03-10', '02:30', '02:30', '10T03:30:00-04:00', '11T02:30:00-04:00'],
  ['2024-11-03', '01:30', '02:00', '03T01:30:00-04:00', '03T02:00:00-05:00'],
])('on %s in New York, %s to %s is %s to %s', (date, start, end, ...expected) => {
  const [from, to] = expected.map((rest) => `${date.slice(0, 8)}${rest}[${timeZone}]`);
  expect(combine(date, { start, end }, { timeZone })).toEqual({ start: from, end: to });
});

test.each([
  ['02:30', { timeZone, disambiguation: 'reject' }, 'skipped-time'],
  ['02:30', { disambiguation: 'reject' }, 'unsupported-input'],
  ['02:30', { timeZone: 'Mars/Olympus' }, 'unknown-time-zone'],
  ['02:30', timeZone, 'unsupported-input'],
  [{ start: '09:00' }, undefined, 'unsupported-input'],
  [{ start: '09:00', end: null }, undefined, 'unsupported-input'],
  [{ start: '09:00', end: '17:00', bounds: '[]' }, undefined, 'unsupported-input'],
])('a date with %j and %j is refused as %s', (time, options, code) => {
  expect(ours(() => combine('2024-03-10', time, options))).toBe(`throws ${code}`);
});
