import type { Correction } from './correction.ts';

/** Corrected results of the conversions and the adapters. */
export const conversions: readonly Correction[] = [];
