import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  isMisrounded,
  MOVABLE_TYPES,
  ours,
  startsAtSecondPass,
  theirs,
  unitsOf,
} from '../../../test/calendar/oracle.ts';
import { pairs, precisions } from '../../../test/calendar/samples.ts';
import { durationBetween } from './between.ts';

test.each(MOVABLE_TYPES)(
  'a rounded duration between %s values agrees with Temporal',
  async (type) => {
    await fc.assert(
      fc.property(pairs(type), precisions(unitsOf(type)), ([from, to], precision) => {
        // Node 26 throws on a step across the day that Samoa skipped.
        fc.pre(!(to.text.includes('Apia') && precision.ours.smallestUnit === 'days'));
        fc.pre(!startsAtSecondPass(from.temporal));
        const { largestUnit } = precision.theirs;
        fc.pre(!isMisrounded(from.temporal.until(to.temporal, { largestUnit }), precision.ours));
        expect(ours(() => durationBetween(from.text, to.text, precision.ours))).toBe(
          theirs(() => `${from.temporal.until(to.temporal, precision.theirs)}`),
        );
      }),
    );
  },
);

const apia = (wallClock) => `${wallClock}+14:00[Pacific/Apia]`;

test.each([
  ['09:00', '10:29:40', { smallestUnit: 'minutes', mode: 'halfExpand' }, 'PT1H30M'],
  ['10:29:40', '09:00', { smallestUnit: 'minutes', mode: 'floor' }, '-PT1H30M'],
  [
    '2020-01-01',
    '2021-01-10',
    { largestUnit: 'years', smallestUnit: 'months', mode: 'halfExpand' },
    'P1Y',
  ],
  [
    '2020-01-01',
    '2021-01-20',
    { largestUnit: 'years', smallestUnit: 'months', mode: 'halfExpand' },
    'P1Y1M',
  ],
  ['2020-01', '2021-01', { increment: 2, mode: 'ceil' }, 'P1Y'],
  [apia('2012-12-31T00:00'), apia('2011-12-31T00:00'), { smallestUnit: 'days' }, '-P366D'],
  [
    apia('2011-12-31T01:00'),
    apia('2011-12-31T00:00'),
    { smallestUnit: 'days', mode: 'halfExpand' },
    'PT0S',
  ],
  ['2024-01-01', '2024-01-25', { increment: 10 }, 'P20D'],
  ['2024-01-01', '2024-01-25', { smallestUnit: 'hours' }, 'throws missing-part'],
  ['09:00', '10:00', { smallestUnit: 'min' }, 'throws unsupported-input'],
  ['09:00', '10:00', { mode: 'up' }, 'throws unsupported-input'],
])('from %s to %s with %j is %s', (from, to, options, expected) => {
  expect(ours(() => durationBetween(from, to, options))).toBe(expected);
});
