import { isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { digitAt } from '../../iso/read/digits.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { orderOf } from '../../iso/record/record.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import { printPeer } from '../value/print.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { SameType } from '../value/types.ts';

/** Picks one of several values of one kind, given one by one or as an array. */
export interface Extreme {
  <T extends AnyValue>(values: readonly T[]): SameType<T>;
  <T extends AnyValue>(first: Given<T>, ...others: SameKind<T>[]): SameType<T>;
  <T extends AnyValue>(...values: T[]): SameType<T>;
}

/**
 * Gives the earliest of the values, and the first of those that tie.
 *
 * @example
 * ```ts
 * min('2024-05-15', '2023-12-31'); // => '2023-12-31'
 * min(['13:57', '09:30']); // => '09:30:00'
 * ```
 */
export const min: Extreme = <T>(...values: unknown[]) => pick<T>(values, -1);

/**
 * Gives the latest of the values, and the first of those that tie.
 *
 * @example
 * ```ts
 * max('2024-05-15T10:00+02:00', '2024-05-15T09:00Z'); // => '2024-05-15T09:00:00Z'
 * ```
 */
export const max: Extreme = <T>(...values: unknown[]) => pick<T>(values, 1);

function pick<T>(given: unknown[], sign: number): SameType<T> {
  const texts = valuesOf(given);
  const first = readValue(texts[0]);
  let best = first;
  for (let index = 1; index < texts.length; index++) {
    const value = readPeer(first, texts[index]);
    if (orderOf(value.record, best.record) * sign > 0) best = value;
  }
  return printPeer<T>(first, best);
}

const UNIT_NAME = /^(?:year|quarter|month|week|day|hour|minute|[a-z]*second)s?$/;

/** The arguments of `min` or `max`, or the array that is their only one. */
export function valuesOf(given: unknown[]): unknown[] {
  const last = given[given.length - 1];
  // `map` and `reduce` add an index and their array.
  if (Array.isArray(last) && typeof given.at(-2) === 'number') return valuesOf(given.slice(0, -2));
  const isOption =
    typeof last === 'string' ? digitAt(last, 0) > 9 && UNIT_NAME.test(last) : isPlainObject(last);
  if (isOption && given.length > 1) {
    checkNoExtra('min or max', [last], 'they compare whole values, so apply startOf to the result');
  }
  const texts = given.length === 1 && Array.isArray(last) ? last : given;
  if (texts.length === 0) fail('missing-part', 'an empty list has no earliest or latest value');
  return texts;
}
