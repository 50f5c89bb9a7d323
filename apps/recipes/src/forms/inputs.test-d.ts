import type * as dates from '@datebrand/core';
import { expectTypeOf } from 'vitest';
import { DateInput, DateTimeInput, MonthInput, TimeInput, WeekInput } from './inputs.tsx';

declare function valueIn<Value>(
  input: (props: { value: Value | null; onChange(value: Value | null): void }) => unknown,
): Value;

expectTypeOf(valueIn(DateInput)).toEqualTypeOf<dates.LocalDateString>();
expectTypeOf(valueIn(TimeInput)).toEqualTypeOf<dates.LocalTimeString>();
expectTypeOf(valueIn(DateTimeInput)).toEqualTypeOf<dates.LocalDateTimeString>();
expectTypeOf(valueIn(MonthInput)).toEqualTypeOf<dates.YearMonthString>();
expectTypeOf(valueIn(WeekInput)).toEqualTypeOf<dates.LocalDateString>();
