import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { show } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { outcome } from '../../../test/outcomes.ts';
import { fromEpoch, toEpoch } from '../index.ts';

const LENGTHS = {
  seconds: 10n ** 9n,
  milliseconds: 10n ** 6n,
  microseconds: 1000n,
  nanoseconds: 1n,
};
const UNITS = Object.keys(LENGTHS);

test.each(UNITS)('%s are read as Temporal reads them, in each spelling', async (unit) => {
  const length = LENGTHS[unit];
  const counts = fc.oneof(
    fc.bigInt(-62_167_219_200n * 10n ** 9n, 253_402_300_799n * 10n ** 9n).map((ns) => ns / length),
    fc.bigInt(-(2n ** 53n), 2n ** 53n).map((ns) => ns / length),
  );
  await fc.assert(
    fc.property(counts, (count) => {
      const instant = new Temporal.Instant(count * length);
      const expected =
        length > 1000n
          ? instant.toString({ fractionalSecondDigits: 3 })
          : show('offset', instant.toZonedDateTimeISO('UTC'));
      expect(fromEpoch(count, unit)).toBe(expected);
      expect(fromEpoch(`${count}`, unit)).toBe(expected);
      if (Number.isSafeInteger(Number(count)))
        expect(fromEpoch(Number(count), unit)).toBe(expected);
    }),
  );
});

test.each([
  [1654620308.123, 'seconds', '2022-06-07T16:45:08.123Z'],
  [1.001, 'seconds', '1970-01-01T00:00:01.001Z'],
  [' 1654620308.9999 ', 'seconds', '2022-06-07T16:45:08.999Z'],
  [-0, 'seconds', '1970-01-01T00:00:00.000Z'],
  [-0.0001, 'seconds', '1969-12-31T23:59:59.999Z'],
  [-1e-20, 'milliseconds', '1969-12-31T23:59:59.999Z'],
  [1.5e-7, 'seconds', '1970-01-01T00:00:00.000Z'],
  [1.5, 'microseconds', '1970-01-01T00:00:00.000001500Z'],
  ['-0.5', 'nanoseconds', '1969-12-31T23:59:59.999999999Z'],
  [1654620308123e6, 'nanoseconds', '2022-06-07T16:45:08.123Z'],
  [253402300799.999, 'seconds', '9999-12-31T23:59:59.999Z'],
  [-62167219200, 'seconds', '0000-01-01T00:00:00.000Z'],
  [253402300800, 'seconds', 'error:out-of-range'],
  [-62167219200001, 'milliseconds', 'error:out-of-range'],
  [1e308, 'nanoseconds', 'error:out-of-range'],
  [Number.NaN, 'seconds', 'error:invalid-value'],
  ['', 'seconds', 'error:unreadable'],
  ['1.65462E+09', 'seconds', 'error:unreadable'],
  ['0x10', 'seconds', 'error:unreadable'],
  ['1'.repeat(257), 'seconds', 'error:too-long'],
  [null, 'seconds', 'error:unsupported-input'],
  [new Date(0), 'milliseconds', 'error:unsupported-input'],
  [0, undefined, 'error:unsupported-input'],
  [0, 'ms', 'error:unsupported-input'],
])('fromEpoch(%j, %s) is %s', (value, unit, expected) => {
  vi.stubEnv('TZ', 'America/Denver');
  expect(outcome(() => fromEpoch(value, unit))).toBe(expected);
});

test('a count in too large a unit names the unit that fits', () => {
  expect(() => fromEpoch(1654620308000, 'seconds')).toThrow('pass "milliseconds" as the unit');
  expect(() => fromEpoch(1654620308n * 10n ** 9n, 'seconds')).toThrow('pass "nanoseconds"');
  expect(() => fromEpoch(1e30, 'seconds')).toThrow(/9999$/);
});

test.each(['offset', 'zoned'])('the epoch of %s values is that of Temporal', async (type) => {
  await fc.assert(
    fc.property(samples(type), fc.constantFrom(...UNITS), ({ text }, unit) => {
      const zoned = type === 'zoned' ? Temporal.ZonedDateTime.from(text) : undefined;
      const { epochNanoseconds } = zoned ?? Temporal.Instant.from(text);
      const length = LENGTHS[unit];
      const floored =
        (epochNanoseconds - (((epochNanoseconds % length) + length) % length)) / length;
      expect(toEpoch(text, unit)).toBe(length > 1000n ? Number(floored) : floored);
    }),
  );
});

const timeZone = 'Europe/Madrid';

test.each([
  ['1969-12-31T23:59:59.5Z', undefined, -1],
  ['2022-06-07T18:45:08', { timeZone }, 1654620308],
  ['2022-06-07T16:45:08Z', { timeZone }, 1654620308],
  ['1970-01-01', { timeZone }, -3600],
  ['2022-10-30T02:30', { timeZone, disambiguation: 'later' }, 1667093400],
  ['2022-10-30T02:30', { timeZone, disambiguation: 'reject' }, 'error:ambiguous'],
  ['2022-06-07T16:45', undefined, 'error:missing-part'],
  ['2022-06-07', {}, 'error:missing-part'],
  ['16:45', { timeZone }, 'error:missing-part'],
  ['2022-06-07T16:45Z', { timeZone: 'Mars/Olympus' }, 'error:unknown-time-zone'],
  ['2022-06-07T16:45Z', { timezone: 'UTC' }, 'error:unsupported-input'],
  ['+010000-01-01T00:00Z', undefined, 'error:out-of-range'],
  [1654620308, undefined, 'error:unsupported-input'],
])('toEpoch(%j) with %j is %s seconds', (value, options, expected) => {
  expect(outcome(() => toEpoch(value, 'seconds', options))).toBe(expected);
});

test('only a value that timeZone would complete is told to set it', () => {
  expect(() => toEpoch('2022-06-07', 'seconds')).toThrow('set timeZone');
  expect(() => toEpoch('16:45', 'seconds')).toThrow(/has no date$/);
});

test('a unit may be singular', () => {
  expect(fromEpoch(1, 'second')).toBe('1970-01-01T00:00:01.000Z');
  expect(toEpoch('1970-01-01T00:00:01Z', 'microsecond')).toBe(1_000_000n);
});
