import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import type { TypeName } from '../../iso/record/kind.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import { readUnitName } from '../../iso/record/unit-name.ts';

/**
 * A string as the calendar functions see it. The parts that its type lacks are filled in (a leap
 * year, January, the 1st, midnight, UTC), so one arithmetic serves every type. Printing drops them.
 */
export interface Value {
  readonly type: TypeName;
  readonly record: ExactRecord;
}

/** What a unit or a field needs a value to have. A `date` is a year, a month and a day together. */
export type Part = 'year' | 'month' | 'day' | 'date' | 'time';

const DATE_PARTS = { year: true, month: true, day: true, date: true };
const EVERY_PART = { year: true, month: true, day: true, date: true, time: true };

/** The parts of each type. The compiler's checks and those at run time both come from here. */
export const PARTS = {
  date: DATE_PARTS,
  time: { time: true },
  dateTime: EVERY_PART,
  offset: EVERY_PART,
  zoned: EVERY_PART,
  yearMonth: { year: true, month: true },
  monthDay: { month: true, day: true },
};

export function hasPart({ type }: Value, part: Part): boolean {
  return part in PARTS[type];
}

const MISSING_FROM_DATE: Partial<Record<TypeName, Part>> = { yearMonth: 'day', monthDay: 'year' };

/** Refuses a value that lacks a part. `purpose` is the unit, field or function that needs it. */
export function requirePart(value: Value, part: Part, purpose: string): void {
  if (hasPart(value, part)) return;
  const missing = part === 'date' ? (MISSING_FROM_DATE[value.type] ?? part) : part;
  fail(
    'missing-part',
    `${quote(value.record.source)} has no ${missing}, so ${purpose} cannot apply to it`,
  );
}

/** Finds a word, singular or plural, in a table from words to parts. The value must have its part. */
export function checkWord<Word extends string>(
  value: Value,
  what: string,
  word: unknown,
  needs: Readonly<Record<Word, Part>>,
): Word {
  const name = readUnitName(what, word, needs);
  if (!hasPart(value, needs[name])) requirePart(value, needs[name], `the ${what} "${word}"`);
  return name;
}
