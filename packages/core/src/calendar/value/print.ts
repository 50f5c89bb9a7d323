import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { orThrow } from '../../iso/errors/refusal.ts';
import { dateOfEpochDay } from '../../iso/gregorian/days.ts';
import {
  tryPrintLocalDate,
  tryPrintLocalDateTime,
  tryPrintLocalTime,
  tryPrintMonthDay,
  tryPrintOffsetDateTime,
  tryPrintYearMonth,
} from '../../iso/print/print.ts';
import { tryPrintPlaced } from '../../iso/print/zoned.ts';
import { createRecord, type ExactRecord } from '../../iso/record/record.ts';
import type { LocalDateString } from '../../iso/record/strings.ts';
import { dayWithinReach, seenFrom } from './timeline.ts';
import type { SameType } from './types.ts';
import type { Value } from './value.ts';

const PRINTERS = {
  date: tryPrintLocalDate,
  time: tryPrintLocalTime,
  dateTime: tryPrintLocalDateTime,
  offset: tryPrintOffsetDateTime,
  zoned: tryPrintPlaced,
  yearMonth: tryPrintYearMonth,
  monthDay: tryPrintMonthDay,
};

/** Prints a result in the type of the value that it came from, which was a `T`. */
export function printLike<T>({ type }: Value, result: ExactRecord): SameType<T> {
  checkResult(result);
  return orThrow<string>(PRINTERS[type](result)) as SameType<T>;
}

/** Prints `peer` in the type of `value`. An instant of the other type moves to its zone or offset. */
export function printPeer<T>(value: Value, peer: Value): SameType<T> {
  const { type, record } = peer;
  return printLike<T>(value, type === value.type ? record : seenFrom(value.record, record));
}

export function printEpochDay(source: unknown, epochDay: number): LocalDateString {
  const { year, month, day } = dateOfEpochDay(dayWithinReach(epochDay));
  checkResult({ source, year });
  return orThrow(tryPrintLocalDate(createRecord(source, year, month, day)));
}

export function checkResult({ source, year }: Pick<ExactRecord, 'source' | 'year'>): void {
  if (year < 0 || year > 9999) {
    fail('out-of-range', `the result for ${quote(source)} falls outside the years 0000 to 9999`);
  }
}
