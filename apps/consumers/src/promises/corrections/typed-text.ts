import type { Correction } from './correction.ts';

/** Corrected results of the readers of typed text. */
export const typedText: readonly Correction[] = [];
