import { checkOptions } from '../../iso/errors/check-options.ts';
import { checkChoice, checkField, isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { printLocalDateTime } from '../../iso/print/print.ts';
import { type ConversionOptions, DISAMBIGUATIONS } from '../../iso/record/options.ts';
import { clockOf } from '../../iso/record/record.ts';
import type { AnyValue, Given } from '../../main/convert/kinds.ts';
import { dayInMonth, monthIndexOf, OVERFLOWS, type OverflowOptions } from '../arithmetic/months.ts';
import { printLike } from '../value/print.ts';
import { readValue } from '../value/read.ts';
import { atWallClock } from '../value/timeline.ts';
import type { NumbersFor, SameType } from '../value/types.ts';
import { hasPart, requirePart, type Value } from '../value/value.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';

const FIELD_NEEDS = {
  year: 'year',
  month: 'month',
  day: 'day',
  hours: 'time',
  minutes: 'time',
  seconds: 'time',
  milliseconds: 'time',
  microseconds: 'time',
  nanoseconds: 'time',
} as const;

/** An interface, so that a compile error gives its name and not its nine lines. */
interface FieldNeeds extends Readonly<typeof FIELD_NEEDS> {}

type Field = keyof FieldNeeds;

/** How `withFields` treats a day that the month lacks, and a time that the zone skips or repeats. */
export interface WithFieldsOptions
  extends OverflowOptions,
    Pick<ConversionOptions, 'disambiguation'> {}

/**
 * Replaces some fields of the wall clock and keeps the rest. A zoned value keeps its zone, and its
 * offset too if that still fits.
 *
 * @example
 * ```ts
 * withFields('2024-05-15T13:57', { hours: 9, minutes: 0 }); // => '2024-05-15T09:00:00'
 * withFields('2024-05-31', { month: 2 }); // => '2024-02-29'
 * ```
 */
export function withFields<T extends AnyValue>(
  value: Given<T>,
  fields: NumbersFor<T, FieldNeeds>,
  options?: WithFieldsOptions & NoTimeZone,
): SameType<T> {
  refuseTimeZone(options);
  const { overflow, disambiguation } = checkOptions<WithFieldsOptions>(options, {
    overflow: OVERFLOWS,
    disambiguation: DISAMBIGUATIONS,
  });
  const read = readValue(value);
  const { record } = read;
  const changes = readChanges(read, fields);
  const clock = clockOf(record.secondOfDay);
  const { nanoseconds } = record;
  const field = (name: Field, change: unknown, present: number, min: number, max: number) =>
    change === undefined ? present : checkField(fields, name, change, min, max);

  const date = {
    year: field('year', changes.year, record.year, 0, 9999),
    month: field('month', changes.month, record.month, 1, 12),
    day: field('day', changes.day, record.day, 1, 31),
  };
  const time =
    field('hours', changes.hours, clock.hours, 0, 23) * 3600e9 +
    field('minutes', changes.minutes, clock.minutes, 0, 59) * 60e9 +
    field('seconds', changes.seconds, clock.seconds, 0, 59) * 1e9 +
    field('milliseconds', changes.milliseconds, Math.floor(nanoseconds / 1e6), 0, 999) * 1e6 +
    field('microseconds', changes.microseconds, Math.floor(nanoseconds / 1000) % 1000, 0, 999) *
      1000 +
    field('nanoseconds', changes.nanoseconds, nanoseconds % 1000, 0, 999);
  const day = dayInMonth(value, monthIndexOf(date), date.day, overflow);
  // Where a clock change is refused, the error should quote the new time and not the old one.
  const newTime = () => printLocalDateTime(atWallClock({ ...record, zone: undefined }, day, time));
  const quoted = disambiguation === 'reject' ? { ...record, source: newTime() } : record;
  return printLike<T>(read, atWallClock(quoted, day, time, { offset: 'prefer', disambiguation }));
}

/** Checks that some field is given, and that the value has each. The caller checks their numbers. */
function readChanges(value: Value, fields: unknown): Partial<Record<Field, unknown>> {
  if (!isPlainObject(fields)) {
    fail('unsupported-input', 'fields must be a plain object, such as { day: 1 }');
  }
  const given: Field[] = [];
  for (const name in fields) {
    if (!Object.hasOwn(FIELD_NEEDS, name)) checkChoice('field', name, Object.keys(FIELD_NEEDS));
    if (fields[name] !== undefined) given.push(name as Field);
  }
  if (given.length === 0) fail('missing-part', 'no field is given; pass one, such as { day: 1 }');
  const lacking = given.find((name) => !hasPart(value, FIELD_NEEDS[name]));
  if (lacking) requirePart(value, FIELD_NEEDS[lacking], `the field "${lacking}"`);
  return fields;
}
