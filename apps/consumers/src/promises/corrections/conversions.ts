import type { Correction } from './correction.ts';

/** Corrected results of the conversions and the adapters. */
export const conversions: readonly Correction[] = [
  {
    reason: 'a unit or options that a function does not take were ignored',
    example: `equals('2022-06-07T12:00', '2022-06-07T11:00', 'day')`,
  },
];
