import { isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';
import type { AnyValue } from '../../main/convert/kinds.ts';
import { itemsOf } from '../value/list.ts';
import { momentOf, sortMoments } from './moments.ts';
import { createPeerReader, type Unmixed } from './one-kind.ts';

/**
 * Gives a new list in time order, earliest first. Values that tie keep their order. Each is read
 * once, so it is quicker than `sort(compare)`.
 *
 * @example
 * ```ts
 * sortByDate(['2024-05-15T09:00Z', '2024-05-15T10:00+02:00']); // => ['2024-05-15T10:00+02:00', '2024-05-15T09:00Z']
 * ```
 */
export function sortByDate<T extends AnyValue>(values: Iterable<T> & Unmixed<T>): T[];
/**
 * Sorts items by the date that a function gives for each.
 *
 * @example
 * ```ts
 * sortByDate([{ due: '2024-06-01' }, { due: '2024-05-15' }], (task) => task.due)[0]; // => { due: '2024-05-15' }
 * ```
 */
export function sortByDate<Item, T extends AnyValue>(
  items: Iterable<Item>,
  key: (item: Item) => T & Unmixed<T>,
): Item[];
/**
 * Sorts objects by the date in one of their properties.
 *
 * @example
 * ```ts
 * sortByDate([{ due: '2024-06-01' }, { due: '2024-05-15' }], 'due')[0]; // => { due: '2024-05-15' }
 * ```
 */
export function sortByDate<Item extends Record<Key, AnyValue>, Key extends string>(
  items: Iterable<Item> & Unmixed<Item[Key]>,
  key: Key,
): Item[];
/** @hidden The first overload again, since `map(sortByDate)` takes its type from the last. */
export function sortByDate<T extends AnyValue>(values: Iterable<T> & Unmixed<T>): T[];
export function sortByDate(list: unknown, key?: unknown, ...extra: unknown[]): unknown[] {
  checkNoExtra('sortByDate', extra, 'for the latest first, reverse its result');
  const dateOf = readKey(isIncidental(key, extra[0]) ? undefined : key);
  const read = createPeerReader();
  const moments = itemsOf('the list', list).map((item) => momentOf(read(dateOf(item)), item));
  return sortMoments(moments).map(({ item }) => item);
}

function readKey(key: unknown): (item: unknown) => unknown {
  if (key === undefined) return itself;
  if (typeof key === 'function') return key as (item: unknown) => unknown;
  if (typeof key !== 'string') {
    fail(
      'unsupported-input',
      "sortByDate takes no options; its key is a property's name or a function, such as (row) => row.due",
    );
  }
  return (item) =>
    Object(item)[key] ??
    fail('unsupported-input', `an item has no date in ${quote(key)}; filter such items out first`);
}

function itself(item: unknown): unknown {
  if (isPlainObject(item)) {
    fail(
      'unsupported-input',
      'to sort objects, say where the date is, as in sortByDate(rows, "due")',
    );
  }
  return item;
}
