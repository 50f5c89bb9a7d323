import { createCache } from '../../iso/cache/cache.ts';

/**
 * Room for 200 locales in 20 styles. A formatter takes tens of kilobytes, and several hundred times
 * as long to make as to use.
 */
export const MAX_CACHED = 4096;

export type Key = readonly (string | number | boolean | undefined)[];

interface Entry {
  readonly tags: Key;
  readonly key: Key;
  readonly value: unknown;
}

/** Entries are found by a hash, since joining a key's parts into a string is as slow as `Intl`. */
const entries = /* @__PURE__ */ createCache<number, Entry>(MAX_CACHED);

/** Values come in runs of one style, which need not be hashed again. */
let last: Entry | undefined;

/** Remembers what `create` makes for locales and a key. */
export function cached<Value>(tags: readonly string[], key: Key, create: () => Value): Value {
  if (!isFor(last, tags, key)) {
    const hash = hashOf(key, hashOf(tags, 0));
    const found = entries.get(hash);
    last = isFor(found, tags, key) ? found : entries.set(hash, { tags, key, value: create() });
  }
  return last?.value as Value;
}

function isFor(entry: Entry | undefined, tags: Key, key: Key): boolean {
  return !!entry && areEqual(entry.tags, tags) && areEqual(entry.key, key);
}

function areEqual(a: Key, b: Key): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}

/** A number for each part that has been in a key. Looking it up is quicker than hashing its text. */
const numbers = /* @__PURE__ */ createCache<Key[number], number>(4 * MAX_CACHED);
let lastNumber = 0;

/** A polynomial hash, kept to the 30 bits that engines store without allocating. */
function hashOf(parts: Key, start: number): number {
  let hash = start;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const number = numbers.get(part) ?? numbers.set(part, ++lastNumber);
    hash = (Math.imul(hash, 1_000_003) + number) & (2 ** 30 - 1);
  }
  return hash;
}
