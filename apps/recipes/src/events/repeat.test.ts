import { beforeEach, expect, test, vi } from 'vitest';
import { occurrences } from './repeat.ts';

beforeEach(() => void vi.stubEnv('TZ', 'Pacific/Auckland'));

const paris = (text) => `${text}[Europe/Paris]`;
const inParis = (first, rule, until) => occurrences(paris(first), rule, paris(until));

test('a weekly event keeps its wall clock across a change, with both ends in', () => {
  expect(inParis('2024-03-25T09:00:00+01:00', 'FREQ=WEEKLY', '2024-04-08T09:00:00+02:00')).toEqual(
    ['2024-03-25T09:00:00+01:00', '2024-04-01T09:00:00+02:00', '2024-04-08T09:00:00+02:00'].map(
      paris,
    ),
  );
});

test('a month with no such day is left out', () => {
  expect(inParis('2024-01-31T09:00:00+01:00', 'FREQ=MONTHLY', '2024-05-01T00:00:00+02:00')).toEqual(
    ['2024-01-31T09:00:00+01:00', '2024-03-31T09:00:00+02:00'].map(paris),
  );
});

test('a day whose clocks skip the time is left out', () => {
  const days = inParis('2024-03-30T02:30:00+01:00', 'FREQ=DAILY', '2024-04-01T12:00:00+02:00');
  expect(days).toEqual(['2024-03-30T02:30:00+01:00', '2024-04-01T02:30:00+02:00'].map(paris));
});
