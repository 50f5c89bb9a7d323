import { expect, test } from 'vitest';
import { createCache } from './cache.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** The share of calls that miss, once the cache is warm, when `count` keys are used in turn. */
function missRate(limit, count) {
  const cache = createCache(limit);
  const misses = upTo(20).map(
    () => upTo(count).filter((key) => !cache.get(key) && cache.set(key, true)).length,
  );
  return misses.slice(10).reduce((sum, one) => sum + one) / (10 * count);
}

test('never holds more than its limit, and always holds the newest entry', () => {
  const cache = createCache(8);
  for (const key of upTo(100)) cache.set(key, `value ${key}`);
  expect(upTo(100).filter((key) => cache.get(key))).toHaveLength(8);
  expect(cache.get(99)).toBe('value 99');
});

test('replaces a value without dropping another', () => {
  const cache = createCache(2);
  cache.set('a', 1);
  cache.set('b', 2);
  cache.set('a', 3);
  expect([cache.get('a'), cache.get('b')]).toEqual([3, 2]);
});

test('misses little when it is a little too small', () => {
  expect(missRate(100, 100)).toBe(0);
  expect(missRate(100, 101)).toBeLessThan(0.05);
  expect(missRate(100, 120)).toBeLessThan(0.4);
});
