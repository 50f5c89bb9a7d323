import { isPlainObject } from '../guards/basics/objects.ts';
import { oneOf } from '../guards/combinators/values.ts';
import { check } from '../guards/reports/check.ts';
import { checkNoMore } from '../guards/rules/options.ts';
import { show } from '../guards/rules/show.ts';
import type {
  AnyEnum,
  Enum,
  EnumOf,
  Members,
  Reserved,
  SureItems,
  Unreserved,
} from './enum-types.ts';
import { makersOf } from './makers.ts';

/**
 * Defines a frozen enum of plain strings, from its members or from a list of keys that are their
 * own values. A key cannot be the name of a helper, such as `id` or `values`.
 *
 * @example
 * ```ts
 * const Status = defineEnum('Status', { Draft: 'draft', Sent: 'sent' });
 * Status.from('sent'); // => 'sent'
 * Status.keyOf('draft'); // => 'Draft'
 * ```
 */
export function defineEnum<const Keys extends readonly string[]>(
  id: string,
  keys: Keys & NoInfer<readonly Unreserved<Keys[number]>[]>,
): EnumOf<{ [K in Keys[number]]: K }, Exclude<Keys[number], SureItems<Keys>>>;
// For a caller who names the keys as a type argument.
export function defineEnum<const Key extends string>(
  id: string,
  keys: readonly Key[] & NoInfer<readonly Unreserved<Key>[]>,
): Enum<{ [K in Key]: K }>;
export function defineEnum<const M extends Members & { readonly [Key in Reserved]?: never }>(
  id: string,
  members: M,
): Enum<M>;
export function defineEnum(
  id: string,
  source: readonly string[] | Members,
  ...extra: unknown[]
): AnyEnum {
  checkNoMore('defineEnum', extra);
  if (Array.isArray(source)) return enumFrom(id, Array.from(source, ownValue));
  if (isPlainObject(source)) return enumFrom(id, Object.entries(source));
  throw new TypeError(`Enum ${show(id)} needs an object of members or a list of keys`);
}

const ownValue = (key: string) => [key, key] as const;

export function enumFrom(id: string, entries: readonly (readonly [string, unknown])[]): AnyEnum {
  const keys = entries.map(([key]) => key);
  const values = [...new Set(entries.map(([, value]) => value))];
  const is = oneOf(values);
  const helpers = {
    id,
    keys: Object.freeze(keys),
    values: Object.freeze(values),
    is,
    ...makersOf(id, { is, tryFrom: (value) => check(is, value) }),
    fromOr: (value: unknown, fallback: unknown) => (is(value) ? value : fallback),
    keyOf: (value: unknown) => entries.find(([, member]) => member === value)?.[0],
  } satisfies Record<Reserved, unknown>;

  const result = {};
  for (const [name, value] of Object.entries(helpers))
    Object.defineProperty(result, name, { value });
  for (const [key, value] of entries) {
    const refuse = (reason: string) =>
      new TypeError(`In enum ${show(id)}, the key ${show(key)} ${reason}`);
    if (typeof value !== 'string') throw refuse(`needs a string, not ${show(value)}`);
    if (Object.hasOwn(helpers, key))
      throw refuse('is the name of a helper; give that value another key');
    if (Object.hasOwn(result, key)) throw refuse('is repeated');
    Object.defineProperty(result, key, { value, enumerable: true });
  }
  return Object.freeze(result) as AnyEnum;
}

/** Refuses options after a list of enums. */
export function checkEnums(name: string, sources: readonly AnyEnum[]): void {
  checkNoMore(
    name,
    sources.filter((source) => !Array.isArray(source.keys)),
    'give it only enums',
  );
}

/** The members of an enum, in the order of its keys. */
export function entriesOf(source: AnyEnum): [key: string, value: string][] {
  return source.keys.map((key) => [key, Reflect.get(source, key)]);
}
