import { expectTypeOf, test } from 'vitest';
import * as instants from '../../instant/index.ts';
import type {
  AnyDateString,
  DurationString,
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  OffsetDateTimeString,
  ZonedDateTimeString,
} from '../../main/index.ts';
import { weekInfo } from '../../text/index.ts';
import {
  addBusinessDays,
  addDurations,
  type Cycle,
  combine,
  countBusinessDays,
  cycleOf,
  type DateRange,
  intersectRanges,
  isBusinessDay,
  mergeRanges,
  nextWeekday,
  nthWeekday,
  overlaps,
  periodsOf,
  rollToBusinessDay,
  roundDuration,
  sortByDate,
  splitRange,
  subtractRanges,
  weekOf,
} from '../index.ts';

interface Booking {
  id: number;
  start: InstantString;
  end: InstantString;
}
interface Column<T> {
  readonly start: T | null;
  readonly end: T | null;
  readonly bounds?: '[)' | '[]' | '()' | '(]' | undefined;
}

declare const date: LocalDateString;
declare const time: LocalTimeString;
declare const instant: InstantString;
declare const zoned: ZonedDateTimeString;
declare const text: string;
declare const durations: DurationString[];
declare const booking: Booking;
declare const bookings: Booking[];
declare const stay: DateRange<LocalDateString>;
declare const shifts: DateRange<ZonedDateTimeString>[];
declare const leases: { start: LocalDateString; end: LocalDateString | null }[];
declare const columns: (Column<LocalDateString> | 'empty')[];
declare const column: Column<LocalDateString> | 'empty';
declare const plain: { start: string; end: string }[];

type Dates<Start = never, End = never> = DateRange<
  LocalDateString | Start,
  LocalDateString | End
>[];

test('each end keeps its type, and is nullable only if it can be null', () => {
  expectTypeOf(mergeRanges(bookings)).toEqualTypeOf<DateRange<InstantString>[]>();
  expectTypeOf(subtractRanges(booking, bookings)).toEqualTypeOf<DateRange<InstantString>[]>();
  expectTypeOf(mergeRanges(leases)).toEqualTypeOf<Dates<never, null>>();
  expectTypeOf(mergeRanges([stay, { start: date, end: null }])).toEqualTypeOf<Dates<never, null>>();
  expectTypeOf(mergeRanges(columns)).toEqualTypeOf<Dates<null, null>>();
  expectTypeOf(intersectRanges(leases, stay)).toEqualTypeOf<Dates>();
  expectTypeOf(intersectRanges(columns, leases)).toEqualTypeOf<Dates<never, null>>();
  expectTypeOf(subtractRanges(stay, columns)).toEqualTypeOf<Dates>();
  expectTypeOf(subtractRanges(stay, column)).toEqualTypeOf<Dates>();
  expectTypeOf(subtractRanges(stay, [])).toEqualTypeOf<Dates>();
  expectTypeOf(subtractRanges(leases, stay)).toEqualTypeOf<Dates<never, null>>();
  expectTypeOf(subtractRanges(shifts, bookings)).toEqualTypeOf<
    DateRange<ZonedDateTimeString | InstantString>[]
  >();
  expectTypeOf(mergeRanges(plain)).toEqualTypeOf<DateRange[]>();
  expectTypeOf(mergeRanges(splitRange(stay, 'P1D'))).toEqualTypeOf<Dates>();
});

test('literals, rows and plain strings go in', () => {
  const row = { id: 7, start: '12:00', end: '13:00' };
  expectTypeOf(subtractRanges({ start: '09:00', end: '17:00' }, [row])).toExtend<DateRange[]>();
  expectTypeOf(mergeRanges([{ id: 1, start: date, end: '2024-05-15' }])).toExtend<DateRange[]>();
  expectTypeOf(intersectRanges(plain, { id: 1, start: date, end: date })).toExtend<DateRange[]>();
  expectTypeOf(subtractRanges(stay, [{ id: 1, start: text, end: null }])).toExtend<DateRange[]>();
  expectTypeOf(mergeRanges(JSON.parse(text))).toBeArray();
  expectTypeOf(subtractRanges(stay, JSON.parse(text))).toBeArray();
  expectTypeOf(overlaps(column, { id: 1, start: date, end: date, bounds: '[]' })).toBeBoolean();
  expectTypeOf([...splitRange({ id: 1, start: date, end: date }, 'P1D')]).toEqualTypeOf<Dates>();
});

test('kinds do not mix', () => {
  // @ts-expect-error dates and instants
  mergeRanges([stay, booking]);
  // @ts-expect-error a date and a time
  mergeRanges([{ start: date, end: time }]);
  // @ts-expect-error dates and instants
  intersectRanges(stay, bookings);
  // @ts-expect-error dates and instants
  subtractRanges(bookings, leases);
  // @ts-expect-error dates and instants
  subtractRanges([stay, booking], plain);
  // @ts-expect-error dates and instants
  overlaps(column, booking);
  // @ts-expect-error a date and a time
  splitRange({ start: date, end: time }, 'P1D');
  // @ts-expect-error a date and an instant
  cycleOf(instant, date, 'P1M');
  // @ts-expect-error dates and times
  sortByDate([date, time]);
  // @ts-expect-error dates and times
  sortByDate([{ at: date }, { at: time }], (row) => row.at);
  // @ts-expect-error dates and times
  sortByDate([{ at: date }, { at: time }], 'at');
});

