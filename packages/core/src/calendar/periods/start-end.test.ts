import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATED_TYPES, ours, show, TIMED_TYPES, theirs } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { endOf, startOf } from './start-end.ts';

/** The first day of the period that holds a date, and that of the next. */
function firstDays(date, period, weekStartsOn) {
  let first = date;
  if (period === 'week') {
    while (first.dayOfWeek !== weekStartsOn) first = first.subtract({ days: 1 });
  } else if (period !== 'day') {
    const months = { year: [1], quarter: [1, 4, 7, 10], month: [date.month] }[period];
    first = date.with({ month: months.findLast((month) => month <= date.month), day: 1 });
  }
  return [first, first.add(period === 'quarter' ? { months: 3 } : { [`${period}s`]: 1 })];
}

function expectBounds(type, text, period, options, [start, end]) {
  expect(ours(() => startOf(text, period, options))).toBe(theirs(() => show(type, start)));
  expect(ours(() => endOf(text, period, options))).toBe(theirs(() => show(type, end)));
}

test.each(DATED_TYPES)('periods of days agree with Temporal on %s', async (type) => {
  const periods = fc.constantFrom('year', 'quarter', 'month', 'week', 'day');
  const weekdays = fc.integer({ min: 1, max: 7 });
  await fc.assert(
    fc.property(samples(type), periods, weekdays, ({ text, temporal }, period, weekStartsOn) => {
      const [start, next] = firstDays(Temporal.PlainDate.from(temporal), period, weekStartsOn).map(
        (day) => {
          if (type === 'date') return day;
          return type === 'dateTime'
            ? day.toPlainDateTime()
            : day.toZonedDateTime(temporal.timeZoneId);
        },
      );
      const end = next.subtract(type === 'date' ? { days: 1 } : { nanoseconds: 1 });
      expectBounds(type, text, period, { weekStartsOn }, [start, end]);
    }),
  );
});

test('periods of months agree with Temporal on yearMonth', async () => {
  const periods = fc.constantFrom('year', 'quarter', 'month');
  await fc.assert(
    fc.property(samples('yearMonth'), periods, ({ text, temporal }, period) => {
      const [start, next] = firstDays(temporal.toPlainDate({ day: 1 }), period);
      const months = [start, next.subtract({ days: 1 })].map((day) => day.toPlainYearMonth());
      expectBounds('yearMonth', text, period, undefined, months);
    }),
  );
});

function isNearUnevenChange(value) {
  if (!value.timeZoneId) return false;
  const change = value.subtract({ hours: 2 }).getTimeZoneTransition('next');
  if (!change || value.until(change).hours >= 2) return false;
  const shift = change.offsetNanoseconds - change.subtract({ seconds: 1 }).offsetNanoseconds;
  return change.minute !== 0 || shift % 3600e9 !== 0;
}

const clockPeriods = fc.constantFrom('hour', 'minute', 'second');

test.each(TIMED_TYPES)('periods of the clock agree with Temporal on %s', async (type) => {
  await fc.assert(
    fc.property(samples(type), clockPeriods, ({ text, temporal }, period) => {
      const start = temporal.round({ smallestUnit: period, roundingMode: 'floor' });
      const next = start.add({ [`${period}s`]: 1 });
      // A change by part of an hour cuts a period short or draws it out; those are tested below.
      fc.pre(!isNearUnevenChange(temporal));
      expectBounds(type, text, period, undefined, [start, next.subtract({ nanoseconds: 1 })]);
    }),
  );
});

test('periods of the clock hold their value and tile the timeline, in any zone', async () => {
  const around = (text, nanoseconds) =>
    show('zoned', Temporal.ZonedDateTime.from(text).add({ nanoseconds }));
  const recent = samples('zoned').filter(
    ({ temporal }) => temporal.year > 1900 && temporal.year < 9999,
  );
  await fc.assert(
    fc.property(recent, clockPeriods, ({ text }, period) => {
      const [start, end] = [startOf(text, period), endOf(text, period)];
      expect(Temporal.ZonedDateTime.compare(start, text)).toBeLessThan(1);
      expect(Temporal.ZonedDateTime.compare(text, end)).toBeLessThan(1);
      expect([startOf(end, period), endOf(start, period)]).toEqual([start, end]);
      expect(startOf(around(end, 1), period)).toBe(around(end, 1));
    }),
  );
});

test.each([
  [
    'America/Sao_Paulo',
    '2017-10-15T12:00-02:00',
    'day',
    '01:00:00-02:00',
    '23:59:59.999999999-02:00',
  ],
  [
    'America/Sao_Paulo',
    '2018-02-17T12:00-02:00',
    'day',
    '00:00:00-02:00',
    '23:59:59.999999999-03:00',
  ],
  [
    'America/Toronto',
    '1919-03-31T12:00-04:00',
    'day',
    '00:30:00-04:00',
    '23:59:59.999999999-04:00',
  ],
  [
    'America/St_Johns',
    '2006-10-28T23:30-03:30',
    'day',
    '00:00:00-02:30',
    '23:59:59.999999999-03:30',
  ],
  ['Pacific/Apia', '2011-12-29T12:00-10:00', 'day', '00:00:00-10:00', '23:59:59.999999999-10:00'],
  [
    'America/New_York',
    '2024-11-03T01:30-04:00',
    'hour',
    '01:00:00-04:00',
    '01:59:59.999999999-04:00',
  ],
  [
    'America/New_York',
    '2024-11-03T01:30-05:00',
    'hour',
    '01:00:00-05:00',
    '01:59:59.999999999-05:00',
  ],
  [
    'Australia/Lord_Howe',
    '2024-04-07T01:45+10:30',
    'hour',
    '01:00:00+11:00',
    '01:59:59.999999999+10:30',
  ],
  [
    'Australia/Lord_Howe',
    '2024-10-06T02:45+11:00',
    'hour',
    '02:30:00+11:00',
    '02:59:59.999999999+11:00',
  ],
  [
    'Pacific/Chatham',
    '2024-09-29T02:10+12:45',
    'hour',
    '02:00:00+12:45',
    '02:44:59.999999999+12:45',
  ],
  [
    'Pacific/Chatham',
    '2024-09-29T03:50+13:45',
    'hour',
    '03:45:00+13:45',
    '03:59:59.999999999+13:45',
  ],
])('in %s, %s lies in the %s from %s to %s', (zone, value, period, start, end) => {
  const day = value.slice(0, 11);
  expect(startOf(`${value}[${zone}]`, period)).toBe(`${day}${start}[${zone}]`);
  expect(endOf(`${value}[${zone}]`, period)).toBe(`${day}${end}[${zone}]`);
});

test('a week starts on Monday by default', () => {
  expect([startOf('2024-05-19', 'week'), endOf('2024-05-19', 'week')]).toEqual([
    '2024-05-13',
    '2024-05-19',
  ]);
});

test.each([
  ['2024-05-15', 'hour', undefined, 'missing-part'],
  ['2024-05', 'week', undefined, 'missing-part'],
  ['13:57', 'day', undefined, 'missing-part'],
  ['05-15', 'month', undefined, 'missing-part'],
  ['2024-05-15', 'date', undefined, 'unsupported-input'],
  ['2024-05-15', 'week', { weekStartsOn: 8 }, 'out-of-range'],
  ['2024-05-15', 'week', { weekStartsOn: 'sunday' }, 'unsupported-input'],
])('%s with %s and %j is refused as %s', (value, period, options, code) => {
  expect(ours(() => startOf(value, period, options))).toBe(`throws ${code}`);
  expect(ours(() => endOf(value, period, options))).toBe(`throws ${code}`);
});
