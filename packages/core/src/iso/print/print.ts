// The only code that writes ISO 8601 dates and times. `String.fromCharCode` makes a flat string in
// one step, where joining padded pieces would make several.

import { checkField, failMissing } from '../errors/checks.ts';
import { COLON, DASH, DOT, PLUS, T, Z, ZERO } from '../record/characters.ts';
import { printOffset, roundOffset } from '../record/offset.ts';
import {
  atOffset,
  checkYear,
  clockOf,
  type DateRecord,
  type ExactRecord,
  epochSecondsOf,
  requireDate,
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

export function printLocalDate(record: DateRecord): LocalDateString {
  requireDate(record);
  checkYear(record);
  return dateText(record.year, record.month, record.day) as LocalDateString;
}

export function printLocalTime(record: DateRecord): LocalTimeString {
  // A date alone is at midnight, but part of a date has no time.
  if (record.secondOfDay === undefined && (record.year === undefined || !record.day)) {
    failMissing(record.source, 'time');
  }
  checkYear(record);
  return (clockText(record.secondOfDay ?? 0) + fractionText(record.nanoseconds)) as LocalTimeString;
}

export function printLocalDateTime(record: DateRecord): LocalDateTimeString {
  return `${printLocalDate(record)}T${printLocalTime(record)}` as LocalDateTimeString;
}

/** An offset with seconds is rounded, and the wall clock moves with it to keep the instant. */
export function printOffsetDateTime(record: ExactRecord): OffsetDateTimeString {
  const shown = withWholeMinuteOffset(record);
  const offset = shown.offsetSeconds === 0 ? 'Z' : printOffset(shown.offsetSeconds);
  return (printLocalDateTime(shown) + offset) as OffsetDateTimeString;
}

/** The wall clock and `±HH:MM`. With no fraction, which is usual, that is one flat string. */
export function printWithOffset(record: ExactRecord, offsetSeconds: number): string {
  if (record.nanoseconds !== 0) return printLocalDateTime(record) + printOffset(offsetSeconds);
  checkYear(record);
  const { year, month, day } = record;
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

export function withWholeMinuteOffset(record: ExactRecord): ExactRecord {
  if (record.offsetSeconds % 60 === 0) return record;
  const rounded = roundOffset(record.offsetSeconds);
  checkField(record.source, 'offset', rounded / 60, -1439, 1439);
  return atOffset(record, epochSecondsOf(record), rounded);
}

export function printInstant(record: ExactRecord): InstantString {
  const utc = record.offsetSeconds === 0 ? record : atOffset(record, epochSecondsOf(record), 0);
  checkYear(utc);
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

export function printYearMonth(record: DateRecord): YearMonthString {
  const { source, year, month } = record;
  if (year === undefined || month === undefined) failMissing(source, 'year');
  checkYear(record);
  return dateText(year, month, 1).slice(0, 7) as YearMonthString;
}

export function printMonthDay(record: DateRecord): MonthDayString {
  const { source, month, day } = record;
  if (month === undefined || day === undefined) failMissing(source, 'day');
  checkYear(record);
  return dateText(0, month, day).slice(5) as MonthDayString;
}
