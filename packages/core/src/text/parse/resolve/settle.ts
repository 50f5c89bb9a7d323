import { orThrow, type Refusal, refuse } from '../../../iso/errors/refusal.ts';
import {
  printLocalTime,
  tryPrintLocalDate,
  tryPrintMonthDay,
  tryPrintYearMonth,
} from '../../../iso/print/print.ts';
import { printOffset } from '../../../iso/record/offset.ts';
import { type DateRecord, isInRange } from '../../../iso/record/record.ts';
import type { Request } from '../request/request.ts';

/** One thing that the text may mean. */
export interface Reading {
  readonly record: DateRecord;
  readonly order?: string | undefined;
  /** Whether the text has no time, though a zone may have given the record one. */
  readonly isDay?: boolean;
  /** Why this reading stands beside the plain one, and what to do about it. */
  readonly doubt?: string;
}

/** Exactly one reading must hold, as far as the caller's result can tell them apart. */
export function trySettle(readings: Reading[], request: Request): Reading | Refusal {
  const first = readings[0] as Reading;
  if (readings.length === 1) return first;
  const distinct = new Map(readings.map((one) => [outcomeOf(one, request), one]));
  return distinct.size === 1 ? first : ambiguous([...distinct.values()], request);
}

/** The parts of a reading that bear on the result. Text with no time has only its date to go by. */
function outcomeOf({ record, isDay }: Reading, { goal, options }: Request): string {
  const { year, month, day, secondOfDay = 0, nanoseconds, offsetSeconds } = record;
  const date = [year, month, day];
  const time = isDay ? date : [secondOfDay, nanoseconds];
  const all = [date, time, offsetSeconds];
  const parts = {
    yearMonth: [year, month],
    monthDay: [month, day],
    date,
    time,
    dateTime: [date, time],
    instant: all,
  };
  return `${options.timeZone === undefined ? parts[goal] : all}`;
}

function ambiguous(readings: Reading[], request: Request): Refusal {
  const { order, locale } = request.options;
  const orders = new Set(readings.map((one) => one.order).filter(Boolean));
  const isOrderOpen = orders.size > 1;
  const shown = readings.map((one) => show(one.record) + (isOrderOpen ? ` (${one.order})` : ''));
  const remedy =
    isOrderOpen && !order
      ? `set order${locale === undefined ? ' or locale' : ''}`
      : (readings.find(({ doubt }) => doubt)?.doubt ?? 'part of it has two meanings');
  return refuse(request.source, 'ambiguous', `could be ${shown.join(' or ')}; ${remedy}`);
}

/** A reading as messages show it. */
export function show(record: DateRecord): string {
  if (!isInRange(record)) return 'a day past 9999';
  const printDay = record.year === undefined ? tryPrintMonthDay : tryPrintLocalDate;
  const printDate = record.day === undefined ? tryPrintYearMonth : printDay;
  const date = record.month === undefined ? [] : [orThrow<string>(printDate(record))];
  const time = record.secondOfDay === undefined ? [] : [printLocalTime(record)];
  const offset = record.offsetSeconds === undefined ? [] : [printOffset(record.offsetSeconds)];
  return [...date, ...time, ...offset].join(' ');
}
