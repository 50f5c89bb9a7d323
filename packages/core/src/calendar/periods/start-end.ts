import type { Given } from '../../main/convert/kinds.ts';
import { printLike } from '../value/print.ts';
import { readValue } from '../value/read.ts';
import type { Lack, Movable, Only, SameType } from '../value/types.ts';
import type { WeekOptions } from '../value/week.ts';
import type { NoTimeZone } from '../value/zone.ts';
import {
  endOfPeriod,
  type PeriodName,
  readPeriod,
  readWeekStart,
  startOfPeriod,
} from './period.ts';

/**
 * Gives the first moment of the year, quarter, month, week, day, hour, minute or second that holds
 * a value. In a zone that skips midnight, a day starts when the clocks change.
 *
 * @example
 * ```ts
 * startOf('2024-05-15T13:57', 'quarter'); // => '2024-04-01T00:00:00'
 * startOf('2024-05-15', 'week', { weekStartsOn: 7 }); // => '2024-05-12'
 * ```
 */
export function startOf<T extends Movable>(
  value: Given<T>,
  period: Only<PeriodName<T>, Lack<T>>,
  options?: WeekOptions & NoTimeZone,
): SameType<T> {
  const weekStart = readWeekStart(options);
  const read = readValue(value);
  const name = readPeriod(read, period);
  return printLike<T>(read, startOfPeriod(read.record, name, weekStart));
}

/**
 * Gives the last moment of the period that holds a value: its last nanosecond, or its last day or
 * month for a type with no time.
 *
 * @example
 * ```ts
 * endOf('2024-02-10', 'month'); // => '2024-02-29'
 * endOf('2024-02-10T13:57Z', 'day'); // => '2024-02-10T23:59:59.999999999Z'
 * ```
 */
export function endOf<T extends Movable>(
  value: Given<T>,
  period: Only<PeriodName<T>, Lack<T>>,
  options?: WeekOptions & NoTimeZone,
): SameType<T> {
  const weekStart = readWeekStart(options);
  const read = readValue(value);
  const name = readPeriod(read, period);
  return printLike<T>(read, endOfPeriod(read.record, name, weekStart));
}
