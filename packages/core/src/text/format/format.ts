import { createCache } from '../../iso/cache/cache.ts';
import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { type Locale, readLocale, readValue, shortText } from '../intl/arguments.ts';
import { cached } from '../intl/cache.ts';
import type { CheckedPattern, ValueFor } from './format-types.ts';
import { ENGLISH, type Names, namesIn } from './names.ts';
import { type Plan, planOf } from './plan.ts';
import { withNeededParts, write } from './write.ts';

/** The language and the zone in which `format` writes. */
export interface FormatOptions {
  /** Whose names to write for months, weekdays and `A`. They are English by default. */
  readonly locale?: Locale | undefined;
  /** A value with an offset is moved to this zone, and a local one that needs an offset is read in it. */
  readonly timeZone?: string | undefined;
}

const OPTIONS = { locale: checkedLater, timeZone: shortText };

export const MAX_PLANS = 4096;
const plans = /* @__PURE__ */ createCache<string, Plan>(MAX_PLANS);

/**
 * Writes a date or a time by a pattern in moment's and dayjs's tokens, with other letters in
 * `[brackets]`. A value shows its own wall clock unless `timeZone` moves it.
 *
 * @example
 * ```ts
 * format('2022-06-07', 'ddd D MMM YYYY'); // => 'Tue 7 Jun 2022'
 * format('2022-06-22T16:05', 'MMMM Do [at] h:mm a'); // => 'June 22nd at 4:05 pm'
 * format('2022-06-07', 'dddd D MMMM', { locale: 'fr' }); // => 'mardi 7 juin'
 * ```
 */
export function format<Pattern extends string, Zone extends string | undefined = undefined>(
  value: ValueFor<Pattern, Zone>,
  pattern: CheckedPattern<Pattern>,
  options?: FormatOptions & { readonly timeZone?: Zone },
): string;
export function format(value: string, pattern: string, options?: FormatOptions): string {
  const plan = plans.get(pattern) ?? plans.set(pattern, planOf(pattern));
  const given = checkOptions<FormatOptions>(options, OPTIONS);
  const names = given.locale === undefined ? ENGLISH : localNames(given.locale, plan);
  const record = readValue(value, given.timeZone);
  return write(withNeededParts(record, plan, given, 'refuse'), plan, names);
}

function localNames(locale: Locale, { fields, tokens }: Plan): Names {
  const showsDay = fields.day !== undefined;
  const tags = readLocale(locale);
  if (tags.length === 0) return ENGLISH;
  const names = cached(tags, ['names', showsDay], () => namesIn(tags, showsDay));
  if (!names.isEnglish && tokens.some(({ name }) => name === 'Do')) {
    fail(
      'unsupported-input',
      `Do writes English ordinals only; for the locale ${quote(tags.join())}, use D with the language's own ending in [brackets]`,
    );
  }
  return names;
}
