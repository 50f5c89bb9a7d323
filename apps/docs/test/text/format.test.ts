import { defineFormat, format } from '@datebrand/core/text';
import * as fc from 'fast-check';
import moment from 'moment';
import { expect, test } from 'vitest';

const TOKENS = [
  ...'YYYY YY Q MMMM MMM MM M DD D Do dddd ddd GGGG WW W gggg ww w HH H hh h A a mm m ss s Z ZZ X x'.split(
    ' ',
  ),
  ...Array.from({ length: 9 }, (_, index) => 'S'.repeat(index + 1)),
];
const SEPARATORS = [' ', '-', '/', ':', ', ', 'T', '[at]', '[ YYYY ]', '年', '0'];

const patterns = fc
  .array(fc.tuple(fc.constantFrom(...TOKENS), fc.constantFrom(...SEPARATORS)), { maxLength: 12 })
  .map((pieces) => pieces.flat().join(''));

/** Any instant, or one near a New Year, where weeks and years part. Moment reads a small offset as hours. */
const moments = fc
  .tuple(
    fc.oneof(
      fc.integer({ min: -62_167_000_000_000, max: 253_402_000_000_000 }),
      fc
        .tuple(fc.integer({ min: 1900, max: 2100 }), fc.integer({ min: -6e8, max: 6e8 }))
        .map(([year, milliseconds]) => Date.UTC(year, 0) + milliseconds),
    ),
    fc.integer({ min: -28, max: 28 }),
  )
  .map(([epochMilliseconds, halfHours]) => moment.utc(epochMilliseconds).utcOffset(halfHours * 30));

/** Moment must be told when the year is a week's. */
function forMoment(pattern) {
  const letters = pattern.replace(/\[.*?]/g, '');
  const [week] = /[Ww]/.exec(letters) ?? [];
  if (!week || /[QMDGg]/.test(letters)) return pattern;
  return pattern.replace(/Y(?![^[]*])/g, week === 'W' ? 'G' : 'g');
}

test('format writes what moment writes', async () => {
  await fc.assert(
    fc.property(moments, patterns, (value, pattern) => {
      fc.pre(pattern !== '');
      expect(format(value.toISOString(true), pattern)).toBe(value.format(forMoment(pattern)));
    }),
  );
});

test.each([
  'dddd, MMMM Do YYYY h:m:s.SSS a ZZ',
  'ddd D MMM YYYY [Q]Q [W]W HH:mm:ss.SSSSSS Z',
  'GGGG-[W]WW ddd H:mm:ss.SSSZ',
  'X.SSS',
  'x',
])('defineFormat reads what moment writes in %s', async (pattern) => {
  const { parse } = defineFormat(pattern);
  await fc.assert(
    fc.property(moments, (value) => {
      expect(Date.parse(parse(value.format(pattern)))).toBe(value.valueOf());
    }),
    { numRuns: 200 },
  );
});
