import type { Change } from '../changes.ts';
import type { Outcome } from '../outcome.ts';

/** A kind of result that the release got wrong, and that may therefore differ today. */
export interface Correction {
  readonly reason: string;
  /**
   * One expression of the kind, with the names that `library.ts` gives. Its result must differ, so
   * that no entry outlives its cause.
   */
  readonly example: string;
  /** The seeded inputs of the kind, if there are any. */
  readonly covers?: (change: Change) => boolean;
  /** Matches the report on an example of the released manual that shows the wrong result. */
  readonly inManual?: RegExp;
}

export const codeOf = (outcome: Outcome) => ('refusal' in outcome ? outcome.refusal : undefined);
