import { expect, it } from 'vitest';
import { wrongDays } from '../../../test/days.ts';
import { dateOfEpochDay, dayOfWeekDate, epochDayOf } from './days.ts';

it('takes a whole cycle of 400 years there and back', () => {
  expect(wrongDays(Date.UTC(1800, 0) / 86_400_000, 146_097)).toEqual([]);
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
