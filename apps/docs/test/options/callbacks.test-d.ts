import type { DurationString, LocalDateString } from '@datebrand/core';
import { addDurations, dayOfWeek, isBusinessDay } from '@datebrand/core/calendar';
import { expectTypeOf, test } from 'vitest';

declare const days: LocalDateString[];
declare const lengths: DurationString[];

test('functions with options compile as callbacks', () => {
  expectTypeOf(days.map(dayOfWeek)).toExtend<number[]>();
  expectTypeOf(days.filter(isBusinessDay)).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf(lengths.reduce(addDurations)).toEqualTypeOf<DurationString>();
});
