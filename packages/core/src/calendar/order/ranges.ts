import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import { readEnds } from '../ranges/read.ts';
import { printPeer } from '../value/print.ts';
import { readValue } from '../value/read.ts';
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
): SameType<T>;
export function clamp(value: string, start: unknown, end: unknown, ...extra: unknown[]): string {
  checkNoExtra('clamp', extra);
  const read = readValue(value);
  return printPeer<string>(read, clampValue(read, start, end));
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

/** An open end is before everything as a start, and after everything as an end. */
export function precedes(a: Value | null, b: Value | null, orEquals = false): boolean {
  const order = a && b ? orderOf(a.record, b.record) : -1;
  return order < 0 || (orEquals && order === 0);
}
