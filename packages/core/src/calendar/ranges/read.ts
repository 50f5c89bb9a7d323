import { checkChoice } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkOrder } from '../order/ranges.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { Value } from '../value/value.ts';

/** How PostgreSQL gives a range that holds nothing. */
export const EMPTY = 'empty';

const BOUNDS = ['[)', '[]', '()', '(]'];

/** A range whose ends are present, but not yet read. */
interface GivenRange {
  readonly start: unknown;
  readonly end: unknown;
  readonly bounds?: unknown;
}

export function checkRange(range: unknown): GivenRange {
  const { start, end } = Object(range);
  if (start === undefined || end === undefined) {
    fail('unsupported-input', 'a range must look like { start: "2024-05-01", end: "2024-06-01" }');
  }
  return range as GivenRange;
}

/** PostgreSQL's brackets. A `bounds` that is not text is some other column of a row. */
export function boundsOf({ bounds }: GivenRange): string {
  if (typeof bounds !== 'string') return '[)';
  checkChoice('value of bounds', bounds, BOUNDS);
  return bounds;
}

/** Checks that a range includes its start and not its end. The bracket at an open end says nothing. */
export function checkHalfOpen(given: unknown): GivenRange {
  const range = checkRange(given);
  const bounds = boundsOf(range);
  if ((bounds[0] === '(' && range.start !== null) || (bounds[1] === ']' && range.end !== null)) {
    fail(
      'unsupported-input',
      `the range from ${quote(range.start)} to ${quote(range.end)} has the bounds "${bounds}", which only overlaps takes; give the first value in the range as start and the first after it as end, with the bounds "[)"`,
    );
  }
  return range;
}

/** Reads a range that must have both ends, for the function named `purpose`. */
export function readClosedRange(given: unknown, purpose: string): [start: Value, end: Value] {
  const range = checkHalfOpen(given);
  if (range.start === null || range.end === null) {
    fail(
      'missing-part',
      `${purpose} needs both ends of a range; limit an open range with intersectRanges first`,
    );
  }
  const start = readValue(range.start);
  const end = readPeer(start, range.end);
  checkOrder(start, end);
  return [start, end];
}
