import type { ConversionOptions } from '@datebrand/core';
import type { OptionRules } from '@datebrand/core/integration';

/** For a column that holds a time. */
export interface PrecisionOptions {
  /** How many digits of a second the column holds. Further digits are cut, never rounded. */
  readonly precision?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

/** For a `zonedDateTime` column. */
export interface ZonedOptions {
  /** What to do when a zone's rules disagree with a stored offset. `reject` by default. */
  readonly offset?: ConversionOptions['offset'];
}

/** A column without options. */
export type NoOptions = Record<string, never>;

export const PRECISIONS: OptionRules<PrecisionOptions> = { precision: [0, 1, 2, 3, 4, 5, 6] };

export const OFFSETS: OptionRules<ZonedOptions> = { offset: ['reject', 'use', 'ignore', 'prefer'] };
