import { expect, test } from 'vitest';
import { readInterval } from './read-interval.ts';

test('reads its own result again, as Drizzle may have it do', () => {
  expect(readInterval(readInterval('-1 days -02:00:00'))).toBe('-P1DT2H');
});

test.each([
  ['-1 years -2 mons -3 days -04:05:06', '-1 mons +3 days'],
  ['@ 1 year 2 mons 3 days 4 hours 5 mins 6 secs ago', '@ 1 mon -3 days ago'],
  ['P-1Y-2M-3DT-4H-5M-6S', 'P-1M3D'],
  ['-1-2 -3 -4:05:06', '-0-1 +3 +0:00:00'],
])('reads %s, and refuses %s with the remedy', (negative, mixed) => {
  expect(readInterval(negative)).toBe('-P1Y2M3DT4H5M6S');
  expect(() => readInterval(mixed)).toThrow('justify_interval');
});

test.each([
  ['-3 4:05:06', '-P3DT4H5M6S'],
  ['-1-2', '-P1Y2M'],
  ['+1-2 +3 +0:00:00', 'P1Y2M3D'],
  ['-0-1 +0 -4:00:00', '-P1MT4H'],
])('sees one sign in %s', (text, duration) => {
  expect(readInterval(text)).toBe(duration);
});

test.each(['P0001-02-03T04:05:06', '1-2-3'])('the hyphens of %s are no signs', (text) => {
  expect(() => readInterval(text)).toThrow(expect.objectContaining({ code: 'unreadable' }));
});
