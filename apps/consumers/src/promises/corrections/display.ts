import type { Correction } from './correction.ts';

const SPECIAL_SPACES = /[\u00a0\u2009\u202f]/g;

/** Corrected results of the display functions. */
export const display: readonly Correction[] = [
  {
    reason: 'engines disagree on thin and no-break spaces, which broke hydration, so all are plain',
    example: `displayRange('2027-01-31', '2027-02-27', 'en-US', { dateStyle: 'medium' })`,
    covers: ({ expression, released, today }) =>
      expression.startsWith('display') &&
      'value' in released &&
      'value' in today &&
      `${released.value}`.replace(SPECIAL_SPACES, ' ') === today.value,
  },
];
