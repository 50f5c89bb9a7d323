import type { Correction } from './correction.ts';

/** Corrected results of `format` and `defineFormat`. */
export const formats: readonly Correction[] = [];
