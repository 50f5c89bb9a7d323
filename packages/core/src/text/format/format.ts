import { createCache } from '../../iso/cache/cache.ts';
import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { isDurationText } from '../../iso/read/duration-text.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { type Locale, readValue, shortText } from '../intl/arguments.ts';
import { writeDuration } from './duration.ts';
import { ENGLISH } from './english.ts';
import type { CheckedPattern, ValueFor } from './format-types.ts';
import { languageOf } from './language.ts';
import { ALL_TOKENS } from './locale-tokens.ts';
import { type Plan, planOf } from './plan.ts';
import { withNeededParts, write } from './write.ts';

/** The language and the zone in which `format` writes. */
export interface FormatOptions {
  /** The locale for names, ordinals and week numbers. US English by default. */
  readonly locale?: Locale | undefined;
  /** A value with an offset is moved to this zone, and a local one that needs an offset is read in it. */
  readonly timeZone?: string | undefined;
}

const OPTIONS = { locale: checkedLater, timeZone: shortText };

export const MAX_PLANS = 4096;
const plans = /* @__PURE__ */ createCache<string, Plan>(MAX_PLANS);

/**
 * Writes a date, a time or a duration by a pattern in moment's and dayjs's tokens, with other letters in
 * `[brackets]`. A value shows its own wall clock unless `timeZone` moves it.
 *
 * @example
 * ```ts
 * format('2022-06-07', 'ddd D MMM YYYY'); // => 'Tue 7 Jun 2022'
 * format('2022-06-22T16:05', 'MMMM Do [at] h:mm a'); // => 'June 22nd at 4:05 pm'
 * format('2022-06-07', 'dddd D MMMM', { locale: 'fr' }); // => 'mardi 7 juin'
 * format('P1DT16H5M', 'HH:mm:ss'); // => '40:05:00'
 * ```
 */
export function format<Pattern extends string, Zone extends string | undefined = undefined>(
  value: ValueFor<Pattern, Zone>,
  pattern: CheckedPattern<Pattern>,
  options?: FormatOptions & { readonly timeZone?: Zone },
): string;
export function format(value: string, pattern: string, options?: unknown, ...extra: unknown[]) {
  checkNoExtra('format', extra, 'locale and timeZone go in one object');
  const plan = plans.get(pattern) ?? plans.set(pattern, planOf(pattern, ALL_TOKENS));
  const given = checkOptions<FormatOptions>(options, OPTIONS);
  const { locale, timeZone } = given;
  if (typeof value === 'string' && isDurationText(value)) {
    if (locale === undefined && timeZone === undefined) return writeDuration(value, plan);
    fail(
      'unsupported-input',
      'a duration’s clock has no locale or timeZone; for words, use display',
    );
  }
  const language = locale === undefined ? ENGLISH : languageOf(locale, !!plan.fields.day);
  const record = withNeededParts(readValue(value, timeZone), plan, given, 'refuse');
  return write(record, plan, language);
}
