import { expect, test } from 'vitest';
import { cached, MAX_CACHED } from './cache.ts';

test('keys that start alike, or join alike, are apart', () => {
  const keys = [
    [['en'], ['a']],
    [['en'], ['a', undefined]],
    [['en'], ['a', 1]],
    [['en'], ['a', '1']],
    [['en', 'fr'], ['a']],
    [['en,fr'], ['a']],
  ];
  for (const [index, [tags, key]] of keys.entries()) cached(tags, key, () => index);
  expect(keys.map(([tags, key]) => cached(tags, key, () => -1))).toEqual([0, 1, 2, 3, 4, 5]);
});

test('a value is made once, and only so many are kept', () => {
  const indexes = Array.from({ length: 2 * MAX_CACHED }, (_, index) => index);
  const remember = (index, value) => cached([], ['many', index], () => value);
  expect([remember(-1, 'first'), remember(-1, 'again')]).toEqual(['first', 'first']);
  for (const index of indexes) remember(index, 'first');
  const kept = indexes.filter((index) => remember(index, 'again') === 'first');
  expect(kept.length).toBeLessThanOrEqual(MAX_CACHED);
});
