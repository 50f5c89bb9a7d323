import { checkNoMore } from '../guards/rules/options.ts';
import { checkEnums, entriesOf } from './define-enum.ts';
import type { AnyEnum } from './enum-types.ts';

/**
 * Lists the keys that were added, removed or given another value between two enums.
 *
 * @example
 * ```ts
 * const Before = defineEnum('Status', { Draft: 'draft', Sent: 'sent' });
 * const After = defineEnum('Status', { Sent: 'issued', Paid: 'paid' });
 * diffEnums(Before, After); // => { added: ['Paid'], removed: ['Draft'], changed: ['Sent'] }
 * ```
 */
export function diffEnums(
  before: AnyEnum,
  after: AnyEnum,
): { added: string[]; removed: string[]; changed: string[] };
export function diffEnums(before: AnyEnum, after: AnyEnum, ...extra: unknown[]) {
  checkNoMore('diffEnums', extra);
  const old = new Map(entriesOf(before));
  const now = new Map(entriesOf(after));
  return {
    added: after.keys.filter((key) => !old.has(key)),
    removed: before.keys.filter((key) => !now.has(key)),
    changed: before.keys.filter((key) => now.has(key) && now.get(key) !== old.get(key)),
  };
}

/**
 * Lists the values that two or more of the enums hold, each with the ids of those enums.
 *
 * @example
 * ```ts
 * const Order = defineEnum('Order', ['open', 'shipped']);
 * const Ticket = defineEnum('Ticket', ['open', 'solved']);
 * sharedValues(Order, Ticket); // => [{ value: 'open', ids: ['Order', 'Ticket'] }]
 * ```
 */
export function sharedValues(...sources: readonly AnyEnum[]): { value: string; ids: string[] }[] {
  checkEnums('sharedValues', sources);
  return [...new Set(sources.flatMap((source) => source.values))]
    .map((value) => ({
      value,
      ids: sources.filter((source) => source.is(value)).map(({ id }) => id),
    }))
    .filter(({ ids }) => ids.length > 1);
}
