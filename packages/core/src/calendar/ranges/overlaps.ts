import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { monthLength } from '../../iso/gregorian/days.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import type { RangeOptions } from '../arithmetic/range.ts';
import { precedes } from '../order/ranges.ts';
import { readValue } from '../value/read.ts';
import { atWallClock, dayOf } from '../value/timeline.ts';
import { hasPart, type Value } from '../value/value.ts';
import { boundsOf, checkRange, EMPTY, readEnds } from './read.ts';
import type { DateRange, Row } from './types.ts';

/** Lets `T` be inferred from the end of a range, as it must be where the start is `null`. */
type EndingIn<T> = { readonly end: Given<T> | string | null };

/** One end of a range, which is `null` if it is open. */
interface Limit {
  readonly value: Value | null;
  readonly isIncluded: boolean;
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
  const ranges = [a, b].filter((range) => range !== EMPTY).map(checkRange);
  const [one, other] = ranges;
  const given = one?.start ?? one?.end ?? other?.start ?? other?.end ?? null;
  if (given === null) return ranges.length === 2;

  const first = readValue(given);
  const starts: Limit[] = [];
  const ends: Limit[] = [];
  for (const range of ranges) {
    const bounds = boundsOf(range);
    const [start, end] = readEnds(first, range.start, range.end);
    starts.push(bounds[0] === '[' ? { value: start, isIncluded: true } : startAfter(start));
    ends.push({ value: end, isIncluded: includeEnd ?? bounds[1] === ']' });
  }
  // Each start against its own end too, since an empty range overlaps nothing.
  return ranges.length === 2 && starts.every((start) => ends.every((end) => leaveRoom(start, end)));
}

function leaveRoom(start: Limit, end: Limit): boolean {
  return precedes(start.value, end.value, start.isIncluded && end.isIncluded);
}

/** A start that is left out. Nothing lies between one date and the next, as in a `daterange`. */
function startAfter(value: Value | null): Limit {
  if (value === null || hasPart(value, 'time')) return { value, isIncluded: false };
  const { type, record } = value;
  const days = type === 'yearMonth' ? monthLength(record.year, record.month) : 1;
  return { value: { type, record: atWallClock(record, dayOf(record) + days) }, isIncluded: true };
}
