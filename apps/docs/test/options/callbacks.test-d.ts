import { type DurationString, equals, type LocalDateString } from '@datebrand/core';
import {
  addDurations,
  countBetween,
  dayOfWeek,
  isAfter,
  isBefore,
  isBusinessDay,
  nextWeekday,
  nthWeekday,
  previousWeekday,
  type RelativeOptions,
  sortByDate,
} from '@datebrand/core/calendar';
import { type DateOrder, inferOrder } from '@datebrand/core/text';
import { expectTypeOf, test } from 'vitest';

declare const days: LocalDateString[];
declare const lengths: DurationString[];

test('functions with options compile as callbacks', () => {
  expectTypeOf(days.map(dayOfWeek)).toExtend<number[]>();
  expectTypeOf(days.filter(isBusinessDay)).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf(lengths.reduce(addDurations)).toEqualTypeOf<DurationString>();
  expectTypeOf([days].map(sortByDate)).toExtend<string[][]>();
  expectTypeOf([days].map(inferOrder)).toEqualTypeOf<DateOrder[]>();
});

test('so do functions whose first arguments are bound', () => {
  const day = '2024-05-15';
  expectTypeOf(days.map(isBefore.bind(null, day))).toEqualTypeOf<boolean[]>();
  expectTypeOf(days.map(isAfter.bind(null, day))).toEqualTypeOf<boolean[]>();
  expectTypeOf(([1, 5] as const).map(nextWeekday.bind(null, day))).toExtend<string[]>();
  expectTypeOf(([1, 5] as const).map(previousWeekday.bind(null, day))).toExtend<string[]>();
  expectTypeOf(([1, 5] as const).map(nthWeekday.bind(null, day, 1))).toExtend<string[]>();
  expectTypeOf(countBetween<LocalDateString>).toExtend<
    (from: LocalDateString, to: LocalDateString, unit: 'days', index: number) => number
  >();
});

test('a comparison can be picked from a table', () => {
  const operators = { before: isBefore, after: isAfter, on: equals };
  const passes = (name: keyof typeof operators, day: LocalDateString) => operators[name](day, day);
  expectTypeOf(passes).returns.toBeBoolean();
});

test('the type of their options holds nothing else', () => {
  expectTypeOf<Parameters<typeof addDurations>[2]>().toEqualTypeOf<RelativeOptions | undefined>();
  expectTypeOf<NonNullable<Parameters<typeof isBusinessDay>[1]>>().toHaveProperty('holidays');
  expectTypeOf<NonNullable<Parameters<typeof inferOrder>[1]>>().toHaveProperty('locale');
});
