import { expect, it, vi } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { toLocalTimeString, toOffsetDateTimeString } from '../../main/index.ts';
import { printOffset } from '../record/offset.ts';
import { MAX_ZONES, offsetsOf } from './offsets.ts';

it("finds Recife's one week of summer time after seeing both sides of it", () => {
  vi.stubEnv('TZ', 'America/Recife');
  for (const options of [undefined, { timeZone: 'America/Recife' }]) {
    const noons = [1, 17, 10].map((day) => toLocalTimeString(Date.UTC(2000, 9, day, 12), options));
    expect(noons).toEqual(['09:00:00', '09:00:00', '10:00:00']);
  }
});

it("notices a change of the system's zone", () => {
  const times = ['Asia/Tokyo', 'America/New_York', 'UTC+3'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return toLocalTimeString(0);
  });
  expect(times).toEqual(['09:00:00', '19:00:00', '21:00:00']);
});

it('forgets what it has seen once it is full', () => {
  const first = offsetsOf('Europe/Rome');
  expect(offsetsOf('Europe/Rome')).toBe(first);
  for (let step = 0; step < 20 * MAX_ZONES; step++)
    offsetsOf(printOffset(((step % 2879) - 1439) * 60));
  expect(offsetsOf('Europe/Rome')).not.toBe(first);
});

it.each([
  'Mars/Olympus',
  '',
  ' UTC',
  'Z',
  'GMT+2',
  '+05:30:15',
  'BST',
  'ist',
  'SystemV/EST5',
  '__proto__',
])('does not know the zone %j', (timeZone) => {
  expect(outcome(() => toOffsetDateTimeString(0, { timeZone }))).toBe('error:unknown-time-zone');
});
