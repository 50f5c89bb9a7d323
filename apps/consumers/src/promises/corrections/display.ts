import type { Correction } from './correction.ts';

/** Corrected results of the display functions. */
export const display: readonly Correction[] = [];
