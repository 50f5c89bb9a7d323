import { expect, test } from 'vitest';
import { ours } from '../../test/calendar/oracle.ts';
import { cycleOf, periodsOf, splitRange } from './ranges.ts';

const NEW_YORK = { timeZone: 'America/New_York' };
const WEEKEND = { start: '2024-03-09T12:00-05:00', end: '2024-03-11T12:00[America/New_York]' };

const listed = (ranges) => Array.from(ranges, ({ start, end }) => `${start}/${end}`);

test('days follow the zone, and hours the instant', () => {
  expect(listed(splitRange(WEEKEND, { days: 1 }, NEW_YORK))).toEqual([
    '2024-03-09T17:00:00.000Z/2024-03-10T16:00:00.000Z',
    '2024-03-10T16:00:00.000Z/2024-03-11T16:00:00.000Z',
  ]);
  expect(listed(splitRange(WEEKEND, { hours: 24 }))).toEqual([
    '2024-03-09T17:00:00.000Z/2024-03-10T17:00:00.000Z',
  ]);
  const nightly = { ...NEW_YORK, step: 'P1D', anchor: '2000-01-01T05:00Z' };
  expect(listed(splitRange(WEEKEND, 'PT1H', nightly))).toEqual([
    '2024-03-10T05:00:00.000Z/2024-03-10T06:00:00.000Z',
    '2024-03-11T04:00:00.000Z/2024-03-11T05:00:00.000Z',
  ]);
});

test('a skipped midnight does not shift the days after it', () => {
  const range = { start: '2022-09-11T12:00:00.000Z', end: '2022-09-12T12:00:00.000Z' };
  expect(listed(periodsOf(range, 'day', { timeZone: 'America/Santiago' }))).toEqual([
    '2022-09-11T04:00:00.000Z/2022-09-12T03:00:00.000Z',
    '2022-09-12T03:00:00.000Z/2022-09-13T03:00:00.000Z',
  ]);
});

test("hours are UTC's, unless a zone is given", () => {
  const range = { start: '2024-05-15T10:10+05:45', end: '2024-05-15T10:20+05:45' };
  expect(listed(periodsOf(range, 'hour'))).toEqual([
    '2024-05-15T04:00:00.000Z/2024-05-15T05:00:00.000Z',
  ]);
  expect(listed(periodsOf(range, 'hours', { timeZone: 'Asia/Kathmandu' }))).toEqual([
    '2024-05-15T04:15:00.000Z/2024-05-15T05:15:00.000Z',
  ]);
});

test("a cycle follows the zone's month ends", () => {
  expect(cycleOf('2027-03-15T00:00Z', '2027-02-01T03:00Z', 'P1M', NEW_YORK)).toEqual({
    start: '2027-03-01T03:00:00.000Z',
    end: '2027-04-01T02:00:00.000Z',
    index: 1,
  });
});

test.each([
  [() => splitRange(WEEKEND, 'P1D'), 'missing-part'],
  [() => splitRange(WEEKEND, 'PT1H', { step: 'P1D' }), 'missing-part'],
  [() => splitRange(WEEKEND, { microseconds: 1 }), 'out-of-range'],
  [() => splitRange({ start: '2024-05-15', end: '2024-05-16' }, 'PT1H'), 'missing-part'],
  [() => splitRange(WEEKEND, 'PT1H', { timezone: 'UTC' }), 'unsupported-input'],
  [() => periodsOf(WEEKEND, 'day'), 'missing-part'],
  [() => periodsOf(WEEKEND, 'day', { timeZone: 'Mars/Olympus' }), 'unknown-time-zone'],
  [() => periodsOf({ start: WEEKEND.end, end: WEEKEND.start }, 'hour'), 'out-of-range'],
  [() => cycleOf(WEEKEND.end, WEEKEND.start, 'P1M'), 'missing-part'],
  [() => cycleOf('2024-05-15', WEEKEND.start, 'PT1H'), 'missing-part'],
])('%s is refused as %s', (call, code) => {
  expect(ours(call)).toBe(`throws ${code}`);
});
