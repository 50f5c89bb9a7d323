import { anyText, checkOptions, type OptionRules } from '../errors/check-options.ts';
import { fail } from '../errors/date-string-error.ts';

/** How a conversion treats zones. An unknown option is an error, so a typo cannot change a date. */
export interface ConversionOptions {
  /**
   * An IANA name, `UTC` or `±HH:MM`. An instant is moved to this zone, and a local value that needs
   * an offset is read in it.
   */
  readonly timeZone?: string | undefined;
  /**
   * What a wall time means when a clock change repeats or skips it. `compatible`, the default,
   * takes the first of a repeated time, and moves a skipped one forward by the length of the gap.
   */
  readonly disambiguation?: 'compatible' | 'earlier' | 'later' | 'reject' | undefined;
  /**
   * What to do with text whose offset its bracketed zone did not have: `reject` it (the default),
   * `use` the offset and keep the instant, `ignore` the offset and keep the wall clock, or `prefer`
   * the offset where it fits and keep the wall clock otherwise.
   */
  readonly offset?: 'reject' | 'use' | 'ignore' | 'prefer' | undefined;
}

export const NO_OPTIONS: ConversionOptions = {};

export const DISAMBIGUATIONS = ['compatible', 'earlier', 'later', 'reject'];

export const CONVERSION_RULES: OptionRules<ConversionOptions> = {
  timeZone: anyText,
  disambiguation: DISAMBIGUATIONS,
  offset: ['reject', 'use', 'ignore', 'prefer'],
};

/** The extra argument that a callback receives: `map`'s index, or zod's context. */
export type Incidental = number | { addIssue(issue: never): void };

/** Whether an argument is `Incidental`, or a key that its collection follows, as in `Map#forEach`. */
export function isIncidental(argument: unknown, next?: unknown): boolean {
  if (typeof argument === 'number' || (argument as { addIssue?: unknown } | null)?.addIssue) {
    return true;
  }
  if (typeof next !== 'object' || next === null) return false;
  if ('has' in next && typeof next.has === 'function') return next.has(argument);
  return typeof argument === 'string' && Object.hasOwn(next, argument);
}

/** Checks the second argument of a conversion. `next` is the argument after it. */
export function readOptions(options: unknown, next?: unknown): ConversionOptions {
  if (options === undefined || isIncidental(options, next)) return NO_OPTIONS;
  return checkOptions(options, CONVERSION_RULES);
}

const PLACING_RULES = { timeZone: anyText, disambiguation: DISAMBIGUATIONS };

/** Checks the options of a function that has no zone unless it is given one. */
export function readPlacing(options: unknown): ConversionOptions {
  const placing = checkOptions<Omit<ConversionOptions, 'offset'>>(options, PLACING_RULES);
  if (placing.disambiguation !== undefined && placing.timeZone === undefined) {
    fail('unsupported-input', 'disambiguation applies only in a zone; set timeZone too');
  }
  return placing;
}
