import { tz } from '@date-fns/tz';
import { tryConvert } from '@datebrand/core';
import { format, translatePattern } from '@datebrand/core/text';
import { format as dateFnsFormat } from 'date-fns/format';
import * as fc from 'fast-check';
import { DateTime } from 'luxon';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { instants, zones } from './zoned-values.ts';

/** Luxon asks `Intl` for this, and newer runtimes leave `minimalDays` out. */
const weekSettings = { firstDay: 7, minimalDays: 1, weekend: [6, 7] };

const WRITERS = {
  'date-fns': (at, pattern, zone) =>
    dateFnsFormat(at, pattern, { in: tz(zone), useAdditionalWeekYearTokens: true }),
  luxon: (at, pattern, zone) =>
    DateTime.fromISO(at, { zone, locale: 'en-US', weekSettings }).toFormat(pattern),
};

/** Every run of one letter, and every ordinal, whether or not it is a token. */
const RUNS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'].flatMap((letter) => [
  ...Array.from({ length: 9 }, (_, index) => letter.repeat(index + 1)),
  `${letter}o`,
]);
const TEXT = ['', '', ' ', '-', '0', '年', '[', ']', "''", "'T'", "'[o]''k'", "' de '", "'"];

beforeEach(() => void vi.stubEnv('TZ', 'Pacific/Marquesas'));

describe.each(Object.entries(WRITERS))('a pattern of %s', (library, write) => {
  const translate = (pattern) => tryConvert(() => translatePattern(pattern, library), '').value;
  // The year of a locale's week is translated only beside that week.
  const week = library === 'luxon' ? 'n' : 'w';
  const tokens = RUNS.map((run) => (translate(run) ? run : `${run} ${week}`)).filter(translate);

  test('has its tokens translated, each to the same text', async () => {
    expect(tokens.length).toBeGreaterThan(library === 'luxon' ? 40 : 65);
    const ours = tokens.map(translate);
    await fc.assert(
      fc.property(instants, zones, (at, timeZone) => {
        expect(ours.map((pattern) => format(at, pattern, { timeZone }))).toEqual(
          tokens.map((token) => write(at, token, timeZone)),
        );
      }),
      { numRuns: 20 },
    );
  });

  test('is refused, or writes the same text, whatever stands between its tokens', async () => {
    const patterns = fc
      .array(fc.tuple(fc.constantFrom(...tokens), fc.constantFrom(...TEXT)), {
        minLength: 1,
        maxLength: 5,
      })
      .map((pieces) => pieces.flat().join(''));
    await fc.assert(
      fc.property(instants, zones, patterns, (at, timeZone, pattern) => {
        const ours = translate(pattern);
        fc.pre(ours !== undefined);
        expect(format(at, ours, { timeZone })).toBe(write(at, pattern, timeZone));
      }),
      { numRuns: 300 },
    );
  });
});
