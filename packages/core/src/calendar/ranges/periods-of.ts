import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import {
  type Period,
  type PeriodName,
  readPeriod,
  readWeekStart,
  startOfNextPeriod,
  startOfPeriod,
} from '../periods/period.ts';
import type { Lack, Movable, Only, SameType } from '../value/types.ts';
import type { WeekOptions } from '../value/week.ts';
import type { NoTimeZone } from '../value/zone.ts';
import { printEnd } from './print.ts';
import { readClosedRange } from './read.ts';
import type { DateRange, Row } from './types.ts';

/**
 * Lists each whole day, week, month or other period that a range touches, from one `startOf` to the
 * next. Periods are made as they are asked for, and the result can be iterated more than once.
 *
 * @example
 * ```ts
 * [...periodsOf({ start: '2024-01-15', end: '2024-03-01' }, 'month')]; // => [{ start: '2024-01-01', end: '2024-02-01' }, { start: '2024-02-01', end: '2024-03-01' }]
 * ```
 */
export function periodsOf<T extends Movable>(
  range: Row<DateRange<Given<T>, SameKind<T>>>,
  period: Only<PeriodName<T>, Lack<T>>,
  options?: WeekOptions & NoTimeZone,
): Iterable<DateRange<SameType<T>>> {
  const [start, end] = readClosedRange(range, 'periodsOf');
  const weekStart = readWeekStart(options);
  const name = readPeriod(start, period);
  const print = (record: ExactRecord) => printEnd<T>(start, record);
  return { [Symbol.iterator]: () => eachPeriod(start.record, end.record, name, weekStart, print) };
}

export function* eachPeriod<End>(
  from: ExactRecord,
  to: ExactRecord,
  period: Period,
  weekStart: number,
  print: (record: ExactRecord) => End,
): Generator<DateRange<End>> {
  if (orderOf(from, to) === 0) return;
  let start = startOfPeriod(from, period, weekStart);
  while (orderOf(start, to) < 0) {
    const end = startOfNextPeriod(start, period, weekStart);
    // Where clocks go back across midnight, `from` may show a day that has already ended once.
    if (orderOf(end, from) > 0) yield { start: print(start), end: print(end) };
    start = end;
  }
}
