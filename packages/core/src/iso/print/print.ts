// The only code that writes ISO 8601 dates and times. `String.fromCharCode` makes a flat string in
// one step, where joining padded pieces would make several.

import { fieldRefusal, missing } from '../errors/checks.ts';
import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import { COLON, DASH, DOT, PLUS, T, Z, ZERO } from '../record/characters.ts';
import { printOffset, roundOffset } from '../record/offset.ts';
import {
  atOffset,
  clockOf,
  type DatedRecord,
  type DateRecord,
  type ExactRecord,
  epochSecondsOf,
  wholeDateRefusal,
  yearRefusal,
} from '../record/record.ts';
import type {
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
} from '../record/strings.ts';

/** The character code of the digit of `value` in the given decimal place. */
const digit = (value: number, place: number) => ZERO + (((value / place) | 0) % 10);

/** The character codes of the tens and the ones of a number below 100. */
const tens = (value: number) => ZERO + ((value / 10) | 0);
const ones = (value: number) => ZERO + (value % 10);

function dateText(year: number, month: number, day: number): string {
  const century = (year / 100) | 0;
  // biome-ignore format: one line per field
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day),
  );
}

function clockText(secondOfDay: number): string {
  const { hours, minutes, seconds } = clockOf(secondOfDay);
  // biome-ignore format: one line per field
  return String.fromCharCode(
    tens(hours), ones(hours), COLON,
    tens(minutes), ones(minutes), COLON,
    tens(seconds), ones(seconds),
  );
}

/** 3, 6 or 9 digits, the fewest that hold the fraction, and nothing for zero. */
function fractionText(nanoseconds: number): string {
  if (nanoseconds === 0) return '';
  const length = nanoseconds % 1e6 === 0 ? 3 : nanoseconds % 1000 === 0 ? 6 : 9;
  return `.${String(1e9 + nanoseconds).slice(1, 1 + length)}`;
}

function timeText({ secondOfDay = 0, nanoseconds }: DateRecord): string {
  return clockText(secondOfDay) + fractionText(nanoseconds);
}

/** What placing a record in a zone gives. A printer hands a refusal on. */
export type Placed = ExactRecord | Refusal;

export function tryPrintLocalDate(record: DateRecord): LocalDateString | Refusal {
  const { year, month, day } = record as DatedRecord;
  const refusal = wholeDateRefusal(record) ?? yearRefusal(record);
  return refusal ?? (dateText(year, month, day) as LocalDateString);
}

export function tryPrintLocalTime(record: DateRecord): LocalTimeString | Refusal {
  // A date alone is at midnight, but part of a date has no time.
  if (record.secondOfDay === undefined && wholeDateRefusal(record)) {
    return missing(record.source, 'time');
  }
  return yearRefusal(record) ?? (timeText(record) as LocalTimeString);
}

export function tryPrintLocalDateTime(record: DateRecord): LocalDateTimeString | Refusal {
  const date = tryPrintLocalDate(record);
  return isRefusal(date) ? date : (`${date}T${timeText(record)}` as LocalDateTimeString);
}

/** An offset with seconds is rounded, and the wall clock moves with it to keep the instant. */
export function tryPrintOffsetDateTime(record: Placed): OffsetDateTimeString | Refusal {
  const shown = isRefusal(record) ? record : tryWholeMinuteOffset(record);
  if (isRefusal(shown)) return shown;
  const wallClock = tryPrintLocalDateTime(shown);
  const offset = shown.offsetSeconds === 0 ? 'Z' : printOffset(shown.offsetSeconds);
  return isRefusal(wallClock) ? wallClock : ((wallClock + offset) as OffsetDateTimeString);
}

/** The wall clock and `±HH:MM`. With no fraction, which is usual, that is one flat string. */
export function textWithOffset(record: ExactRecord, offsetSeconds: number): string {
  const { year, month, day } = record;
  if (record.nanoseconds !== 0) {
    return `${dateText(year, month, day)}T${timeText(record)}${printOffset(offsetSeconds)}`;
  }
  const { hours, minutes, seconds } = clockOf(record.secondOfDay);
  const offset = clockOf(Math.abs(offsetSeconds));
  // biome-ignore format: one line per field
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day), T,
    tens(hours), ones(hours), COLON,
    tens(minutes), ones(minutes), COLON,
    tens(seconds), ones(seconds), offsetSeconds < 0 ? DASH : PLUS,
    tens(offset.hours), ones(offset.hours), COLON,
    tens(offset.minutes), ones(offset.minutes),
  );
}

export function tryWholeMinuteOffset(record: ExactRecord): Placed {
  if (record.offsetSeconds % 60 === 0) return record;
  const rounded = roundOffset(record.offsetSeconds);
  const refusal = fieldRefusal(record.source, 'offset', rounded / 60, -1439, 1439);
  return refusal ?? atOffset(record, epochSecondsOf(record), rounded);
}

export function tryPrintInstant(record: Placed): InstantString | Refusal {
  if (isRefusal(record)) return record;
  const utc = record.offsetSeconds === 0 ? record : atOffset(record, epochSecondsOf(record), 0);
  const refusal = yearRefusal(utc);
  if (refusal) return refusal;
  const { year, month, day, nanoseconds } = utc;
  const { hours, minutes, seconds } = clockOf(utc.secondOfDay);
  const century = (year / 100) | 0;
  // biome-ignore format: one line per field
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day), T,
    tens(hours), ones(hours), COLON,
    tens(minutes), ones(minutes), COLON,
    tens(seconds), ones(seconds), DOT,
    digit(nanoseconds, 1e8), digit(nanoseconds, 1e7), digit(nanoseconds, 1e6), Z,
  ) as InstantString;
}

export function tryPrintYearMonth(record: DateRecord): YearMonthString | Refusal {
  const { source, year, month } = record;
  if (year === undefined || month === undefined) return missing(source, 'year');
  return yearRefusal(record) ?? (dateText(year, month, 1).slice(0, 7) as YearMonthString);
}

export function tryPrintMonthDay(record: DateRecord): MonthDayString | Refusal {
  const { source, month, day } = record;
  if (month === undefined || day === undefined) return missing(source, 'day');
  return yearRefusal(record) ?? (dateText(0, month, day).slice(5) as MonthDayString);
}

// The same, for the calendar and other callers that only throw.
export const printLocalDate = (record: DateRecord) => orThrow(tryPrintLocalDate(record));
export const printLocalTime = (record: DateRecord) => orThrow(tryPrintLocalTime(record));
export const printLocalDateTime = (record: DateRecord) => orThrow(tryPrintLocalDateTime(record));
export const printOffsetDateTime = (record: ExactRecord) => orThrow(tryPrintOffsetDateTime(record));
export const printInstant = (record: ExactRecord) => orThrow(tryPrintInstant(record));
export const withWholeMinuteOffset = (record: ExactRecord) => orThrow(tryWholeMinuteOffset(record));
