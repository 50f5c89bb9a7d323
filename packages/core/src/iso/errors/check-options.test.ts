import { expect, test } from 'vitest';
import { anyText, BOOLEANS, checkedLater, checkOptions } from './check-options.ts';

const RULES = { inclusive: BOOLEANS, timeZone: anyText, holidays: checkedLater };

test('gives back options that follow the rules', () => {
  const options = { inclusive: true, timeZone: undefined, holidays: 7 };
  expect(checkOptions(options, RULES)).toBe(options);
  expect(checkOptions(undefined, RULES)).toEqual({});
});

test.each([
  [{ timezone: 'UTC' }, '"timezone" is not a known option; use inclusive, timeZone, holidays'],
  [{ constructor: undefined }, '"constructor" is not a known option'],
  [{ inclusive: 'yes' }, '"yes" is not a known inclusive; use true, false'],
  [{ timeZone: 1 }, 'the timeZone option must be a string'],
  ['UTC', 'options must be a plain object: { inclusive, timeZone, holidays }'],
  [null, 'options must be a plain object'],
  [new Date(0), 'options must be a plain object'],
])('refuses %o', (options, message) => {
  expect(() => checkOptions(options, RULES)).toThrow(
    expect.objectContaining({
      code: 'unsupported-input',
      message: expect.stringContaining(message),
    }),
  );
});
