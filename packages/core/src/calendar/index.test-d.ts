import { expectTypeOf, test } from 'vitest';
import type { Brand } from '../iso/record/brand.ts';
import type {
  DurationString,
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '../iso/record/strings.ts';
import { toLocalDateString, toLocalDateTimeString } from '../main/index.ts';
import {
  add,
  addBusinessDays,
  clamp,
  combine,
  countBetween,
  countBusinessDays,
  countPeriods,
  type DateRange,
  type DayOfWeek,
  type DurationBetweenOptions,
  dayOfWeek,
  daysInMonth,
  durationBetween,
  durationFields,
  durationTotal,
  endOf,
  fieldsOf,
  isBefore,
  isBetween,
  isPast,
  max,
  min,
  negateDuration,
  nextWeekday,
  now,
  overlaps,
  type Period,
  range,
  round,
  type SameType,
  startOf,
  subtract,
  today,
  type Unit,
  withFields,
} from './index.ts';

declare const date: LocalDateString;
declare const time: LocalTimeString;
declare const dateTime: LocalDateTimeString;
declare const offset: OffsetDateTimeString;
declare const instant: InstantString;
declare const zoned: ZonedDateTimeString;
declare const yearMonth: YearMonthString;
declare const monthDay: MonthDayString;
declare const duration: DurationString;
declare const text: string;
declare const birthday: Brand<LocalDateString, 'Birthday'>;
declare const dateOrDateTime: LocalDateString | LocalDateTimeString;

test('a result has the type of the value', () => {
  expectTypeOf(add(date, { days: 1 })).toEqualTypeOf<LocalDateString>();
  expectTypeOf(subtract(time, duration)).toEqualTypeOf<LocalTimeString>();
  expectTypeOf(round(dateTime, 'day')).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(startOf(offset, 'hour')).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(nextWeekday(zoned, dayOfWeek(date))).toEqualTypeOf<ZonedDateTimeString>();
  expectTypeOf(endOf(yearMonth, 'quarter')).toEqualTypeOf<YearMonthString>();
  expectTypeOf(withFields(monthDay, { day: 1 })).toEqualTypeOf<MonthDayString>();
  expectTypeOf(addBusinessDays(date, 1)).toEqualTypeOf<LocalDateString>();
  expectTypeOf([...range(date, date, 'P1D')]).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf(clamp(zoned, instant, text)).toEqualTypeOf<ZonedDateTimeString>();
  expectTypeOf(add(dateOrDateTime, { days: 1 })).toEqualTypeOf<typeof dateOrDateTime>();
});

test('a narrower brand is dropped', () => {
  expectTypeOf(add(instant, { days: 1 })).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(max(instant, now())).toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf(add(birthday, { days: 1 })).toEqualTypeOf<LocalDateString>();
});

test('a plain string takes any unit and gives a plain string', () => {
  expectTypeOf(add(text, { days: 1, hours: 1 })).toEqualTypeOf<string>();
  expectTypeOf(startOf('2024-05-15', 'month')).toEqualTypeOf<string>();
  expectTypeOf(add(JSON.parse(text), { days: 1 })).toEqualTypeOf<string>();
  expectTypeOf(fieldsOf(text).year).toEqualTypeOf<number | undefined>();
});

test('the fields of a plain string go back into a conversion', () => {
  const fields = fieldsOf('2024-05-15T13:57');
  expectTypeOf(toLocalDateTimeString(fields)).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(toLocalDateString({ ...fields, day: 1 })).toEqualTypeOf<LocalDateString>();
});

test('a type argument can be given', () => {
  type Day = LocalDateString | ZonedDateTimeString;
  const lastDay = <T extends Day>(value: T) => endOf<Day>(value, 'month') as SameType<T>;
  expectTypeOf(lastDay(date)).toEqualTypeOf<LocalDateString>();
  expectTypeOf<ReturnType<typeof add<InstantString>>>().toEqualTypeOf<OffsetDateTimeString>();
  expectTypeOf<ReturnType<typeof combine>>().toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf([yearMonth].map(fieldsOf)).toEqualTypeOf<{ year: number; month: number }[]>();
});

test('the other results', () => {
  expectTypeOf(today()).toEqualTypeOf<LocalDateString>();
  expectTypeOf(now()).toEqualTypeOf<InstantString>();
  expectTypeOf(combine(date, '09:00')).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(combine(text, JSON.parse(text))).toEqualTypeOf<LocalDateTimeString>();
  expectTypeOf(combine(yearMonth, 7)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(combine(2024, monthDay)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(countBetween(birthday, today(), 'years')).toEqualTypeOf<number>();
  expectTypeOf(durationBetween(zoned, instant)).toEqualTypeOf<DurationString>();
  expectTypeOf(negateDuration(durationFields(duration))).toEqualTypeOf<DurationString>();
  expectTypeOf([date].map(dayOfWeek)).toEqualTypeOf<DayOfWeek[]>();
  expectTypeOf(fieldsOf(yearMonth)).toEqualTypeOf<{ year: number; month: number }>();
  expectTypeOf(fieldsOf(zoned).timeZone).toEqualTypeOf<string>();
  expectTypeOf(withFields(zoned, fieldsOf(time))).toEqualTypeOf<ZonedDateTimeString>();
});

test("durationBetween's options read back as plural units, and its argument takes either form", () => {
  const options: DurationBetweenOptions<LocalDateString> = { largestUnit: 'months' };
  expectTypeOf(options.largestUnit).toExtend<Unit | undefined>();
  const between = <T extends LocalDateString>(a: T, b: T, given: DurationBetweenOptions<T>) =>
    durationBetween(a, b, given);
  expectTypeOf(between(date, date, options)).toEqualTypeOf<DurationString>();
  expectTypeOf(
    durationBetween(date, date, { largestUnit: 'month' }),
  ).toEqualTypeOf<DurationString>();
});

test('min and max take values, a spread or an array', () => {
  const dates = [date, date];
  expectTypeOf(min(date, '2024-05-15')).toEqualTypeOf<LocalDateString>();
  expectTypeOf(min(...dates)).toEqualTypeOf<LocalDateString>();
  expectTypeOf(max(dates)).toEqualTypeOf<LocalDateString>();
});

test('units and periods are those of the type', () => {
  expectTypeOf<Unit<LocalDateString>>().toEqualTypeOf<'years' | 'months' | 'weeks' | 'days'>();
  expectTypeOf<Period<LocalTimeString>>().toEqualTypeOf<'hour' | 'minute' | 'second'>();
  const dayAndHour = { days: 1, hours: 1 };
  // @ts-expect-error a date has no hours
  add(date, { hours: 1 });
  // @ts-expect-error nor when the object is not written in place
  add(date, dayAndHour);
  // @ts-expect-error it may be a date
  add(dateOrDateTime, { hours: 1 });
  // @ts-expect-error a time has no days
  subtract(time, { days: 1 });
  // @ts-expect-error a year-month has no days
  range(yearMonth, yearMonth, { days: 1 });
  // @ts-expect-error misspelt
  add(date, { day: 1 });
  // @ts-expect-error a date has no hours
  countBetween(date, date, 'hours');
  // @ts-expect-error a time has no days
  durationBetween(time, time, { largestUnit: 'days' });
  // @ts-expect-error a date has no hours
  startOf(date, 'hour');
  // @ts-expect-error a time has no days
  round(time, 'day');
  // @ts-expect-error a month-day has no year
  withFields(monthDay, { year: 2024 });
  // @ts-expect-error a date has no time
  fieldsOf(date).hours;
});

test('a value must have the parts that the function needs', () => {
  // @ts-expect-error no year
  add(monthDay, duration);
  // @ts-expect-error no time
  round(date, 'day');
  // @ts-expect-error no day
  dayOfWeek(yearMonth);
  // @ts-expect-error no year
  daysInMonth(monthDay);
  // @ts-expect-error no date
  durationTotal(duration, 'days', { relativeTo: time });
  // @ts-expect-error swapped
  combine(time, date);
  // @ts-expect-error a date is no duration
  add(date, date);
  // @ts-expect-error a duration is no date
  add(duration, duration);
  // @ts-expect-error not a string
  add(new Date(), duration);
  // @ts-expect-error a library's duration needs converting
  add(date, Temporal.Duration.from('P1D'));
});

test('kinds do not mix', () => {
  const stay: DateRange<LocalDateString> = { start: date, end: date };
  expectTypeOf(overlaps(stay, { start: birthday, end: text })).toEqualTypeOf<boolean>();
  // @ts-expect-error a date and a date-time
  isBefore(date, dateTime);
  // @ts-expect-error a duration is of no kind
  isBefore(text, duration);
  // @ts-expect-error a local value and an instant
  countBetween(dateTime, instant, 'days');
  // @ts-expect-error a date and an instant
  countBusinessDays(date, zoned);
  // @ts-expect-error a date and a time
  min(date, time);
  // @ts-expect-error a date and a time
  isBetween(date, date, time);
  // @ts-expect-error dates and times
  overlaps(stay, { start: time, end: time });
});

test('functions that take a zone still serve as callbacks', () => {
  const mapValues = <In, Out>(
    _row: Record<string, In>,
    _map: (value: In, key: string, row: object) => Out,
  ): Out[] => [];
  expectTypeOf(mapValues({ date }, dayOfWeek)).toEqualTypeOf<DayOfWeek[]>();
  expectTypeOf(mapValues({ monthDay }, fieldsOf)).toEqualTypeOf<{ month: number; day: number }[]>();
  expectTypeOf([instant].filter(isPast)).toEqualTypeOf<InstantString[]>();
  expectTypeOf(dayOfWeek(instant, { timeZone: text })).toEqualTypeOf<DayOfWeek>();
  // @ts-expect-error the zone goes in an object
  dayOfWeek(instant, 'UTC');
});

test('a unit is singular or plural, in a generic helper too', () => {
  const count = <T extends LocalDateString | ZonedDateTimeString>(a: T, b: T) => [
    countBetween(a, b, 'day'),
    countPeriods(a, b, 'weeks', { weekStartsOn: 0, minimalDays: 1, weekend: [6, 7] }),
    isBefore(startOf(a, 'months'), b, 'days', { timeZone: text }),
  ];
  expectTypeOf(count(date, date)).toEqualTypeOf<(number | boolean)[]>();
  // @ts-expect-error a date has no hours
  isBefore(date, date, 'hours');
  // @ts-expect-error only days and longer periods
  countPeriods(zoned, zoned, 'hour');
});

test('options are checked', () => {
  // @ts-expect-error no such day
  startOf(date, 'week', { weekStartsOn: 8 });
  // @ts-expect-error not an overflow
  add(date, duration, { overflow: 'wrap' });
  // @ts-expect-error holidays are dates
  addBusinessDays(date, 1, { holidays: [instant] });
  // @ts-expect-error an instant has no zone
  now({ timeZone: 'UTC' });
});
