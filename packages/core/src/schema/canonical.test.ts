import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as strings from '../main/index.ts';
import * as fast from './canonical.ts';

const clock = fc.stringMatching(/^1[03]:[05]0(:0[01](\.[001]{1,9})?)?$/);
const dateTime = clock.map((text) => `2024-02-29T${text}`);
const offset = fc.stringMatching(/^(Z|[+-][01]0:[03]0)$/);
const duration = fc.stringMatching(
  /^-?P([019]{1,2}Y)?([019]{1,2}M)?([01]W)?([019]{1,2}D)?(T([019]{1,2}H)?([019]{1,3}M)?([019]{1,3}(\.[05]{1,3})?S)?)?$/,
);

test.each([
  [fast.isCanonicalTime, strings.toLocalTimeString, clock],
  [fast.isCanonicalDateTime, strings.toLocalDateTimeString, dateTime],
  [
    fast.isCanonicalWithOffset,
    strings.toOffsetDateTimeString,
    fc.tuple(dateTime, offset).map((parts) => parts.join('')),
  ],
  [fast.isCanonicalDuration, strings.toDurationString, duration],
])('%o passes only what %o leaves unchanged', async (isCanonical, convert, texts) => {
  const passed = (await fc.sample(texts, 1000)).filter((text) => isCanonical(text));
  expect(passed.length).toBeGreaterThan(50);
  expect(passed.map((text) => convert(text))).toEqual(passed);
});

test('the longest duration that passes is within the limits', () => {
  const longest = 'P#Y#M#W#DT#H#M#S'.replaceAll('#', '999999999');
  expect(fast.isCanonicalDuration(longest)).toBe(true);
  expect(strings.toDurationString(longest)).toBe(longest);
});
