import { expect, test } from 'vitest';
import plugin from './index.ts';

test('recommended has the rules that it was released with, and no others', () => {
  expect(plugin.configs.recommended.rules).toEqual({
    'datebrand/no-date-parsing': 'error',
    'datebrand/no-text-order': 'error',
    'datebrand/no-unchecked-cast': 'error',
    'datebrand/no-utc-day': 'error',
  });
});

test('strict has every rule', () => {
  const names = Object.keys(plugin.rules).map((name) => `datebrand/${name}`);
  expect(Object.keys(plugin.configs.strict.rules)).toEqual(names);
});
