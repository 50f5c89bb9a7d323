// Ranges as the set operations hold them. Each end keeps the string that it was read from.

import { compareMoments, type Moment, momentOf, sortMoments } from '../order/moments.ts';
import { readEnds } from '../order/ranges.ts';
import { itemsOf } from '../value/list.ts';
import type { Value } from '../value/value.ts';
import { checkHalfOpen, EMPTY } from './read.ts';
import type { DateRange } from './types.ts';

type End = Moment<unknown>;

/** A range that is not empty. A merged list is sorted, and no two of its spans overlap or touch. */
export type Span = DateRange<End>;

/** A span in the form in which it is sorted: its start, which carries its end. */
interface Start extends End {
  readonly end: End;
}

/** Open ends, well outside the years 0000 to 9999. */
const NO_START: End = { seconds: -1e12, nanoseconds: 0, item: null };
const NO_END: End = { seconds: 1e12, nanoseconds: 0, item: null };

const isEarlier = (a: End, b: End) => compareMoments(a, b) < 0;

/** Reads a list of ranges, and merges them. */
export function readMerged(ranges: unknown, read: (text: unknown) => Value): Span[] {
  const starts: Start[] = [];
  for (const given of itemsOf('the ranges', ranges)) {
    if (given === EMPTY) continue;
    const range = checkHalfOpen(given);
    const [low, high] = readEnds(read, range.start, range.end);
    const { seconds, nanoseconds, item } = low ? momentOf(low, range.start) : NO_START;
    const start = { seconds, nanoseconds, item, end: high ? momentOf(high, range.end) : NO_END };
    if (isEarlier(start, start.end)) starts.push(start);
  }
  return merge(sortMoments(starts));
}

function merge(sorted: Start[]): Span[] {
  const merged: { start: End; end: End }[] = [];
  for (const start of sorted) {
    const { end } = start;
    const last = merged.at(-1);
    if (!last || isEarlier(last.end, start)) merged.push({ start, end });
    else if (isEarlier(last.end, end)) last.end = end;
  }
  return merged;
}

/** What two merged lists share. Where an end is in both, it is that of `a`. */
export function intersect(a: Span[], b: Span[]): Span[] {
  const shared: Span[] = [];
  let [indexOfA, indexOfB] = [0, 0];
  while (indexOfA < a.length && indexOfB < b.length) {
    const one = a[indexOfA] as Span;
    const other = b[indexOfB] as Span;
    const start = isEarlier(one.start, other.start) ? other.start : one.start;
    const end = isEarlier(other.end, one.end) ? other.end : one.end;
    if (isEarlier(start, end)) shared.push({ start, end });
    // The span that ends first can meet no later one.
    if (end === one.end) indexOfA++;
    else indexOfB++;
  }
  return shared;
}

/** The time before, between and after the spans of a merged list. */
export function gapsOf(spans: Span[]): Span[] {
  const gaps = spans.map(({ end }, index) => ({
    start: end,
    end: spans[index + 1]?.start ?? NO_END,
  }));
  return [{ start: NO_START, end: spans[0]?.start ?? NO_END }, ...gaps].filter(({ start, end }) =>
    isEarlier(start, end),
  );
}

export function rangesOf(spans: Span[]): DateRange<unknown>[] {
  return spans.map(({ start, end }) => ({ start: start.item, end: end.item }));
}
