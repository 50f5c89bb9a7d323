import type { Correction } from './correction.ts';

/** Corrected results of the calendar, for instants too. */
export const calendar: readonly Correction[] = [
  {
    reason: 'Rounding an instant across a clock change moved it by more than one increment.',
    example:
      "instants.round('2026-11-01T05:59:45.000Z', 'minute', { timeZone: 'America/New_York' })",
  },
  {
    reason: 'A timeZone after the last argument was ignored.',
    example: "dayOfWeek('2024-01-02T01:00:00.000Z', { timeZone: 'America/New_York' })",
  },
  {
    reason: 'isBefore and isAfter ignored a period.',
    example: "isAfter('2024-01-01T03:00', '2024-01-01T02:00', 'day')",
  },
  {
    reason: 'An option that a function does not take was ignored.',
    example: "countBetween('2022-06-07', '2022-06-20', 'weeks', { round: true })",
  },
];
