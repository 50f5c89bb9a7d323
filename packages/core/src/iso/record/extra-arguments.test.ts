import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { checkNoExtra } from './extra-arguments.ts';

test.each([
  [['day'], 'f does not take the argument "day"; use g'],
  [['day', { timeZone: 'UTC' }], 'f does not take the argument "day"; use g'],
  [['day', 2], 'f does not take the argument "day"; use g'],
  [['Europe/Paris'], 'f does not take the argument "Europe/Paris"; use g'],
  [[{ timeZone: 'UTC' }], 'f does not take options; use g'],
  [[undefined, { timeZone: 'UTC' }], 'f does not take options; use g'],
])('%j is refused', (extra, message) => {
  expect(() => checkNoExtra('f', extra, 'use g')).toThrow(withCode('unsupported-input'));
  expect(() => checkNoExtra('f', extra, 'use g')).toThrow(message);
});

test('what a callback is handed unasked is ignored', () => {
  const seen = [];
  const callback = (value, ...extra) => {
    checkNoExtra('f', extra);
    seen.push(value);
  };
  ['a'].forEach(callback);
  new Map([['day', 'b']]).forEach(callback);
  new Map([[{ id: 1 }, 'c']]).forEach(callback);
  new Set(['d']).forEach(callback);
  callback('e', 'day', { day: 'e' });
  callback('f', { addIssue() {} });
  callback('g', new Event('change'));
  callback('h', { id: 1 }, { id: 2 });
  'P1D'.replace(/(P\dD)/, callback);
  '1 May'.replace(/\d (\w+)/, callback);
  expect(seen).toEqual([...'abcdefgh', 'P1D', '1 May']);
});
