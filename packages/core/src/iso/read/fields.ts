import { fieldRefusal, keysRefusal } from '../errors/checks.ts';
import { isRefusal, Refusal } from '../errors/refusal.ts';
import { dateRefusal, tryTime } from '../record/check.ts';
import type { ConversionOptions } from '../record/options.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import { tryPlaceIn } from '../zone/place.ts';

// biome-ignore format: one line for the date, one for the time
const FIELD_NAMES = [
  'year', 'month', 'day',
  'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds', 'offset', 'timeZone',
] as const;

/** A field that holds a number. */
export type FieldName = Exclude<(typeof FIELD_NAMES)[number], 'timeZone'>;

/** The numbers are taken on trust here, and each is checked before it is used. */
type Fields = { readonly [Name in FieldName]?: number } & { readonly timeZone?: unknown };

/**
 * Reads a plain object, such as `fieldsOf` gives. Every key must be a field, so that a misspelt one
 * cannot drop a time. A `timeZone` is applied as one in brackets is.
 */
export function tryFields(source: Fields, options: ConversionOptions): DateRecord | Refusal {
  const { year, month, hours, minutes, seconds, timeZone } = source;
  const { milliseconds = 0, microseconds = 0, nanoseconds = 0 } = source;
  const { day = year === undefined ? undefined : 1 } = source;
  const fractions = [source.milliseconds, source.microseconds, source.nanoseconds];
  const hasTime = [hours, minutes, seconds].some(isGiven) || fractions.some(isGiven);
  const isTimeAlone = hasTime && ![year, month, day].some(isGiven);

  const secondOfDay =
    keysRefusal('field', source, FIELD_NAMES) ??
    (isTimeAlone ? undefined : dateRefusal(source, year, month, day)) ??
    (hasTime ? tryTime(source, hours, minutes, seconds) : undefined);
  if (isRefusal(secondOfDay)) return secondOfDay;
  const offsetSeconds =
    fieldRefusal(source, 'milliseconds', milliseconds, 0, 999) ??
    fieldRefusal(source, 'microseconds', microseconds, 0, 999) ??
    fieldRefusal(source, 'nanoseconds', nanoseconds, 0, 999) ??
    tryOffsetField(source);
  if (isRefusal(offsetSeconds)) return offsetSeconds;

  const fraction = milliseconds * 1e6 + microseconds * 1000 + nanoseconds;
  const record = createRecord(source, year, month, day, secondOfDay, fraction, offsetSeconds);
  if (timeZone === undefined) return record;
  return typeof timeZone === 'string'
    ? tryPlaceIn(record, timeZone, options)
    : new Refusal('unsupported-input', () => 'the timeZone field must be a string');
}

const isGiven = (field: unknown) => field !== undefined;

/** An old offset has seconds. Only a zone can vouch for one: alone, 5.5 is more likely hours. */
function tryOffsetField(source: Fields): number | Refusal | undefined {
  const { offset, timeZone } = source;
  if (offset === undefined) return undefined;
  const minutes = timeZone && typeof offset === 'number' ? Math.trunc(offset) : offset;
  return fieldRefusal(source, 'offset', minutes, -1439, 1439) ?? Math.round(offset * 60);
}
