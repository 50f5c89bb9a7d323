import type { Correction } from './correction.ts';

/** Corrected results of ranges, business days and durations. */
export const ranges: readonly Correction[] = [];
