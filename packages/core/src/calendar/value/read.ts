import { failMissing } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkSameKind, KINDS, typeOf } from '../../iso/record/kind.ts';
import { checkYear, type ExactRecord, withEveryPart } from '../../iso/record/record.ts';
import { readString } from '../../main/convert/read-string.ts';
import { hasPart, type Part, requirePart, type Value } from './value.ts';
import { inTimeZone } from './zone.ts';

/** Reads a value. With `timeZone`, one with an offset or a zone is moved there. */
export function readValue(text: unknown, timeZone?: string): Value {
  const read = readString(text);
  checkYear(read);
  const value = { type: typeOf(read), record: withEveryPart(read) };
  return timeZone === undefined ? value : inTimeZone(value, timeZone);
}

/** Reads a value that must have a part, for the function named `purpose`. */
export function readValueWith(
  text: unknown,
  part: Part,
  purpose: string,
  timeZone?: string,
): Value {
  const value = readValue(text, timeZone);
  requirePart(value, part, purpose);
  return value;
}

/** Reads a value that is to be compared with `first`, and so must be of the same kind. */
export function readPeer(first: Value, text: unknown): Value {
  const peer = readValue(text);
  checkSameKind(first.record.source, first.type, text, peer.type);
  return peer;
}

/** For each local type: the part that tells it from the others, and the conversion to it. */
const LOCAL_TYPES = {
  date: { part: 'date', conversion: 'toLocalDateString' },
  time: { part: 'time', conversion: 'toLocalTimeString' },
  yearMonth: { part: 'year', conversion: 'toYearMonthString' },
  monthDay: { part: 'day', conversion: 'toMonthDayString' },
} as const;

/** Reads a value of just one type, and refuses a value with more, since that would be lost. */
export function readLocal(text: unknown, type: keyof typeof LOCAL_TYPES): ExactRecord {
  const value = readValue(text);
  if (value.type === type) return value.record;
  const { part, conversion } = LOCAL_TYPES[type];
  if (!hasPart(value, part)) failMissing(text, part);
  return fail(
    'unsupported-input',
    `${quote(text)} is ${KINDS[value.type]}, not ${KINDS[type]}; convert it with ${conversion}`,
  );
}
