// Calls that are ported one for one from date-fns and luxon give the same answers, in a zone that
// is not the system's.

import { tz } from '@date-fns/tz';
import * as calendar from '@datebrand/core/calendar';
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import { differenceInCalendarMonths } from 'date-fns/differenceInCalendarMonths';
import { differenceInCalendarQuarters } from 'date-fns/differenceInCalendarQuarters';
import { differenceInCalendarWeeks } from 'date-fns/differenceInCalendarWeeks';
import { differenceInCalendarYears } from 'date-fns/differenceInCalendarYears';
import { differenceInDays } from 'date-fns/differenceInDays';
import { getISODay } from 'date-fns/getISODay';
import { isSameDay } from 'date-fns/isSameDay';
import { isSameWeek } from 'date-fns/isSameWeek';
import { isToday } from 'date-fns/isToday';
import { isWeekend } from 'date-fns/isWeekend';
import { DateTime } from 'luxon';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const HOUR = 3_600_000;

/** Pairs of instants within two days of a month's end or a clock change. Park and Miller's generator. */
function seededPairs() {
  let state = 8601;
  const near = (day) => {
    state = (state * 48_271) % 2_147_483_647;
    return new Date(Date.parse(day) - 48 * HOUR + (state % (96 * HOUR))).toISOString();
  };
  const days = [
    '2024-01-01',
    '2024-03-01',
    '2024-03-10',
    '2024-04-01',
    '2024-04-07',
    '2024-11-03',
    '2021-01-01',
  ];
  return days.flatMap((day, index) =>
    [day, day, day, days.at(index - 1), days.at(index - 2)].map((other) => [
      near(day),
      near(other),
    ]),
  );
}

beforeEach(() => void vi.stubEnv('TZ', 'Asia/Kolkata'));
afterEach(() => void vi.useRealTimers());

describe.each(['America/New_York', 'Pacific/Auckland', 'Australia/Lord_Howe'])(
  'in %s',
  (timeZone) => {
    const zone = { timeZone };

    test('the calendar agrees with date-fns', () => {
      const there = { in: tz(timeZone) };
      const sunday = { weekStartsOn: 0 };
      vi.useFakeTimers({ toFake: ['Date'] });
      for (const [a, b] of seededPairs()) {
        vi.setSystemTime(b);
        expect(
          [
            calendar.dayOfWeek(a, zone),
            calendar.isBusinessDay(a, zone),
            calendar.isToday(a, zone),
            calendar.isSame(a, b, 'day', zone),
            calendar.isSame(a, b, 'week', { ...zone, ...sunday }),
            calendar.countBetween(a, b, 'days', zone),
            calendar.countPeriods(a, b, 'week', { ...zone, ...sunday }),
            ...['day', 'month', 'quarter', 'year'].map((period) =>
              calendar.countPeriods(a, b, period, zone),
            ),
          ],
          `${a} ${b}`,
        ).toEqual([
          getISODay(a, there),
          !isWeekend(a, there),
          isToday(a, there),
          isSameDay(a, b, there),
          isSameWeek(a, b, { ...there, ...sunday }),
          differenceInDays(b, a, there),
          differenceInCalendarWeeks(b, a, { ...there, ...sunday }),
          differenceInCalendarDays(b, a, there),
          differenceInCalendarMonths(b, a, there),
          differenceInCalendarQuarters(b, a, there),
          differenceInCalendarYears(b, a, there),
        ]);
      }
    });

    test('the calendar agrees with luxon', () => {
      for (const [a, b] of seededPairs()) {
        const [first, second] = [a, b].map((text) => DateTime.fromISO(text, { zone: timeZone }));
        const { year, month, day, hour, minute, offset, weekYear, weekNumber } = first;
        expect(calendar.fieldsOf(a, zone)).toMatchObject({
          year,
          month,
          day,
          hours: hour,
          minutes: minute,
          offset,
        });
        expect(
          [
            calendar.isoWeek(a, zone),
            calendar.dayOfYear(a, zone),
            calendar.quarter(a, zone),
            calendar.daysInMonth(a, zone),
            calendar.isLeapYear(a, zone),
            calendar.daysOf(a, 'week', zone)[0],
            calendar.isSame(a, b, 'month', zone),
            calendar.isBefore(a, b, 'day', zone),
            calendar.isAfter(a, b, 'week', zone),
          ],
          `${a} ${b}`,
        ).toEqual([
          { weekYear, week: weekNumber },
          first.ordinal,
          first.quarter,
          first.daysInMonth,
          first.isInLeapYear,
          first.startOf('week').toISODate(),
          first.hasSame(second, 'month'),
          first.startOf('day') < second.startOf('day'),
          first.startOf('week') > second.startOf('week'),
        ]);
      }
    });
  },
);
