// Where a value lies from the present. These read `Date.now()`, so they follow fake timers.

import { readEpoch } from '../../iso/read/epoch.ts';
import { orderOf, SYSTEM_ZONE, wallSecondsOf } from '../../iso/record/record.ts';
import { moveTo } from '../../iso/zone/place.ts';
import { monthIndexOf } from '../arithmetic/months.ts';
import { readValueWith } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';
import type { Having } from '../value/types.ts';
import { isExact, readTimeZone } from '../value/zone.ts';
import type { TodayOptions } from './now.ts';

/**
 * Whether a value falls on today's date, in `timeZone` or else in the system's zone.
 *
 * @example
 * ```ts
 * isToday(now(), { timeZone: 'Asia/Tokyo' }); // => true
 * isToday('1999-12-31'); // => false
 * ```
 */
export function isToday(value: Having<'date'>, options: TodayOptions | undefined): boolean;
/** @hidden */
export function isToday(value: Having<'date'>): boolean;
export function isToday(value: string, options?: unknown, next?: unknown): boolean {
  const zone = readTimeZone(options, next) ?? SYSTEM_ZONE;
  const read = readValueWith(value, 'date', 'isToday');
  const record = isExact(read) ? moveTo(read.record, zone) : read.record;
  return dayOf(record) === dayOf(readEpoch(Date.now(), zone));
}

/**
 * Whether a value is over. A local value is compared with the wall clock of `timeZone`, or else of
 * the system's zone, at its own precision: today's date is neither past nor future.
 *
 * @example
 * ```ts
 * isPast('1999-12-31T23:59Z'); // => true
 * isPast(today()); // => false
 * ```
 */
export function isPast(value: Having<'year'>, options: TodayOptions | undefined): boolean;
/** @hidden */
export function isPast(value: Having<'year'>): boolean;
export function isPast(value: string, options?: unknown, next?: unknown): boolean {
  return orderFromNow(value, 'isPast', readTimeZone(options, next)) < 0;
}

/**
 * Whether a value is still to come. A local value is compared as in `isPast`.
 *
 * @example
 * ```ts
 * isFuture('2999-01', { timeZone: 'UTC' }); // => true
 * ```
 */
export function isFuture(value: Having<'year'>, options: TodayOptions | undefined): boolean;
/** @hidden */
export function isFuture(value: Having<'year'>): boolean;
export function isFuture(value: string, options?: unknown, next?: unknown): boolean {
  return orderFromNow(value, 'isFuture', readTimeZone(options, next)) > 0;
}

/** Negative for the past, 0 for the present, and positive for the future. */
function orderFromNow(text: string, purpose: string, timeZone: string | undefined): number {
  const value = readValueWith(text, 'year', purpose);
  const { type, record } = value;
  // An instant is past or future in every zone at once, so the system's need not be asked for.
  const now = readEpoch(Date.now(), timeZone ?? (isExact(value) ? 'UTC' : SYSTEM_ZONE));
  if (isExact(value)) return orderOf(record, now);
  if (type === 'yearMonth') return monthIndexOf(record) - monthIndexOf(now);
  if (type === 'date') return dayOf(record) - dayOf(now);
  return wallSecondsOf(record) - wallSecondsOf(now) || record.nanoseconds - now.nanoseconds;
}
