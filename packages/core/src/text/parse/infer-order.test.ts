import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { inferOrder, parseLocalDate } from '../index.ts';

test.each([
  [['03/04/2024', '', '25/04/2024'], 'DMY'],
  [[null, ' \u200e', undefined, '4/25/2024 9:45 PM', '3/4/2024'], 'MDY'],
  [['2024/03/04', '2024-05-06'], 'YMD'],
  [['2024-01-05', '25.04.2024', 'March 3, 2024'], 'DMY'],
  [['31 Jan 2024', '2024-01-05'], 'DMY'],
  [['Wed 03/04/2024'], 'DMY'],
  [['25/04/24', '01/02/99'], 'DMY'],
  [['99/04/25', '01/02/03'], 'YMD'],
  [['31-Jan-99', '01-Feb-24'], 'DMY'],
  [['31-Jan-99', '01/25/98'], 'MDY'],
  [['991231', '010203'], 'YMD'],
])('%j is %s', (values, order) => {
  expect(inferOrder(values)).toBe(order);
});

test('it takes any iterable, and names in a locale whose order it does not assume', () => {
  expect(inferOrder(new Set(['3. März 2024', '04/25/2024']), { locale: 'de' })).toBe('MDY');
});

test('a weekday counts once the century is known', () => {
  expect(inferOrder(['Wed 03/04/24'], { firstYear: 2010 })).toBe('DMY');
  expect(() => inferOrder(['Wed 03/04/24'])).toThrow(withCode('ambiguous'));
});

test.each([
  [[], 'the column has no dates'],
  [['', null], 'the column has no dates'],
  [['03/04/2024', '05/05/2024'], 'fits DMY and MDY'],
  [['31 Jan 2024', '03/04/2024'], 'fits DMY and MDY'],
  [['25/04/24', '30/02/24'], 'fits DMY and YMD'],
  [['25/04/2024', '04/25/2024'], '"04/25/2024" is not DMY, "25/04/2024" is not MDY'],
])('%j has no one order', (values, message) => {
  expect(() => inferOrder(values)).toThrow(withCode('ambiguous'));
  expect(() => inferOrder(values)).toThrow(message);
});

test.each([
  [['25/04/2024', 'n/a'], 'unreadable'],
  [['25/04/2024', '31/02/2024'], 'out-of-range'],
  [['25/04/2024', '10:20'], 'missing-part'],
  [['25/04/2024', 45322], 'unsupported-input'],
  [['1'.repeat(257)], 'too-long'],
  ['25/04/2024', 'unsupported-input'],
  [null, 'unsupported-input'],
])('%j is refused', (values, code) => {
  expect(() => inferOrder(values)).toThrow(withCode(code));
});

test('an unknown option is refused', () => {
  expect(() => inferOrder(['25/04/2024'], { order: 'DMY' })).toThrow(withCode('unsupported-input'));
});

test('the order is found exactly when some day is past the 12th, and reads the column back', async () => {
  const anyDate = fc.nat(40_000).map((days) => new Temporal.PlainDate(1950, 1, 1).add({ days }));
  const anyColumn = fc.array(anyDate, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.property(anyColumn, fc.constantFrom('DMY', 'MDY'), (dates, order) => {
      const column = dates.map(({ year, month, day }) =>
        (order === 'DMY' ? [day, month, year] : [month, day, year]).join('/'),
      );
      if (dates.every(({ day }) => day <= 12)) {
        expect(() => inferOrder(column)).toThrow(withCode('ambiguous'));
      } else {
        const options = { order: inferOrder(column) };
        expect(column.map((text) => parseLocalDate(text, options))).toEqual(dates.map(String));
      }
    }),
  );
});
