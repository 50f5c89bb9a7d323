import { expect, test } from 'vitest';
import { withDeclarations } from '../../../test/compiler.ts';

// Leap days take the longest path, and no two share a year that the compiler could cache.
const calls = Array.from({ length: 600 }, (_, index) => 1000 + index * 8).map(
  (year) => `localDate('${year % 100 ? year : year + 4}-02-29');`,
);

const [unused, used] = withDeclarations('main/literals/literals.ts', ['localDate'], (compile) => [
  compile([]),
  compile(calls),
]);

test('a date literal costs at most 60 instantiations', () => {
  expect(used.errors.size).toBe(0);
  const each = (used.instantiations - unused.instantiations) / calls.length;
  expect(each).toBeGreaterThan(1);
  expect(each).toBeLessThanOrEqual(60);
});

test('a program with no literal pays next to nothing', () => {
  expect(unused.errors.size).toBe(0);
  expect(unused.instantiations).toBeLessThan(50);
  expect(unused.types).toBeLessThan(1000);
});
