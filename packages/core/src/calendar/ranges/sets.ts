import { fail } from '../../iso/errors/date-string-error.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { createPeerReader, type Unmixed } from '../order/one-kind.ts';
import { isList } from '../value/list.ts';
import { gapsOf, intersect, rangesOf, readMerged, type Span } from './spans.ts';
import type { AnyRange, DateRange, EndsOf, Ranges } from './types.ts';

/**
 * Joins the ranges that overlap or touch, drops the empty ones, and sorts the result. An end that
 * is `null` is open.
 *
 * @example
 * ```ts
 * mergeRanges([{ start: '10:00', end: '12:00' }, { start: '09:00', end: '10:00' }]); // => [{ start: '09:00', end: '12:00' }]
 * ```
 */
export function mergeRanges<Range extends AnyRange>(
  ranges: Iterable<Range | 'empty'> & Unmixed<EndsOf<Range>>,
): DateRange<Range['start'], Range['end']>[];
export function mergeRanges(ranges: unknown, ...extra: unknown[]): DateRange<unknown>[] {
  checkNoMoreRanges('mergeRanges', extra);
  return rangesOf(readMerged(ranges, createPeerReader()));
}

/** An end of an intersection is open only if it is open on both sides. */
type Shared<A, B> = Exclude<A | B, null> | (A & B & null);

/**
 * Gives the time that is in both `a` and `b`, as merged ranges. Each side is a range or a list.
 *
 * @example
 * ```ts
 * intersectRanges({ start: '09:00', end: '17:00' }, { start: '15:00', end: null }); // => [{ start: '15:00', end: '17:00' }]
 * ```
 */
export function intersectRanges<A extends AnyRange = never, B extends AnyRange = never>(
  a: Ranges<A>,
  b: Ranges<B, Unmixed<EndsOf<A> | EndsOf<B>>>,
): DateRange<Shared<A['start'], B['start']>, Shared<A['end'], B['end']>>[];
export function intersectRanges(a: unknown, b: unknown, ...extra: unknown[]): DateRange<unknown>[] {
  checkNoMoreRanges('intersectRanges', extra);
  return rangesOf(intersect(...readSides(a, b)));
}

/**
 * Gives the time that is in `a` and not in `b`, as merged ranges. Each side is a range or a list.
 *
 * @example
 * ```ts
 * subtractRanges({ start: '09:00', end: '17:00' }, [{ start: '12:00', end: '13:00' }]); // => [{ start: '09:00', end: '12:00' }, { start: '13:00', end: '17:00' }]
 * ```
 */
export function subtractRanges<A extends AnyRange = never, B extends AnyRange = never>(
  a: Ranges<A>,
  b: Ranges<B, Unmixed<EndsOf<A> | EndsOf<B>>>,
): DateRange<A['start'] | Exclude<B['end'], null>, A['end'] | Exclude<B['start'], null>>[];
export function subtractRanges(a: unknown, b: unknown, ...extra: unknown[]): DateRange<unknown>[] {
  checkNoMoreRanges('subtractRanges', extra);
  const [kept, removed] = readSides(a, b);
  return rangesOf(intersect(kept, gapsOf(removed)));
}

function readSides(a: unknown, b: unknown): [Span[], Span[]] {
  const read = createPeerReader();
  const readSide = (side: unknown) => readMerged(isList(side) ? side : [side], read);
  return [readSide(a), readSide(b)];
}

/** Ranges passed one by one would be lost without a word. */
function checkNoMoreRanges(name: string, extra: unknown[]): void {
  const [next] = extra;
  if (isList(next) || Object(next).start !== undefined) {
    fail('unsupported-input', `${name} was given too many arguments; put the ranges in one list`);
  }
  checkNoExtra(name, extra);
}
