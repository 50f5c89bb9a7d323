// Each has a last overload with no options, so that it compiles as a callback: `days.map(dayOfWeek)`.

import { isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { epochDayOf, isLeap, isoWeekOf, monthLength, weekdayOf } from '../../iso/gregorian/days.ts';
import { readValueWith } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';
import type { Having } from '../value/types.ts';
import type { DayOfWeek } from '../value/week.ts';
import { readTimeZone, type TimeZoneOptions } from '../value/zone.ts';

/**
 * Gives the day of the week, from 1 for Monday to 7 for Sunday.
 *
 * @example
 * ```ts
 * dayOfWeek('2024-05-19'); // => 7
 * dayOfWeek('2024-05-19T23:00Z', { timeZone: 'Asia/Tokyo' }); // => 1
 * ```
 */
export function dayOfWeek(value: Having<'date'>, options: TimeZoneOptions | undefined): DayOfWeek;
/** @hidden */
export function dayOfWeek(value: Having<'date'>): DayOfWeek;
export function dayOfWeek(value: string, options?: unknown, next?: unknown): number {
  const { record } = readValueWith(value, 'date', 'dayOfWeek', readTimeZone(options, next));
  return weekdayOf(dayOf(record));
}

/**
 * Gives the day of the year, from 1 to 366.
 *
 * @example
 * ```ts
 * dayOfYear('2024-03-01'); // => 61
 * ```
 */
export function dayOfYear(value: Having<'date'>, options: TimeZoneOptions | undefined): number;
/** @hidden */
export function dayOfYear(value: Having<'date'>): number;
export function dayOfYear(value: string, options?: unknown, next?: unknown): number {
  const { record } = readValueWith(value, 'date', 'dayOfYear', readTimeZone(options, next));
  return dayOf(record) - epochDayOf(record.year, 1, 0);
}

/**
 * Gives the ISO 8601 week, from 1 to 53, and the year that it belongs to. Around New Year that may
 * not be the year of the date.
 *
 * @example
 * ```ts
 * isoWeek('2024-12-30'); // => { weekYear: 2025, week: 1 }
 * ```
 */
export function isoWeek(
  value: Having<'date'>,
  options: TimeZoneOptions | undefined,
): { weekYear: number; week: number };
/** @hidden */
export function isoWeek(value: Having<'date'>): { weekYear: number; week: number };
export function isoWeek(
  value: string,
  options?: unknown,
  next?: unknown,
): { weekYear: number; week: number } {
  if (isPlainObject(options) && (options.weekStartsOn ?? options.minimalDays) !== undefined) {
    fail(
      'unsupported-input',
      "isoWeek always follows ISO 8601's rules; for other weeks, use weekOf",
    );
  }
  const { record } = readValueWith(value, 'date', 'isoWeek', readTimeZone(options, next));
  return isoWeekOf(dayOf(record));
}

/**
 * Gives the quarter of the year, from 1 to 4.
 *
 * @example
 * ```ts
 * quarter('2022-06'); // => 2
 * ```
 */
export function quarter(
  value: Having<'month'>,
  options: TimeZoneOptions | undefined,
): 1 | 2 | 3 | 4;
/** @hidden */
export function quarter(value: Having<'month'>): 1 | 2 | 3 | 4;
export function quarter(value: string, options?: unknown, next?: unknown): number {
  const { record } = readValueWith(value, 'month', 'quarter', readTimeZone(options, next));
  return Math.ceil(record.month / 3);
}

/**
 * Gives the number of days in the value's month.
 *
 * @example
 * ```ts
 * daysInMonth('2024-02'); // => 29
 * ```
 */
export function daysInMonth(value: Having<'year'>, options: TimeZoneOptions | undefined): number;
/** @hidden */
export function daysInMonth(value: Having<'year'>): number;
export function daysInMonth(value: string, options?: unknown, next?: unknown): number {
  const { record } = readValueWith(value, 'year', 'daysInMonth', readTimeZone(options, next));
  return monthLength(record.year, record.month);
}

/**
 * Whether the value's year has a 29 February.
 *
 * @example
 * ```ts
 * isLeapYear('2100-01-01'); // => false
 * ```
 */
export function isLeapYear(value: Having<'year'>, options: TimeZoneOptions | undefined): boolean;
/** @hidden */
export function isLeapYear(value: Having<'year'>): boolean;
export function isLeapYear(value: string, options?: unknown, next?: unknown): boolean {
  const { record } = readValueWith(value, 'year', 'isLeapYear', readTimeZone(options, next));
  return isLeap(record.year);
}
