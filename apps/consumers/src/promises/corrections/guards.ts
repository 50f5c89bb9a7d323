import type { Correction } from './correction.ts';

/** Corrected results of the guards and brands. */
export const guards: readonly Correction[] = [];
