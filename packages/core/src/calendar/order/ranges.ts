import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import type { RangeOptions } from '../arithmetic/range.ts';
import { printPeer } from '../value/print.ts';
import { readPeer, readValue } from '../value/read.ts';
import { orderOf } from '../value/timeline.ts';
import type { SameType } from '../value/types.ts';
import type { Value } from '../value/value.ts';

/** Whether `isBetween` takes in its two ends. */
export interface BetweenOptions {
  /** `true` by default. */
  readonly includeStart?: boolean | undefined;
  /** `true` by default. */
  readonly includeEnd?: boolean | undefined;
}

/** The stretch from one value to another that is no earlier. */
export interface DateRange<T = string> {
  readonly start: T;
  readonly end: T;
}

/** Lets `T` be inferred from the end of a range, as it must be where the start is `null`. */
type EndingIn<T> = { readonly end: Given<T> | string | null };

/**
 * Gives the value if it lies from `start` to `end`, and otherwise the nearer of the two. An end
 * that is `null` is open.
 *
 * @example
 * ```ts
 * clamp('18:30', '09:00', '17:00'); // => '17:00:00'
 * clamp('18:30', '09:00', null); // => '18:30:00'
 * ```
 */
export function clamp<T extends AnyValue>(
  value: Given<T>,
  start: SameKind<T> | null,
  end: SameKind<T> | null,
): SameType<T> {
  const read = readValue(value);
  return printPeer<T>(read, clampValue(read, start, end));
}

export function clampValue(value: Value, start: unknown, end: unknown): Value {
  const [low, high] = readEnds(value, start, end);
  if (low && precedes(value, low)) return low;
  return high && precedes(high, value) ? high : value;
}

/**
 * Whether a value lies from `start` to `end`. Both ends count, unless the options leave them out.
 * An end that is `null` is open.
 *
 * @example
 * ```ts
 * isBetween('17:00', '09:00', '17:00'); // => true
 * isBetween('17:00', '09:00', '17:00', { includeEnd: false }); // => false
 * ```
 */
export function isBetween<T extends AnyValue>(
  value: Given<T>,
  start: SameKind<T> | null,
  end: SameKind<T> | null,
  options?: BetweenOptions,
): boolean {
  const { includeStart = true, includeEnd = true } = checkOptions<BetweenOptions>(options, {
    includeStart: BOOLEANS,
    includeEnd: BOOLEANS,
  });
  const read = readValue(value);
  const [low, high] = readEnds(read, start, end);
  return precedes(low, read, includeStart) && precedes(read, high, includeEnd);
}

/**
 * Whether two ranges share a moment. A range holds its start but not its end, so two that only
 * touch do not overlap, unless `includeEnd` is set. An end that is `null` is open.
 *
 * @example
 * ```ts
 * const morning = { start: '09:00', end: '12:00' };
 * overlaps(morning, { start: '12:00', end: '13:00' }); // => false
 * overlaps(morning, { start: '12:00', end: '13:00' }, { includeEnd: true }); // => true
 * ```
 */
export function overlaps<T extends AnyValue>(
  a: { readonly start: Given<T> | null; readonly end: SameKind<T> | null } & EndingIn<T>,
  b: DateRange<SameKind<T> | null>,
  options?: RangeOptions,
): boolean {
  const { includeEnd } = checkOptions<RangeOptions>(options, { includeEnd: BOOLEANS });
  if ([a, b].some((range) => range?.start === undefined || range.end === undefined)) {
    fail('unsupported-input', 'a range must look like { start: "2024-05-01", end: "2024-06-01" }');
  }
  const given = a.start ?? a.end ?? b.start ?? b.end;
  if (given === null) return true;
  const first = readValue(given);
  const [startOfA, endOfA] = readEnds(first, a.start, a.end);
  const [startOfB, endOfB] = readEnds(first, b.start, b.end);
  // Each start against its own end too, since an empty range overlaps nothing.
  return [startOfA, startOfB].every(
    (start) => precedes(start, endOfA, includeEnd) && precedes(start, endOfB, includeEnd),
  );
}

/** An open end is before everything as a start, and after everything as an end. */
function precedes(a: Value | null, b: Value | null, orEquals = false): boolean {
  const order = a && b ? orderOf(a.record, b.record) : -1;
  return order < 0 || (orEquals && order === 0);
}

function readEnds(first: Value, start: unknown, end: unknown): [Value | null, Value | null] {
  const low = start === null ? null : readPeer(first, start);
  const high = end === null ? null : readPeer(first, end);
  if (!precedes(low, high, true)) {
    fail(
      'out-of-range',
      `a range cannot start at ${quote(start)} and end earlier, at ${quote(end)}`,
    );
  }
  return [low, high];
}
