import type { Correction } from './correction.ts';

/** Corrected results of ranges, business days and durations. */
export const ranges: readonly Correction[] = [
  {
    reason: "overlaps ignored a PostgreSQL range's bounds",
    example:
      "overlaps({ start: '09:00', end: '10:00', bounds: '[]' }, { start: '10:00', end: '11:00' })",
  },
  {
    reason: 'combine ignored a timeZone',
    example: "combine('2022-06-07', '09:00', { timeZone: 'Asia/Tokyo' })",
  },
  {
    reason: 'nthWeekday ignored a timeZone',
    example: "nthWeekday('2024-06-01T02:00Z', 1, 1, { timeZone: 'America/New_York' })",
  },
  {
    reason: 'clamp, and the functions for weekdays and durations, ignored options that they lack',
    example: "nextWeekday('2024-06-01T02:00Z', 1, { timeZone: 'America/New_York' })",
  },
];
