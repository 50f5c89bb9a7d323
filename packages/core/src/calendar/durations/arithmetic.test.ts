import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DATED_TYPES,
  isMisrounded,
  ours,
  show,
  startsAtSecondPass,
  theirs,
  unitsOf,
} from '../../../test/calendar/oracle.ts';
import { anyAmounts, durations, precisions, samples } from '../../../test/calendar/samples.ts';
import { addDurations, compareDurations, multiplyDuration, roundDuration } from './arithmetic.ts';

const { Duration } = Temporal;
const UNITS = unitsOf('dateTime');
const any = durations('dateTime');
const withoutWeeks = durations('dateTime', anyAmounts).filter(({ weeks }) => !weeks);

/** Temporal's start for a sample, once the end of each duration is known to be within our years. */
function startOf({ temporal }, ...moves) {
  const start = temporal.timeZoneId ? temporal : temporal.toZonedDateTime('UTC');
  for (const move of moves) show('zoned', start.add(move));
  return start;
}

test('with no start, sums and order agree with Temporal', async () => {
  await fc.assert(
    fc.property(withoutWeeks, withoutWeeks, (a, b) => {
      expect(ours(() => compareDurations(a, b))).toBe(
        theirs(() => Duration.compare(a, b), 'missing-part'),
      );
      expect(ours(() => addDurations(a, b))).toBe(
        theirs(() => `${Duration.from(a).add(b)}`, 'missing-part'),
      );
    }),
  );
});

test.each(DATED_TYPES)(
  'from a start of type %s, sums and order agree with Temporal',
  async (type) => {
    await fc.assert(
      fc.property(samples(type), any, any, (start, a, b) => {
        const options = { relativeTo: start.text };
        fc.pre(
          `${Duration.from(a)}` !== `${Duration.from(b)}` && !startsAtSecondPass(start.temporal),
        );
        expect(ours(() => compareDurations(a, b, options))).toBe(
          theirs(() => Duration.compare(a, b, { relativeTo: startOf(start, a, b) })),
        );
        const largestUnit = UNITS.find((unit) => a[unit] || b[unit]);
        expect(ours(() => addDurations(a, b, options))).toBe(
          theirs(() => {
            const from = startOf(start, a);
            return `${from.until(startOf({ temporal: from.add(a) }, b).add(b), { largestUnit })}`;
          }),
        );
      }),
    );
  },
);

test('with no start, rounding agrees with Temporal', async () => {
  await fc.assert(
    fc.property(withoutWeeks, precisions(UNITS.slice(3)), (duration, precision) => {
      fc.pre(!duration.years && !duration.months);
      expect(ours(() => roundDuration(duration, precision.ours))).toBe(
        theirs(() => `${Duration.from(duration).round(precision.theirs)}`),
      );
    }),
  );
});

test.each(['date', 'zoned'])(
  'from a start of type %s, rounding agrees with Temporal',
  async (type) => {
    await fc.assert(
      fc.property(samples(type), any, precisions(UNITS), (start, duration, precision) => {
        const largestUnit = precision.theirs.largestUnit ?? 'auto';
        const exact = Duration.from(duration).round({ largestUnit, relativeTo: start.temporal });
        fc.pre(!isMisrounded(exact, precision.ours) && !startsAtSecondPass(start.temporal));
        expect(
          ours(() => roundDuration(duration, { ...precision.ours, relativeTo: start.text })),
        ).toBe(
          theirs(() => {
            startOf(start, duration);
            return `${Duration.from(duration).round({ ...precision.theirs, relativeTo: start.temporal })}`;
          }),
        );
      }),
    );
  },
);

test.each([
  ['P1W', 'P8D', 'P2W1D'],
  ['PT0S', 'PT0S', 'PT0S'],
  ['P1M', 'P1M', 'throws missing-part'],
  ['PT9007199254740991S', 'PT1S', 'throws out-of-range'],
  ['PT9007199254740991S', 'PT9007199254740991S', 'throws out-of-range'],
  ['PT9007199254740991S', 'PT1H', 'throws out-of-range'],
  ['PT9007199254737391S', 'PT1H', 'PT2501999792983H36M31S'],
  ['-PT9007199254737391S', '-PT1H', '-PT2501999792983H36M31S'],
  ['PT1H', 60, 'throws unsupported-input'],
])('%s and %s make %s', (a, b, expected) => {
  expect(ours(() => addDurations(a, b))).toBe(expected);
});

test('compareDurations sorts', () => {
  expect(['P1W', 'PT100H', '-PT1S', 'P6D'].sort(compareDurations)).toEqual([
    '-PT1S',
    'PT100H',
    'P6D',
    'P1W',
  ]);
});

test.each([
  ['P18D', { smallestUnit: 'weeks' }, 'P3W'],
  ['PT400H', { largestUnit: 'weeks' }, 'P2W2DT16H'],
  ['PT50M', { smallestUnit: 'minutes', increment: 60 }, 'PT60M'],
  ['P11M20D', { smallestUnit: 'months', largestUnit: 'years', relativeTo: '2024-01-01' }, 'P1Y'],
  ['P1M', { smallestUnit: 'months', mode: 'trunc', relativeTo: '2023-01-31' }, 'P1M'],
  ['P1Y', { smallestUnit: 'weeks', relativeTo: '2024-01-01' }, 'P1Y'],
  ['P40D', { largestUnit: 'months' }, 'throws missing-part'],
  ['P1M', { smallestUnit: 'days' }, 'throws missing-part'],
  ['PT1H', undefined, 'throws missing-part'],
  ['PT1H', { mode: 'ceil' }, 'throws missing-part'],
  ['PT1H', { smallestUnit: 'hr' }, 'throws unsupported-input'],
  ['PT1H', { smallestUnit: 'hours', roundingMode: 'ceil' }, 'throws unsupported-input'],
  ['PT1H', { smallestUnit: 'hours', largestUnit: 'minutes' }, 'throws out-of-range'],
  ['PT1H', { smallestUnit: 'minutes', increment: 7 }, 'throws out-of-range'],
  ['P1D', { smallestUnit: 'days', increment: 1.5 }, 'throws out-of-range'],
  [
    'P1D',
    { smallestUnit: 'years', increment: 1e9, mode: 'ceil', relativeTo: '2024-01-01' },
    'throws out-of-range',
  ],
])('%s rounded with %j is %s', (duration, options, expected) => {
  expect(ours(() => roundDuration(duration, options))).toBe(expected);
});

test('addDurations serves as a callback', () => {
  expect(['PT1H', 'PT2H', 'PT3H'].reduce(addDurations)).toBe('PT6H');
});

test('a unit may be singular', () => {
  expect(roundDuration('PT89M40S', { largestUnit: 'hour', smallestUnit: 'minute' })).toBe(
    'PT1H30M',
  );
});

test.each([
  ['PT1H30M', 3, 'PT3H90M'],
  [{ years: 1, days: 2 }, -2, '-P2Y4D'],
  ['-PT1.5S', -3, 'PT4.5S'],
  ['P1M', 0, 'PT0S'],
  ['PT1H', 1.5, 'throws out-of-range'],
  ['P1Y', 2 ** 32, 'throws out-of-range'],
  ['PT0.000000999S', 2 ** 50 + 1, 'throws out-of-range'],
  ['PT1H', Number.NaN, 'throws invalid-value'],
  ['PT1H', '2', 'throws unsupported-input'],
  ['PT1H', undefined, 'throws unsupported-input'],
])('%j times %s is %s', (duration, factor, expected) => {
  expect(ours(() => multiplyDuration(duration, factor))).toBe(expected);
});
