/** A map that never holds more than a set number of entries. */
export interface Cache<Key, Value> {
  readonly get: (key: Key) => Value | undefined;
  /** Stores a value, and gives it back. */
  readonly set: (key: Key, value: Value) => Value;
}

/**
 * A full cache drops one entry at random. If it dropped the oldest, a service that uses one key too
 * many in turn would miss on every call; this way it slows down in step with the excess.
 */
export function createCache<Key, Value>(limit: number): Cache<Key, Value> {
  const entries = new Map<Key, Value>();
  const keys: Key[] = [];
  let random = 1;

  function makeRoomFor(key: Key): void {
    if (keys.length < limit) {
      keys.push(key);
      return;
    }
    // The Park-Miller generator, since some frameworks forbid `Math.random` while they render.
    random = (random * 48_271) % 2_147_483_647;
    const place = random % limit;
    entries.delete(keys[place] as Key);
    keys[place] = key;
  }

  return {
    get: (key) => entries.get(key),
    set(key, value) {
      if (!entries.has(key)) makeRoomFor(key);
      entries.set(key, value);
      return value;
    },
  };
}
