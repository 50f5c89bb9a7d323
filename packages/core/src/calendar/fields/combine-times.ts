// Puts times of day on a date, in a zone or in none.

import { printLocalDateTime } from '../../iso/print/print.ts';
import { printZonedDateTime } from '../../iso/print/zoned.ts';
import { type ConversionOptions, isIncidental, readPlacing } from '../../iso/record/options.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import { placeIn } from '../../iso/zone/place.ts';
import { checkHalfOpen } from '../ranges/read.ts';
import type { DateRange } from '../ranges/types.ts';
import { checkResult } from '../value/print.ts';
import { readLocal } from '../value/read.ts';
import { atWallClock, dayOf } from '../value/timeline.ts';

/** The zone whose wall clock shows the times, and what a time that it skips or repeats means. */
export interface CombineOptions extends Pick<ConversionOptions, 'disambiguation'> {
  /** An IANA name, `UTC` or `±HH:MM`. */
  readonly timeZone: string;
}

export function combineTime(date: unknown, time: unknown, options: unknown): string {
  const placing = readPlacing(isIncidental(options) ? undefined : options);
  const day = dayOf(readLocal(date, 'date'));
  return print(place(readLocal(time, 'time'), day, placing));
}

export function combineHours(date: unknown, hours: unknown, options: unknown): DateRange {
  const placing = readPlacing(isIncidental(options) ? undefined : options);
  const day = dayOf(readLocal(date, 'date'));
  const range = checkHalfOpen(hours);
  const from = readLocal(range.start, 'time');
  const to = readLocal(range.end, 'time');
  const start = place(from, day, placing);
  const end = place(to, orderOf(to, from) > 0 ? day : day + 1, placing);
  // A skipped start moves forward, which may take it past the end.
  return { start: print(start), end: print(orderOf(end, start) < 0 ? start : end) };
}

function place(time: ExactRecord, epochDay: number, placing: ConversionOptions): ExactRecord {
  const wall = atWallClock(time, epochDay);
  checkResult(wall);
  const { timeZone, disambiguation } = placing;
  if (timeZone === undefined) return wall;
  // An error about a clock change should quote the date with the time.
  const source = disambiguation === 'reject' ? printLocalDateTime(wall) : wall.source;
  return placeIn({ ...wall, source, offsetSeconds: undefined }, timeZone, placing);
}

function print(record: ExactRecord): string {
  return record.zone === undefined ? printLocalDateTime(record) : printZonedDateTime(record);
}
