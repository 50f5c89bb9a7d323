import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ours } from '../../../test/calendar/oracle.ts';
import { isFuture, isPast, isToday } from './past-future.ts';

// It is 21:00 on 30 June in New York, and 10:00 on 1 July in Tokyo.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2022-07-01T01:00:00Z') });
  vi.stubEnv('TZ', 'America/New_York');
});
afterEach(() => vi.useRealTimers());

const TOKYO = { timeZone: 'Asia/Tokyo' };

test.each([
  ['2022-06-30T14:00:00.000Z', true, false],
  ['2022-07-01T03:59:59.999Z', true, true],
  ['2022-07-01T04:00:00.000Z', false, true],
  ['2022-06-30T12:00+09:00[Asia/Tokyo]', false, false],
  ['2022-06-30', true, false],
  ['2022-07-01T00:00', false, true],
  ['9999-12-31T23:59:59Z', false, false],
])('%s is today in New York: %s, and in Tokyo: %s', (value, here, there) => {
  expect([isToday(value), isToday(value, TOKYO)]).toEqual([here, there]);
});

function tense(value, options) {
  const answers = { past: isPast(value, options), future: isFuture(value, options) };
  return (
    Object.keys(answers)
      .filter((name) => answers[name])
      .join() || 'present'
  );
}

test.each([
  ['2022-07-01T00:59:59.999999999Z', 'past', 'past'],
  ['2022-07-01T03:00+02:00', 'present', 'present'],
  ['2022-07-01T10:00:00.001+09:00[Asia/Tokyo]', 'future', 'future'],
  ['2022-06-30T20:59', 'past', 'past'],
  ['2022-06-30T21:00', 'present', 'past'],
  ['2022-06-30T21:00:00.001', 'future', 'past'],
  ['2022-06-30', 'present', 'past'],
  ['2022-07-01', 'future', 'present'],
  ['2022-05', 'past', 'past'],
  ['2022-06', 'present', 'past'],
  ['2022-07', 'future', 'present'],
])('%s is %s in New York, and %s in Tokyo', (value, here, there) => {
  expect([tense(value), tense(value, TOKYO)]).toEqual([here, there]);
});

test('they serve as callbacks', () => {
  const days = ['2022-06-29', '2022-06-30', '2022-07-01'];
  expect([days.filter(isPast), days.filter(isToday), days.filter(isFuture)].flat()).toEqual(days);
});

test.each([
  [() => isPast('09:00'), 'missing-part'],
  [() => isFuture('12-25'), 'missing-part'],
  [() => isToday('2022-06'), 'missing-part'],
  [() => isPast('2022-06-30', 'day'), 'unsupported-input'],
  [() => isPast('2022-06-30T00:00Z', { timeZone: 'Mars/Olympus' }), 'unknown-time-zone'],
])('%s is refused as %s', (call, code) => {
  expect(ours(call)).toBe(`throws ${code}`);
});
