import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { orderOf } from '../../iso/record/record.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import { printPeer } from '../value/print.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { SameType } from '../value/types.ts';
import type { Value } from '../value/value.ts';

/** Whether `isBetween` includes its two ends. */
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
  const [low, high] = readEnds((text) => readPeer(value, text), start, end);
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
  const [low, high] = readEnds((text) => readPeer(read, text), start, end);
  return precedes(low, read, includeStart) && precedes(read, high, includeEnd);
}

/** An open end is before everything as a start, and after everything as an end. */
export function precedes(a: Value | null, b: Value | null, orEquals = false): boolean {
  const order = a && b ? orderOf(a.record, b.record) : -1;
  return order < 0 || (orEquals && order === 0);
}

/** Reads the two ends of a range. An open one is `null`. */
export function readEnds(
  read: (text: unknown) => Value,
  start: unknown,
  end: unknown,
): [Value | null, Value | null] {
  const low = start === null ? null : read(start);
  const high = end === null ? null : read(end);
  if (low && high) checkOrder(low, high);
  return [low, high];
}

export function checkOrder(start: Value, end: Value): void {
  if (orderOf(start.record, end.record) <= 0) return;
  const remedy =
    start.type === 'time'
      ? 'for hours that cross midnight, put them on a date with combine(date, { start, end })'
      : 'give the earlier one as the start';
  fail(
    'out-of-range',
    `a range cannot start at ${quote(start.record.source)} and end earlier, at ${quote(end.record.source)}; ${remedy}`,
  );
}
