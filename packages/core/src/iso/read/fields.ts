import { checkChoice, fieldRefusal } from '../errors/checks.ts';
import { orThrow } from '../errors/refusal.ts';
import { dateRefusal, tryTime } from '../record/check.ts';
import { createRecord, type DateRecord } from '../record/record.ts';

/** The fields of a plain object, in the order of positional numbers. */
export const FIELD_NAMES = [
  'year',
  'month',
  'day',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'offset',
] as const;

export type FieldName = (typeof FIELD_NAMES)[number];

/** Reads a plain object. Every key must be a field, so that a misspelt one cannot drop a time. */
export function readFields(source: Record<string, unknown>): DateRecord {
  for (const name in source) checkChoice('field', name, FIELD_NAMES);
  const { year, month, hours, minutes, seconds, milliseconds = 0, offset = 0 } = source;
  const { day = year === undefined ? year : 1 } = source;
  const hasTime = [hours, minutes, seconds, source.milliseconds].some(isGiven);
  if (!hasTime || [year, month, day].some(isGiven)) orThrow(dateRefusal(source, year, month, day));
  const secondOfDay = hasTime ? orThrow(tryTime(source, hours, minutes, seconds)) : undefined;
  orThrow(
    fieldRefusal(source, 'milliseconds', milliseconds, 0, 999) ??
      fieldRefusal(source, 'offset', offset, -1439, 1439),
  );
  return createRecord(
    source,
    year as number | undefined,
    month as number | undefined,
    day as number | undefined,
    secondOfDay,
    (milliseconds as number) * 1e6,
    source.offset !== undefined ? (offset as number) * 60 : undefined,
  );
}

const isGiven = (field: unknown) => field !== undefined;
