import type { InstantString, OffsetDateTimeString } from '@datebrand/core';
import type { OptionRules } from '@datebrand/core/integration';

/** How results are read. Every driver's set-up takes these. */
export interface PostgresOptions {
  /**
   * `offsetDateTime`, the default, gives an `OffsetDateTimeString` in UTC, with its microseconds.
   * `instant` gives an `InstantString`, cut to the millisecond.
   */
  readonly timestamptz?: 'offsetDateTime' | 'instant' | undefined;
  /**
   * `reject`, the default, fails the query on `infinity` or `-infinity`, and reads either as `null`
   * at the end of a range. `keep` gives them as that text.
   */
  readonly infinity?: 'reject' | 'keep' | undefined;
}

/** What a `timestamptz` is read as. */
export type Moment<Options> = Options extends { readonly timestamptz: 'instant' }
  ? InstantString
  : OffsetDateTimeString;

/** `T`, and the infinities where the options may keep them. */
export type Kept<T, Options> = 'keep' extends Options[keyof Options & 'infinity']
  ? T | 'infinity' | '-infinity'
  : T;

export const OPTION_RULES: OptionRules<PostgresOptions> = {
  timestamptz: ['offsetDateTime', 'instant'],
  infinity: ['reject', 'keep'],
};
