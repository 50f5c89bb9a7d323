import { checkNoMore } from '../guards/rules/options.ts';
import { show } from '../guards/rules/show.ts';
import { checkEnums, entriesOf, enumFrom } from './define-enum.ts';
import type { AnyEnum, Enum, EnumOf, SureItems } from './enum-types.ts';

type KeyOf<E extends AnyEnum> = E['keys'][number];
type ValueAt<E, Key> = E extends unknown ? Extract<E[Key & keyof E], string> : never;

/** The keys that an enum is sure to have. */
type SureKeys<E extends AnyEnum> = Exclude<KeyOf<E>, UnsureKeys<E>>;
type UnsureKeys<E extends AnyEnum, Key = KeyOf<E>> = E extends unknown
  ? Key extends keyof E
    ? undefined extends E[Key]
      ? Key
      : never
    : Key extends string
      ? string extends Key
        ? never
        : Key
      : never
  : never;

/** Of a spread list of enums, any may be absent. */
type SureKeysOfAll<Sources extends readonly AnyEnum[]> = {
  [Index in keyof Sources]: Index extends `${number}` ? SureKeys<Sources[Index]> : never;
}[number];

/**
 * Makes an enum of some keys of another.
 *
 * @example
 * ```ts
 * const Size = defineEnum('Size', ['S', 'M', 'L']);
 * pickEnum('KidsSize', Size, ['S', 'M']).values; // => ['S', 'M']
 * ```
 */
export function pickEnum<E extends AnyEnum, const Keys extends readonly KeyOf<E>[]>(
  id: string,
  source: E,
  keys: Keys,
): EnumOf<{ [K in Keys[number]]: ValueAt<E, K> }, Exclude<Keys[number], SureItems<Keys>>>;
// For a caller who names the keys as a type argument.
export function pickEnum<E extends AnyEnum, Key extends KeyOf<E>>(
  id: string,
  source: E,
  keys: readonly Key[],
): Enum<{ [K in Key]: ValueAt<E, K> }>;
export function pickEnum(
  id: string,
  source: AnyEnum,
  keys: readonly string[],
  ...extra: unknown[]
): AnyEnum {
  checkNoMore('pickEnum', extra, 'give the keys as one array');
  return enumFrom(id, filterEntries(source, keys, 'keep'));
}

/**
 * Makes an enum of all but some keys of another.
 *
 * @example
 * ```ts
 * const Size = defineEnum('Size', ['S', 'M', 'L']);
 * omitEnum('InStock', Size, ['M']).values; // => ['S', 'L']
 * ```
 */
export function omitEnum<E extends AnyEnum, const Keys extends readonly KeyOf<E>[]>(
  id: string,
  source: E,
  keys: Keys,
): EnumOf<
  { [K in Exclude<KeyOf<E>, SureItems<Keys>>]: ValueAt<E, K> },
  Exclude<Keys[number] | UnsureKeys<E>, SureItems<Keys>>
>;
// For a caller who names the keys as a type argument.
export function omitEnum<E extends AnyEnum, Key extends KeyOf<E>>(
  id: string,
  source: E,
  keys: readonly Key[],
): Enum<{ [K in Exclude<KeyOf<E>, Key>]: ValueAt<E, K> }>;
export function omitEnum(
  id: string,
  source: AnyEnum,
  keys: readonly string[],
  ...extra: unknown[]
): AnyEnum {
  checkNoMore('omitEnum', extra, 'give the keys as one array');
  return enumFrom(id, filterEntries(source, keys, 'drop'));
}

/**
 * Makes an enum with the keys of another and new values.
 *
 * @example
 * ```ts
 * const Size = defineEnum('Size', ['S', 'L']);
 * mapEnum('SizeClass', Size, (value) => `size-${value}`).S; // => 'size-S'
 * ```
 */
export function mapEnum<E extends AnyEnum, Value extends string>(
  id: string,
  source: E,
  map: (value: E['values'][number], key: KeyOf<E>) => Value,
): EnumOf<{ [K in KeyOf<E>]: Value }, UnsureKeys<E>>;
export function mapEnum(
  id: string,
  source: AnyEnum,
  map: (value: string, key: string) => string,
  ...extra: unknown[]
): AnyEnum {
  checkNoMore('mapEnum', extra);
  const entries = entriesOf(source).map(([key, value]) => [key, map(value, key)] as const);
  return enumFrom(id, entries);
}

/**
 * Makes one enum of several. It throws if a key is repeated; a value may be.
 *
 * @example
 * ```ts
 * const Open = defineEnum('Open', ['draft', 'sent']);
 * const Closed = defineEnum('Closed', ['paid']);
 * mergeEnums('Status', Open, Closed).keys; // => ['draft', 'sent', 'paid']
 * ```
 */
export function mergeEnums<Sources extends readonly AnyEnum[]>(
  id: string,
  ...sources: Sources
): EnumOf<
  { [K in KeyOf<Sources[number]>]: ValueAt<Sources[number], K> },
  Exclude<KeyOf<Sources[number]>, SureKeysOfAll<Sources>>
>;
export function mergeEnums(id: string, ...sources: readonly AnyEnum[]): AnyEnum {
  checkEnums('mergeEnums', sources);
  return enumFrom(id, sources.flatMap(entriesOf));
}

function filterEntries(source: AnyEnum, keys: readonly string[], action: 'keep' | 'drop') {
  for (const key of keys) {
    if (!source.keys.includes(key))
      throw new TypeError(`Enum ${show(source.id)} has no key ${show(key)}`);
  }
  return entriesOf(source).filter(([key]) => keys.includes(key) === (action === 'keep'));
}
