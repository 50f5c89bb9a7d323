import type { Correction } from './correction.ts';

/** Corrected results of the guards and brands. */
export const guards: readonly Correction[] = [
  {
    reason:
      'A guard function ignored options that it does not take, and passed what they ruled out.',
    example: 'arrayOf(isString, { min: 1 })([])',
  },
];
