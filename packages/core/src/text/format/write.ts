// Writes a value by a pattern, for `format` and for the formats of `defineFormat` alike.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { withWholeMinuteOffset } from '../../iso/print/print.ts';
import type { ConversionOptions } from '../../iso/record/options.ts';
import { checkYear, type DateRecord, type ExactRecord } from '../../iso/record/record.ts';
import { withOffset } from '../../iso/zone/place.ts';
import type { Language } from './english.ts';
import { isToken } from './pattern.ts';
import type { Part, Plan } from './plan.ts';

/**
 * What to do with a date that has no time, or no offset, for a token that writes one. `format`
 * refuses it, since `00:00` would tell its reader something untrue. A custom format is a type to
 * convert to, so it fills in what the conversions do: midnight, and the system's zone.
 */
export type WhenMissing = 'refuse' | 'fill';

/** The record with every part that the pattern writes. */
export function withNeededParts(
  record: DateRecord,
  { needs, fields }: Plan,
  options: ConversionOptions,
  whenMissing: WhenMissing,
): DateRecord {
  const { year, month, day, secondOfDay, offsetSeconds } = record;
  if (needs.day && day === undefined) failMissing(record, 'day', needs.day);
  if (needs.month && month === undefined) failMissing(record, 'month', needs.month);
  if (needs.year && year === undefined) failMissing(record, 'year', needs.year);

  const hasDate = year !== undefined && day !== undefined;
  const fills = hasDate && whenMissing === 'fill';
  if (needs.time && secondOfDay === undefined && !fills) failMissing(record, 'time', needs.time);
  if (!needs.offset) return record;

  if (offsetSeconds === undefined) {
    if (!hasDate) failMissing(record, 'offset', needs.offset);
    if (!fills && options.timeZone === undefined) {
      failMissing(record, 'offset', needs.offset, 'set timeZone to the zone that it is in');
    }
  }
  const exact = offsetSeconds === undefined ? withOffset(record, options) : (record as ExactRecord);
  if (exact.offsetSeconds % 60 === 0 || !(fields.offset || fields.epoch)) return exact;
  // An old offset with seconds is written to the minute, and the wall clock moves to match it.
  return { ...withWholeMinuteOffset(exact), zone: exact.zone };
}

function failMissing(
  { source }: DateRecord,
  part: Part,
  token: string,
  remedy = 'take that token out, or give a value that has one',
): never {
  return fail('missing-part', `${quote(source)} has no ${part} for ${token}; ${remedy}`);
}

/** Writes a record that has every part which the pattern needs. */
export function write(record: DateRecord, { pieces }: Plan, language: Language): string {
  checkYear(record);
  let text = '';
  for (const piece of pieces) {
    text += isToken(piece) ? piece.write(record as ExactRecord, language) : piece;
  }
  return text;
}
