// Periods and weeks against date-fns, around clock changes, under a system zone that is not theirs.

import { tz } from '@date-fns/tz';
import { periodsOf, weekOf } from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';
import { add } from 'date-fns/add';
import { getWeek } from 'date-fns/getWeek';
import { getWeekYear } from 'date-fns/getWeekYear';
import { startOfDay } from 'date-fns/startOfDay';
import { startOfMonth } from 'date-fns/startOfMonth';
import { startOfQuarter } from 'date-fns/startOfQuarter';
import { startOfWeek } from 'date-fns/startOfWeek';
import { startOfYear } from 'date-fns/startOfYear';
import { expect, test } from 'vitest';

const HOUR = 3_600_000;

/** A zone, and a day on which its clocks changed. */
const CHANGES = [
  ['America/Santiago', '2022-09-11'],
  ['America/Santiago', '2023-04-02'],
  ['America/New_York', '2024-11-03'],
  ['Australia/Lord_Howe', '2024-10-06'],
  ['Pacific/Chatham', '2024-04-07'],
  ['America/Asuncion', '2023-10-01'],
];

const PERIODS = [
  ['day', startOfDay, { days: 1 }, 100],
  ['week', startOfWeek, { weeks: 1 }, 400],
  ['month', startOfMonth, { months: 1 }, 1500],
  ['quarter', startOfQuarter, { months: 3 }, 4000],
  ['year', startOfYear, { years: 1 }, 9000],
];

let state = Number(process.env.SEED ?? 8601);
/** Park and Miller's generator. */
function below(limit) {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

const iso = (time) => new Date(+time).toISOString();

test.each(CHANGES)('periods agree in %s around %s', (timeZone, day) => {
  for (const [period, startOf, length, hours] of PERIODS) {
    for (let run = 0; run < 4; run++) {
      const start = Date.parse(day) - below(hours) * HOUR;
      const end = Date.parse(day) + (1 + below(hours)) * HOUR;
      const options = { weekStartsOn: below(7), in: tz(timeZone) };
      // Its `each…OfInterval` lists stay at 01:00 after a skipped midnight, so each start is found anew.
      const theirs = [];
      for (let one = startOf(start, options); one < end; one = startOf(add(one, length), options)) {
        theirs.push(iso(one));
      }

      const { weekStartsOn } = options;
      const range = { start: iso(start), end: iso(end) };
      const exact = instants.periodsOf(range, period, { weekStartsOn, timeZone });
      expect(Array.from(exact, (one) => one.start)).toEqual(theirs);

      const zoned = periodsOf({ ...range, start: `${range.start}[${timeZone}]` }, period, {
        weekStartsOn,
      });
      expect(Array.from(zoned, (one) => iso(Date.parse(one.start.split('[')[0])))).toEqual(theirs);
    }
  }
});

test('weeks agree around New Year, by every rule', () => {
  for (let run = 0; run < 300; run++) {
    const time = Date.UTC(1990 + below(50), 0, 1, below(480) - 240);
    const [timeZone] = CHANGES[below(CHANGES.length)];
    const weekStartsOn = below(7);
    const minimalDays = 1 + below(7);
    const options = { weekStartsOn, firstWeekContainsDate: minimalDays, in: tz(timeZone) };
    expect(weekOf(iso(time), { weekStartsOn, minimalDays, timeZone })).toEqual({
      weekYear: getWeekYear(time, options),
      week: getWeek(time, options),
    });
  }
});
