import { weekOfDay } from '../../iso/gregorian/days.ts';
import { type Incidental, isIncidental } from '../../iso/record/options.ts';
import { type CalendarOptions, readCalendarOptions } from '../periods/period.ts';
import { readValueWith } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';
import type { Having } from '../value/types.ts';
import { weekStartOf } from '../value/week.ts';

/**
 * Gives the number of a value's week, and the year that the week belongs to. Week 1 is the first
 * with `minimalDays` days in its year. The defaults are ISO 8601's: Monday, and 4 days.
 *
 * @example
 * ```ts
 * weekOf('2023-12-31'); // => { weekYear: 2023, week: 52 }
 * weekOf('2023-12-31', { weekStartsOn: 7, minimalDays: 1 }); // => { weekYear: 2024, week: 1 }
 * ```
 */
export function weekOf(
  value: Having<'date'>,
  options?: CalendarOptions | Incidental,
): { weekYear: number; week: number };
export function weekOf(value: string, options?: unknown, next?: unknown) {
  const checked = readCalendarOptions(isIncidental(options, next) ? undefined : options);
  const day = dayOf(readValueWith(value, 'date', 'weekOf', checked.timeZone).record);
  return weekOfDay(day, weekStartOf(checked), checked.minimalDays ?? 4);
}
