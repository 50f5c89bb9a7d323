// A custom format whose text is the wall clock of one zone.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { isRefusal, orThrow, Refusal } from '../../iso/errors/refusal.ts';
import { type Placed, tryPrintOffsetDateTime } from '../../iso/print/print.ts';
import { roundOffset } from '../../iso/record/offset.ts';
import type { ConversionOptions } from '../../iso/record/options.ts';
import type { DateRecord } from '../../iso/record/record.ts';
import { tryOffsetsOf } from '../../iso/zone/offsets.ts';
import { tryMoveTo, tryPlaceIn } from '../../iso/zone/place.ts';
import type { Plan } from './plan.ts';

/** The options of a format that has a zone. */
export type ZoneOptions = ConversionOptions & { readonly timeZone: string };

/** Throws for a zone that is unknown, or a pattern whose text names no instant in it. */
export function checkZoneFits({ pattern, needs }: Plan, timeZone: string): void {
  orThrow(tryOffsetsOf(timeZone));
  if (!needs.year || !needs.day) {
    fail(
      'missing-part',
      `the pattern ${quote(pattern)} has no whole date to place in ${quote(timeZone)}; give timeZone to its format function instead`,
    );
  }
}

/** The offset date-time that a record of the format's text stands for. */
export function tryPrintInZone(record: DateRecord, plan: Plan, options: ZoneOptions) {
  return tryPrintOffsetDateTime(tryPlace(record, plan, options));
}

function tryPlace(record: DateRecord, { fields }: Plan, options: ZoneOptions): Placed {
  const { timeZone } = options;
  if (record.offsetSeconds === undefined) return tryPlaceIn(record, timeZone, options);
  const moved = tryMoveTo(record, timeZone);
  if (isRefusal(moved) || !fields.offset) return moved;
  if (roundOffset(moved.offsetSeconds) === record.offsetSeconds) return moved;
  return new Refusal(
    'offset-mismatch',
    () =>
      `${quote(record.source)} has an offset that ${quote(timeZone)} did not have; to read any offset, define the format with no timeZone`,
  );
}

/** The options of one call to `format`, with the format's own. */
export function withZone(given: ConversionOptions, own: ZoneOptions): ConversionOptions {
  const { timeZone = own.timeZone, disambiguation = own.disambiguation, offset } = given;
  if (timeZone !== own.timeZone) {
    fail(
      'unsupported-input',
      `this format writes the time in ${quote(own.timeZone)}; to read a local value in ${quote(timeZone)}, call toOffsetDateTimeString first`,
    );
  }
  return { timeZone, disambiguation, offset };
}
