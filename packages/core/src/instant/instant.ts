// Reads an instant as a record for the calendar, and prints a result as an `InstantString`.

import { checkResult } from '../calendar/value/print.ts';
import { readValueWith } from '../calendar/value/read.ts';
import { fail } from '../iso/errors/date-string-error.ts';
import { quote } from '../iso/errors/quote.ts';
import { printInstant } from '../iso/print/print.ts';
import { atOffset, type ExactRecord, epochSecondsOf } from '../iso/record/record.ts';
import type {
  InstantString,
  OffsetDateTimeString,
  ZonedDateTimeString,
} from '../iso/record/strings.ts';
import { moveTo } from '../iso/zone/place.ts';
import type { Untyped } from '../main/convert/kinds.ts';

/** What these functions take: a value with an offset or a zone. Only its instant counts. */
export type AnyInstant = OffsetDateTimeString | ZonedDateTimeString | Untyped;

/** The zone in which days and hours are counted. */
export interface ZoneOptions {
  /** An IANA name, `UTC` or `±HH:MM`. Days and larger units need it; smaller ones default to UTC. */
  readonly timeZone?: string | undefined;
}

/** Options with the `timeZone` that days and larger units need. */
export type InZone<Options> = Options & { readonly timeZone: string };

export type NeedsZone = 'an instant has no day, so days and larger units need { timeZone }';

/** Reads an instant, and shows it in `timeZone`, or else in UTC with no zone. */
export function readInstant(text: unknown, timeZone?: string): ExactRecord {
  const { type, record } = readValueWith(text, 'date', 'arithmetic on instants');
  if (type !== 'offset' && type !== 'zoned') {
    fail(
      'missing-part',
      `${quote(text)} has no offset, so it is not an instant; convert it with toInstantString and the timeZone that it is in`,
    );
  }
  if (timeZone !== undefined) return moveTo(record, timeZone);
  const isUtc = record.offsetSeconds === 0 && record.zone === undefined;
  return isUtc ? record : atOffset(record, epochSecondsOf(record), 0);
}

export function requireZone({ source, zone }: ExactRecord): void {
  if (zone === undefined) {
    fail(
      'missing-part',
      `${quote(source)} is an instant, which has no day; for days and larger units, set timeZone`,
    );
  }
}

export function failTooFine(what: string): never {
  return fail(
    'out-of-range',
    `${what} is finer than the milliseconds of an InstantString; @datebrand/core/calendar keeps nanoseconds`,
  );
}

export function printResult(record: ExactRecord): InstantString {
  const utc = record.offsetSeconds === 0 ? record : atOffset(record, epochSecondsOf(record), 0);
  checkResult(utc);
  return printInstant(utc);
}
