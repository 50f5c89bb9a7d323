import { expect, it } from 'vitest';
import { isLocalDateString, toLocalDateString } from '../../main/index.ts';
import { dateOfEpochDay, dayOfWeekDate, epochDayOf, weekdayOf } from './days.ts';

const DAY = 86_400_000;

it('takes all 3,652,425 dates from 0000 to 9999 there and back', () => {
  const utc = { timeZone: 'UTC' };
  const wrong = [];
  let count = 0;
  for (let epochDay = -719_528; epochDay <= 2_932_896; epochDay++, count++) {
    const oracle = new Date(epochDay * DAY);
    const [year, month, day] = [
      oracle.getUTCFullYear(),
      oracle.getUTCMonth() + 1,
      oracle.getUTCDate(),
    ];
    const text = toLocalDateString(epochDay * DAY, utc);
    const isRight =
      Number(text.slice(0, 4)) === year &&
      Number(text.slice(5, 7)) === month &&
      Number(text.slice(8)) === day &&
      isLocalDateString(text) &&
      toLocalDateString(text) === text &&
      epochDayOf(year, month, day) === epochDay &&
      weekdayOf(epochDay) % 7 === oracle.getUTCDay();
    if (!isRight && wrong.length < 10) wrong.push(oracle);
  }
  expect(wrong).toEqual([]);
  expect(count).toBe(3_652_425);
});

it.each([-9999, -400, -1, 10_000, 270_000])(
  'is exact in the year %i, outside the range',
  (year) => {
    const epochDay = new Temporal.PlainDate(1970, 1, 1).until(
      new Temporal.PlainDate(year, 2, 28),
    ).days;
    expect(epochDayOf(year, 2, 28)).toBe(epochDay);
    expect(dateOfEpochDay(epochDay)).toEqual({ year, month: 2, day: 28 });
  },
);

it('finds the Monday of week 1 through a whole cycle of 400 years', () => {
  for (let year = 0; year < 400; year++) {
    const monday = new Temporal.PlainDate(1970, 1, 1).add({ days: dayOfWeekDate(year, 1, 1) });
    expect([monday.yearOfWeek, monday.weekOfYear, monday.dayOfWeek]).toEqual([year, 1, 1]);
  }
});
