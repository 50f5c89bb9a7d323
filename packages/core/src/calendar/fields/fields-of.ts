import type { TypeName } from '../../iso/record/kind.ts';
import type { Incidental } from '../../iso/record/options.ts';
import { clockOf } from '../../iso/record/record.ts';
import { zoneNameOf } from '../../iso/zone/name.ts';
import type { AnyValue, Given, NameOf } from '../../main/convert/kinds.ts';
import { checkResult } from '../value/print.ts';
import { readValue } from '../value/read.ts';
import { hasPart, type Value } from '../value/value.ts';
import { readTimeZone, type TimeZoneOptions } from '../value/zone.ts';

type DateField = 'year' | 'month' | 'day';
type TimeField = 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

interface FieldNames {
  date: DateField;
  time: TimeField;
  dateTime: DateField | TimeField;
  offset: DateField | TimeField | 'offset';
  zoned: keyof AllFields;
  yearMonth: 'year' | 'month';
  monthDay: 'month' | 'day';
}

/** Every field that a value can have. */
export interface AllFields extends Record<DateField | TimeField, number> {
  /** Minutes east of UTC. A zone's old offset with seconds has a fraction. */
  offset: number;
  timeZone: string;
}

/** The fields of a `T`. Those of a plain string are all optional, since its type is not known. */
export type FieldsOf<T> = T extends unknown
  ? NameOf<T> extends 'untyped'
    ? Partial<AllFields>
    : { [Name in FieldNames[NameOf<T> & TypeName]]: AllFields[Name] }
  : never;

/** Even a plain string has one of these sets of fields, so a conversion can take them back. */
export type LeastFields<T> = [NameOf<T>] extends ['untyped']
  ? { year: number; month: number } | { month: number; day: number } | { hours: number }
  : unknown;

/** An index, a key or a context. With an overload for these, `map(fieldsOf)` would lose its `T`. */
type CallbackArgument = Incidental | string;

/**
 * Gives the fields that a value has, as a plain object. Months start at 1, and `milliseconds`,
 * `microseconds` and `nanoseconds` each run from 0 to 999.
 *
 * @example
 * ```ts
 * fieldsOf('2024-05-15'); // => { year: 2024, month: 5, day: 15 }
 * fieldsOf('2024-05-15T13:57+05:30').offset; // => 330
 * fieldsOf('2024-05-15T23:00Z', { timeZone: 'Asia/Tokyo' }).day; // => 16
 * ```
 */
export function fieldsOf<T extends AnyValue>(
  value: Given<T>,
  options?: TimeZoneOptions | CallbackArgument,
): FieldsOf<T> & LeastFields<T>;
export function fieldsOf(value: string, options?: unknown, next?: unknown): Partial<AllFields> {
  const read = readValue(value, readTimeZone(options, next));
  const { type, record } = read;
  checkResult(record);
  const fields = wallClockFields(read);
  if (type === 'offset' || type === 'zoned') fields.offset = record.offsetSeconds / 60;
  if (type === 'zoned') fields.timeZone = zoneNameOf(record);
  return fields;
}

function wallClockFields(value: Value): Partial<AllFields> {
  const { year, month, day, secondOfDay, nanoseconds } = value.record;
  const fields: Partial<AllFields> = {};
  if (hasPart(value, 'year')) fields.year = year;
  if (hasPart(value, 'month')) fields.month = month;
  if (hasPart(value, 'day')) fields.day = day;
  if (hasPart(value, 'time')) {
    const { hours, minutes, seconds } = clockOf(secondOfDay);
    fields.hours = hours;
    fields.minutes = minutes;
    fields.seconds = seconds;
    fields.milliseconds = Math.floor(nanoseconds / 1e6);
    fields.microseconds = Math.floor(nanoseconds / 1000) % 1000;
    fields.nanoseconds = nanoseconds % 1000;
  }
  return fields;
}
