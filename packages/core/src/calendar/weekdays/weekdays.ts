import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { epochDayOf, monthLength, weekdayOf } from '../../iso/gregorian/days.ts';
import { printLocalDate } from '../../iso/print/print.ts';
import { checkAmount } from '../../iso/read/duration.ts';
import { type Incidental, isIncidental } from '../../iso/record/options.ts';
import { createRecord, type ExactRecord } from '../../iso/record/record.ts';
import type { LocalDateString } from '../../iso/record/strings.ts';
import type { Given } from '../../main/convert/kinds.ts';
import { type CalendarOptions, readCalendarOptions } from '../periods/period.ts';
import { checkResult, printLike } from '../value/print.ts';
import { readValueWith } from '../value/read.ts';
import { atWallClock, dayOf, nanosecondOfDay } from '../value/timeline.ts';
import type { Having, SameType } from '../value/types.ts';
import { checkDayOfWeek, type DayOfWeek, WEEK_RULES, type WeekOptions } from '../value/week.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';

/** Whether a value that is already on the day of the week stays there. */
export interface WeekdayOptions extends WeekOptions {
  /** `false` by default, so the value moves by a week. */
  readonly includeStart?: boolean | undefined;
}

const WEEKDAY_RULES = /* @__PURE__ */ Object.assign({ includeStart: BOOLEANS }, WEEK_RULES);

/**
 * Gives the first day after a value that is the given day of the week (Monday is 1), at the same
 * time of day.
 *
 * @example
 * ```ts
 * nextWeekday('2024-05-15', 5); // => '2024-05-17'
 * nextWeekday('2024-05-17', 5); // => '2024-05-24'
 * nextWeekday('2024-05-17', 5, { includeStart: true }); // => '2024-05-17'
 * ```
 */
export function nextWeekday<T extends Having<'date'>>(
  value: Given<T>,
  weekday: DayOfWeek,
  options?: (WeekdayOptions & NoTimeZone) | Incidental,
): SameType<T> {
  return seek(value, weekday, 1, 'nextWeekday', options);
}

/**
 * Gives the last day before a value that is the given day of the week (Monday is 1), at the same
 * time of day.
 *
 * @example
 * ```ts
 * previousWeekday('2024-05-15', 5); // => '2024-05-10'
 * ```
 */
export function previousWeekday<T extends Having<'date'>>(
  value: Given<T>,
  weekday: DayOfWeek,
  options?: (WeekdayOptions & NoTimeZone) | Incidental,
): SameType<T> {
  return seek(value, weekday, -1, 'previousWeekday', options);
}

/**
 * Gives the date of the `n`th such day of the week (Monday is 1) in a value's month. A negative `n`
 * counts from the end.
 *
 * @example
 * ```ts
 * nthWeekday('2022-11', 4, 4); // => '2022-11-24'
 * nthWeekday('2022-05', -1, 1); // => '2022-05-30'
 * nthWeekday('2022-02', 5, 1); // throws out-of-range
 * ```
 */
export function nthWeekday(
  value: Having<'year'>,
  n: number,
  weekday: DayOfWeek,
  options?: CalendarOptions | Incidental,
): LocalDateString {
  const { timeZone } = readCalendarOptions(isIncidental(options) ? undefined : options);
  const { record } = readValueWith(value, 'year', 'nthWeekday', timeZone);
  checkResult(record);
  const { year, month } = record;
  checkAmount('n', n);
  const first =
    1 + ((checkDayOfWeek(weekday, 'weekday') - weekdayOf(epochDayOf(year, month, 1)) + 7) % 7);
  const count = 1 + Math.floor((monthLength(year, month) - first) / 7);
  if (n === 0 || Math.abs(n) > count) {
    fail(
      'out-of-range',
      `the month of ${quote(value)} has ${count} such days, so n must be from 1 to ${count}, or from -1 to -${count}, not ${n}`,
    );
  }
  return printLocalDate(createRecord(value, year, month, first + 7 * (n < 0 ? count + n : n - 1)));
}

function seek<T>(
  value: string,
  weekday: DayOfWeek,
  sign: number,
  purpose: string,
  options?: (WeekdayOptions & NoTimeZone) | Incidental,
): SameType<T> {
  const given = isIncidental(options) ? undefined : (options as NoTimeZone | undefined);
  refuseTimeZone(given);
  const { includeStart } = checkOptions<WeekdayOptions>(given, WEEKDAY_RULES);
  const read = readValueWith(value, 'date', purpose);
  const day = dayOf(read.record);
  const distance = (sign * (checkDayOfWeek(weekday, 'weekday') - weekdayOf(day)) + 7) % 7;
  const days = distance === 0 && !includeStart ? 7 : distance;
  return printLike<T>(read, onDay(read.record, day + sign * days));
}

/**
 * The same time of day on exactly the given day. A skipped time moves forward, as in `add`, unless
 * that would take it past midnight and so to the wrong day of the week.
 */
export function onDay(record: ExactRecord, epochDay: number): ExactRecord {
  if (epochDay === dayOf(record)) return record;
  for (const disambiguation of ['compatible', 'earlier'] as const) {
    const moved = atWallClock(record, epochDay, nanosecondOfDay(record), {
      offset: 'ignore',
      disambiguation,
    });
    checkResult(moved);
    if (dayOf(moved) === epochDay) return moved;
  }
  return fail(
    'skipped-time',
    `the result for ${quote(record.source)} falls on a day that its zone skipped; convert it to a local type first`,
  );
}
