import { anyText, checkOptions, type OptionRules } from '../../../iso/errors/check-options.ts';
import { checkField, isPlainObject } from '../../../iso/errors/checks.ts';
import { fail } from '../../../iso/errors/date-string-error.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { checkNoExtra } from '../../../iso/record/extra-arguments.ts';
import {
  CONVERSION_RULES,
  type ConversionOptions,
  isIncidental,
  NO_OPTIONS,
} from '../../../iso/record/options.ts';
import { offsetsOf } from '../../../iso/zone/offsets.ts';
import { fold } from '../language/tidy.ts';

/** The order of the day, the month and the year in a date. */
export type DateOrder = 'DMY' | 'MDY' | 'YMD';

/** How to read text that is ambiguous or incomplete. An unknown option is an error. */
export interface ParseOptions extends ConversionOptions {
  /**
   * How to read a date such as `03/04/2024`; it overrides the locale's order. A date that starts
   * with a four-digit year is always read as year, month, day.
   */
  readonly order?: DateOrder | undefined;
  /**
   * A language tag such as `de` or `en-GB`. It sets the order, and adds its month and weekday names
   * to the English ones.
   */
  readonly locale?: string | undefined;
  /** The first of the hundred years that a two-digit year may mean: 1950 gives 1950 to 2049. */
  readonly firstYear?: number | undefined;
  /** The year of a date that has none, as in `Jun 7 16:45:08` or `3.2.`. */
  readonly year?: number | undefined;
  /** An offset or a zone for each abbreviation, such as `{ CST: '+08:00' }`. It overrides all rules. */
  readonly abbreviations?: Readonly<Record<string, string>> | undefined;
}

export const ORDERS: readonly DateOrder[] = ['DMY', 'MDY', 'YMD'];

export const PARSE_RULES: OptionRules<ParseOptions> = /* @__PURE__ */ Object.assign(
  {
    order: ORDERS,
    locale: anyText,
    firstYear: (year, name) => checkField(year, name, year, 0, 9900),
    year: (year, name) => checkField(year, name, year, 0, 9999),
    abbreviations: checkAbbreviations,
  } satisfies Partial<OptionRules<ParseOptions>>,
  CONVERSION_RULES,
);

/** Checks the second argument of a parser. `next` is the argument after it. */
export function readParseOptions(options: unknown, next: unknown): ParseOptions {
  if (options === undefined && next === undefined) return NO_OPTIONS;
  if (isIncidental(options, next)) return NO_OPTIONS;
  if (next !== undefined) {
    checkNoExtra('a parser of typed text', [next], 'give all options in the second argument');
  }
  if (typeof options === 'string') {
    const remedy =
      'for a locale or an order, pass { locale } or { order }; for a pattern, use defineFormat';
    fail('unsupported-input', `${quote(options)} is not an options object; ${remedy}`);
  }
  return checkOptions(options, PARSE_RULES);
}

function checkAbbreviations(abbreviations: unknown): void {
  const zones = isPlainObject(abbreviations) ? Object.values(abbreviations) : [null];
  for (const zone of zones) {
    if (typeof zone !== 'string') {
      fail(
        'unsupported-input',
        'abbreviations must look like { CST: "+08:00", IST: "Asia/Kolkata" }',
      );
    }
    // It throws for what is neither an offset nor a zone.
    offsetsOf(zone);
  }
}

/** What the `abbreviations` option gives for a word, whatever its case. */
export function abbreviationIn({ abbreviations }: ParseOptions, word: string): string | undefined {
  if (!abbreviations) return undefined;
  return Object.entries(abbreviations).find(([name]) => fold(name) === fold(word))?.[1];
}
