import { checkOptions } from '../../iso/errors/check-options.ts';
import { checkChoice } from '../../iso/errors/checks.ts';
import { checkAmount } from '../../iso/read/duration.ts';
import { isIncidental } from '../../iso/record/options.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import { printLike } from '../value/print.ts';
import { readPeer, readValueWith } from '../value/read.ts';
import { dayOf, seenFrom } from '../value/timeline.ts';
import type { Having, SameType } from '../value/types.ts';
import {
  type NoTimeZone,
  refuseTimeZone,
  type TimeZoneOptions,
  ZONE_RULES,
} from '../value/zone.ts';
import { onDay } from './weekdays.ts';
import {
  BUSINESS_DAY_RULES,
  type BusinessDayOptions,
  dayOfRank,
  isWorked,
  rankOf,
  type WorkingWeek,
  workingWeekOf,
} from './working-week.ts';

const RULES_WITH_ZONE = /* @__PURE__ */ Object.assign({}, BUSINESS_DAY_RULES, ZONE_RULES);

/**
 * Gives the `count`th business day after a value, or before it if `count` is negative, at the same
 * time of day. A count of 0 gives the value's own day, even a day off.
 *
 * @example
 * ```ts
 * addBusinessDays('2024-12-20', 1); // => '2024-12-23'
 * addBusinessDays('2024-12-24', 1, { holidays: ['2024-12-25', '2024-12-26'] }); // => '2024-12-27'
 * ```
 */
export function addBusinessDays<T extends Having<'date'>>(
  value: Given<T>,
  count: number,
  options?: BusinessDayOptions & NoTimeZone,
): SameType<T> {
  const week = readWorkingWeek(options);
  const read = readValueWith(value, 'date', 'addBusinessDays');
  if (checkAmount('count', count) === 0) return printLike<T>(read, read.record);
  const day = dayOf(read.record);
  const rank = count > 0 ? rankOf(week, day + 1) + count - 1 : rankOf(week, day) + count;
  return printLike<T>(read, onDay(read.record, dayOfRank(week, rank)));
}

/**
 * Gives the value itself on a business day, and otherwise the nearest business day after or before
 * it, at the same time of day.
 *
 * @example
 * ```ts
 * rollToBusinessDay('2024-08-31', 'forward'); // => '2024-09-02'
 * rollToBusinessDay('2024-08-30', 'forward'); // => '2024-08-30'
 * ```
 */
export function rollToBusinessDay<T extends Having<'date'>>(
  value: Given<T>,
  direction: 'forward' | 'backward',
  options?: BusinessDayOptions & NoTimeZone,
): SameType<T> {
  const week = readWorkingWeek(options);
  const read = readValueWith(value, 'date', 'rollToBusinessDay');
  checkChoice('direction', direction, ['forward', 'backward']);
  const day = dayOf(read.record);
  const rank = direction === 'forward' ? rankOf(week, day) : rankOf(week, day + 1) - 1;
  return printLike<T>(read, onDay(read.record, dayOfRank(week, rank)));
}

/**
 * Counts the business days from the earlier date up to but not including the later one, negative
 * if `to` is the earlier. The time of day plays no part.
 *
 * @example
 * ```ts
 * countBusinessDays('2024-05-01', '2024-06-01'); // => 23
 * countBusinessDays('2024-05-01', '2024-06-01', { weekend: [5, 6] }); // => 22
 * ```
 */
export function countBusinessDays<T extends Having<'date'>>(
  from: Given<T>,
  to: SameKind<T>,
  options?: BusinessDayOptions & TimeZoneOptions,
): number {
  const checked = checkOptions<BusinessDayOptions & TimeZoneOptions>(options, RULES_WITH_ZONE);
  const week = workingWeekOf(checked);
  const start = readValueWith(from, 'date', 'countBusinessDays', checked.timeZone);
  const end = seenFrom(start.record, readPeer(start, to).record);
  return rankOf(week, dayOf(end)) - rankOf(week, dayOf(start.record));
}

/**
 * Whether a value's day is from Monday to Friday.
 *
 * @example
 * ```ts
 * isBusinessDay('2024-05-18'); // => false
 * ```
 */
export function isBusinessDay(value: Having<'date'>): boolean;
/**
 * Whether a value's day is neither in the weekend nor a holiday.
 *
 * @example
 * ```ts
 * isBusinessDay('2024-05-18', { weekend: [7] }); // => true
 * ```
 */
export function isBusinessDay(
  value: Having<'date'>,
  options?: BusinessDayOptions & TimeZoneOptions,
): boolean;
export function isBusinessDay(value: string, options?: unknown, next?: unknown): boolean {
  const given = isIncidental(options, next) ? undefined : options;
  const checked = checkOptions<BusinessDayOptions & TimeZoneOptions>(given, RULES_WITH_ZONE);
  const week = workingWeekOf(checked);
  return isWorked(
    week,
    dayOf(readValueWith(value, 'date', 'isBusinessDay', checked.timeZone).record),
  );
}

/** For a function that gives back a moved value. */
function readWorkingWeek(options: (BusinessDayOptions & NoTimeZone) | undefined): WorkingWeek {
  refuseTimeZone(options);
  return workingWeekOf(checkOptions<BusinessDayOptions>(options, BUSINESS_DAY_RULES));
}
