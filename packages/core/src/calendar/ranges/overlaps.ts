import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { monthLength } from '../../iso/gregorian/days.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import type { RangeOptions } from '../arithmetic/range.ts';
import { createPeerReader } from '../order/one-kind.ts';
import { precedes, readEnds } from '../order/ranges.ts';
import { atWallClock, dayOf } from '../value/timeline.ts';
import { hasPart, type Value } from '../value/value.ts';
import { boundsOf, checkRange, EMPTY } from './read.ts';
import type { DateRange, Row } from './types.ts';

/** Lets `T` be inferred from the end of a range, as it must be where the start is `null`. */
type EndingIn<T> = { readonly end: Given<T> | string | null };

/** A range that has been read. An open end is `null`. */
interface Bounded extends DateRange<Value | null> {
  readonly hasStart: boolean;
  readonly hasEnd: boolean;
}

/**
 * Whether two ranges share a moment. A range holds its start but not its end, so two that only
 * touch do not overlap, unless PostgreSQL's `bounds` or `includeEnd` say otherwise. An end that is
 * `null` is open.
 *
 * @example
 * ```ts
 * const morning = { start: '09:00', end: '12:00' };
 * overlaps(morning, { start: '12:00', end: '13:00' }); // => false
 * overlaps(morning, { start: '12:00', end: '13:00' }, { includeEnd: true }); // => true
 * overlaps({ ...morning, bounds: '[]' }, { start: '12:00', end: null }); // => true
 * ```
 */
export function overlaps<T extends AnyValue>(
  a: Row<DateRange<Given<T> | null, SameKind<T> | null> & EndingIn<T>> | 'empty',
  b: Row<DateRange<SameKind<T> | null>> | 'empty',
  options?: RangeOptions,
): boolean {
  const { includeEnd } = checkOptions<RangeOptions>(options, { includeEnd: BOOLEANS });
  const read = createPeerReader();
  const one = a !== EMPTY && readBounded(a, read, includeEnd);
  const other = b !== EMPTY && readBounded(b, read, includeEnd);
  if (!one || !other) return false;
  // Each against itself too, since an empty range overlaps nothing.
  return (
    startsInTime(one, other) &&
    startsInTime(other, one) &&
    startsInTime(one, one) &&
    startsInTime(other, other)
  );
}

/** Whether `a` starts before `b` is over. */
function startsInTime(a: Bounded, b: Bounded): boolean {
  return precedes(a.start, b.end, a.hasStart && b.hasEnd);
}

function readBounded(
  given: unknown,
  read: (text: unknown) => Value,
  includeEnd?: boolean,
): Bounded {
  const range = checkRange(given);
  const bounds = boundsOf(range);
  const [start, end] = readEnds(read, range.start, range.end);
  const hasStart = bounds[0] === '[';
  const hasEnd = includeEnd ?? bounds[1] === ']';
  // Nothing lies between one date and the next, as in a `daterange`.
  return start && !hasStart && !hasPart(start, 'time')
    ? { start: valueAfter(start), end, hasStart: true, hasEnd }
    : { start, end, hasStart, hasEnd };
}

/** The next day, or for a year-month the next month. */
function valueAfter({ type, record }: Value): Value {
  const days = type === 'yearMonth' ? monthLength(record.year, record.month) : 1;
  return { type, record: atWallClock(record, dayOf(record) + days) };
}