test('a generic helper needs no cast', () => {
  const free = <T extends AnyDateString>(day: DateRange<T>, busy: DateRange<T>[]): DateRange<T>[] =>
    subtractRanges(day, mergeRanges(busy));
  const sorted = <T extends AnyDateString>(values: T[]) => sortByDate(values);
  const month = <T extends LocalDateString>(day: T, began: T) => cycleOf(day, began, { months: 1 });
  expectTypeOf(free(booking, bookings)).toEqualTypeOf<DateRange<InstantString>[]>();
  expectTypeOf(sorted([date])).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf(month(date, date).end).toEqualTypeOf<LocalDateString>();
});

test('pieces, periods and cycles', () => {
  expectTypeOf([...periodsOf(stay, 'month')]).toEqualTypeOf<Dates>();
  expectTypeOf([...splitRange(booking, 'PT1H')]).toEqualTypeOf<DateRange<OffsetDateTimeString>[]>();
  expectTypeOf([...instants.splitRange(booking, 'PT1H')]).toEqualTypeOf<
    DateRange<InstantString>[]
  >();
  expectTypeOf(cycleOf(date, '2024-04-01', { months: 3 })).toEqualTypeOf<Cycle<LocalDateString>>();
  expectTypeOf(cycleOf(text, date, 'P1M')).toEqualTypeOf<Cycle<LocalDateString>>();
  expectTypeOf(cycleOf(instant, zoned, 'P1M')).toEqualTypeOf<Cycle<ZonedDateTimeString>>();
  expectTypeOf(cycleOf(instant, text, 'P1M').end).toEqualTypeOf<
    OffsetDateTimeString | ZonedDateTimeString
  >();
  // @ts-expect-error a date has no hours
  splitRange(stay, { hours: 1 });
  // @ts-expect-error a date has no hours
  periodsOf(stay, 'hour');
  // @ts-expect-error an open range has no last period
  periodsOf({ start: date, end: null }, 'day');
  // @ts-expect-error a day needs a zone
  instants.periodsOf(booking, 'day');
  // @ts-expect-error a day needs a zone
  instants.splitRange(booking, { hours: 1 }, { step: { days: 1 } });
  // @ts-expect-error a month needs a zone
  instants.cycleOf(instant, instant, { months: 1 });
});

test('combine', () => {
  const hours = { weekday: 1, start: time, end: time };
  const timeZone = 'Asia/Tokyo';
  expectTypeOf(combine(date, time, { timeZone })).toEqualTypeOf<ZonedDateTimeString>();
  expectTypeOf(combine(date, hours)).toEqualTypeOf<DateRange<LocalDateTimeString>>();
  expectTypeOf(combine(date, hours, { timeZone })).toEqualTypeOf<DateRange<ZonedDateTimeString>>();
  // @ts-expect-error these are not hours of the day
  combine(date, stay);
});

test('sorting', () => {
  expectTypeOf(sortByDate([zoned, instant])).toEqualTypeOf<
    (ZonedDateTimeString | InstantString)[]
  >();
  expectTypeOf(sortByDate([text])).toEqualTypeOf<string[]>();
  expectTypeOf(sortByDate(bookings, 'start')).toEqualTypeOf<Booking[]>();
  expectTypeOf(sortByDate(bookings, (row) => row.end)).toEqualTypeOf<Booking[]>();
  // @ts-expect-error not a date
  sortByDate(bookings, 'id');
  // @ts-expect-error it may be null
  sortByDate(leases, (row) => row.end);
});

test("a locale's week goes to every week and business-day function", () => {
  const week = weekInfo('ar-EG');
  expectTypeOf([
    weekOf(date, week),
    periodsOf(stay, 'week', week),
    instants.periodsOf(booking, 'week', { ...week, timeZone: 'UTC' }),
    nextWeekday(date, 1, week),
    nthWeekday(date, 1, 1, week),
    isBusinessDay(date, week),
    addBusinessDays(date, 1, week),
    countBusinessDays(date, date, week),
    rollToBusinessDay(date, 'forward', week),
  ]).toBeArray();
});

test('callbacks, and either name of a unit', () => {
  expectTypeOf(durations.reduce(addDurations)).toEqualTypeOf<DurationString>();
  expectTypeOf(['PT1H', 'PT2H'].reduce(addDurations)).toEqualTypeOf<string>();
  expectTypeOf([date].filter(isBusinessDay)).toEqualTypeOf<LocalDateString[]>();
  expectTypeOf([date].map(weekOf)).toEqualTypeOf<{ weekYear: number; week: number }[]>();
  expectTypeOf(roundDuration('PT90M', { largestUnit: 'hour' })).toEqualTypeOf<DurationString>();
});
