import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { fromSpreadsheetSerial } from '../index.ts';

test.each([
  [1, 1900, '1900-01-01T00:00:00'],
  [59.5, 1900, '1900-02-28T12:00:00'],
  [61, 1900, '1900-03-01T00:00:00'],
  [45322.75, 1900, '2024-01-31T18:00:00'],
  [45322.3333333333, 1900, '2024-01-31T08:00:00'],
  [45322.999999999, 1900, '2024-02-01T00:00:00'],
  [2958465.99999999, 1900, '9999-12-31T23:59:59.999'],
  ['45000.25', 1900, '2023-03-15T06:00:00'],
  [' 45000,25\r', 1900, '2023-03-15T06:00:00'],
  ['45,000.25', 1900, '2023-03-15T06:00:00'],
  ['45.000,25', 1900, '2023-03-15T06:00:00'],
  ['45\u00a0000', 1900, '2023-03-15T00:00:00'],
  ['43860', 1904, '2024-01-31T00:00:00'],
  [0, 1904, '1904-01-01T00:00:00'],
  [60, 1904, '1904-03-01T00:00:00'],
  [43860, 1904, '2024-01-31T00:00:00'],
])('serial %o of the %d system is %s', (serial, system, expected) => {
  expect(fromSpreadsheetSerial(serial, { system })).toBe(expected);
});

test('it serves as a callback, in the 1900 system', () => {
  expect([1, 61].map(fromSpreadsheetSerial)).toEqual([
    '1900-01-01T00:00:00',
    '1900-03-01T00:00:00',
  ]);
});

test('every millisecond survives being a serial', async () => {
  const anyStart = fc.constantFrom([1900, '1899-12-30'], [1904, '1904-01-01']);
  const anyDay = fc.integer({ min: 61, max: 2_957_003 });
  await fc.assert(
    fc.property(anyStart, anyDay, fc.nat(86_399_999), ([system, start], days, milliseconds) => {
      const read = fromSpreadsheetSerial(days + milliseconds / 86_400_000, { system });
      const expected = Temporal.PlainDateTime.from(start).add({ days, milliseconds });
      expect(`${Temporal.PlainDateTime.from(read)}`).toBe(`${expected}`);
    }),
  );
});

test.each([60, 60.5, 59.9999999999])('serial %d is the day that never was', (serial) => {
  expect(() => fromSpreadsheetSerial(serial)).toThrow(withCode('out-of-range'));
  expect(() => fromSpreadsheetSerial(serial)).toThrow('29 February 1900');
});

test.each([
  [0, {}, 'out-of-range'],
  [0.5, {}, 'out-of-range'],
  [-0.5, { system: 1904 }, 'out-of-range'],
  [2958466, {}, 'out-of-range'],
  [1e300, {}, 'out-of-range'],
  [Number.NaN, {}, 'invalid-value'],
  [Number.POSITIVE_INFINITY, {}, 'invalid-value'],
  [null, {}, 'unsupported-input'],
  ['', {}, 'unreadable'],
  ['0x10', {}, 'unreadable'],
  ['4.5E+04', {}, 'unreadable'],
  ['31.01.2024', {}, 'unreadable'],
  ['45,322', {}, 'ambiguous'],
  ['45.322', {}, 'ambiguous'],
  ['60', {}, 'out-of-range'],
  ['1'.repeat(257), {}, 'too-long'],
  [45322, { system: 1970 }, 'unsupported-input'],
  [45322, { date1904: true }, 'unsupported-input'],
  [45322, 1904, 'unsupported-input'],
])('%o under %o is %s', (serial, options, code) => {
  expect(() => fromSpreadsheetSerial(serial, options)).toThrow(withCode(code));
});
