import type { Correction } from './correction.ts';

/** Corrected results of the calendar, for instants too. */
export const calendar: readonly Correction[] = [];
