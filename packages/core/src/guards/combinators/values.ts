import { isSet } from '../rules/built-ins.ts';
import type { Primitive } from '../rules/checked-keys.ts';
import type { ValuesGuard } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { described } from '../rules/rule.ts';

/**
 * Makes a guard for a fixed list of values, given one by one or as one array or `Set`. Objects are
 * compared by identity.
 *
 * @example
 * ```ts
 * const isSize = oneOf('S', 'M', 'L');
 * isSize('XL'); // => false
 * ```
 */
export function oneOf<const Item>(
  list: (readonly Item[] | ReadonlySet<Item>) & Iterable<Primitive>,
): Guard<Item>;
export function oneOf<const Item>(list: readonly Item[] | ReadonlySet<Item>): ValuesGuard<Item>;
export function oneOf<const Values extends readonly unknown[]>(
  ...values: Values & readonly Primitive[]
): Guard<Values[number]>;
export function oneOf<const Values extends readonly unknown[]>(
  ...values: Values
): ValuesGuard<Values[number]>;
export function oneOf(...values: readonly unknown[]): Guard {
  const [first] = values;
  const isList = values.length === 1 && (Array.isArray(first) || isSet(first));
  const members = new Set(isList ? first : values);
  return described((value) => members.has(value), { kind: 'values', values: [...members] });
}

/**
 * Makes a guard for the members of a TypeScript enum. The names that a numeric enum maps its
 * numbers back to are not members.
 *
 * @example
 * ```ts
 * enum Level { Low, High }
 * enumOf(Level)(1); // => true
 * enumOf(Level)('High'); // => false
 * ```
 */
export function enumOf<Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): Guard<Members[keyof Members & string]>;
export function enumOf(members: Record<string, string | number>, ...extra: unknown[]): Guard {
  checkNoMore('enumOf', extra);
  const isReverseMapping = (key: string, value: string | number) =>
    typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key;
  const entries = Object.entries(members).filter(([key, value]) => !isReverseMapping(key, value));
  return oneOf(entries.map(([, value]) => value));
}
