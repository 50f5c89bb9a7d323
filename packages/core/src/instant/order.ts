import { valuesOf } from '../calendar/order/min-max.ts';
import { clampValue } from '../calendar/order/ranges.ts';
import { checkNoExtra } from '../iso/record/extra-arguments.ts';
import { orderOf } from '../iso/record/record.ts';
import type { InstantString } from '../iso/record/strings.ts';
import { type AnyInstant, printResult, readInstant } from './instant.ts';

/**
 * Gives the earliest of the instants, given one by one or as an array.
 *
 * @example
 * ```ts
 * instants.min(['2022-06-07T16:45:08.000Z', '2022-06-07T18:00+02:00']); // => '2022-06-07T16:00:00.000Z'
 * ```
 */
export function min(values: readonly AnyInstant[]): InstantString;
export function min(...values: AnyInstant[]): InstantString;
export function min(...values: unknown[]): InstantString {
  return pick(values, -1);
}

/**
 * Gives the latest of the instants, given one by one or as an array.
 *
 * @example
 * ```ts
 * instants.max('2022-06-07T16:45:08.000Z', '2021-01-01T00:00:00.000Z'); // => '2022-06-07T16:45:08.000Z'
 * ```
 */
export function max(values: readonly AnyInstant[]): InstantString;
export function max(...values: AnyInstant[]): InstantString;
export function max(...values: unknown[]): InstantString {
  return pick(values, 1);
}

/**
 * Gives the instant if it lies from `start` to `end`, and otherwise the nearer of the two. An end
 * that is `null` is open.
 *
 * @example
 * ```ts
 * instants.clamp('2022-06-07T16:45:08.000Z', null, '2022-01-01T00:00Z'); // => '2022-01-01T00:00:00.000Z'
 * ```
 */
export function clamp(
  value: AnyInstant,
  start: AnyInstant | null,
  end: AnyInstant | null,
): InstantString;
export function clamp(
  value: string,
  start: unknown,
  end: unknown,
  ...extra: unknown[]
): InstantString {
  checkNoExtra(
    'clamp',
    extra,
    'it compares whole instants, which are in the same order in every zone',
  );
  return printResult(clampValue({ type: 'offset', record: readInstant(value) }, start, end).record);
}

function pick(given: unknown[], sign: number): InstantString {
  const records = Array.from(valuesOf(given), (text) => readInstant(text));
  return printResult(records.reduce((best, one) => (orderOf(one, best) * sign > 0 ? one : best)));
}
