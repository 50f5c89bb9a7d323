import type { DayOfWeek } from '../../calendar/value/week.ts';
import { createCache } from '../../iso/cache/cache.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { type Locale, readLocale } from '../intl/arguments.ts';
import { FIRST_DAYS, LANGUAGE_REGIONS, lookUp, MINIMAL_DAYS, WEEKENDS } from './week-data.ts';

/** How a locale counts weeks. Monday is 1 and Sunday is 7. */
export interface WeekInfo {
  /** The first day of the week. */
  readonly weekStartsOn: DayOfWeek;
  /** How many days of a new year its week 1 must hold: 1 in the US, and 4 in ISO 8601. */
  readonly minimalDays: DayOfWeek;
  /** The days that are not worked. */
  readonly weekend: readonly DayOfWeek[];
}

/**
 * Tells how a locale counts weeks, the same on every runtime. Pass the result as the options of any
 * week or business-day function. Of a list of locales, the first counts.
 *
 * @example
 * ```ts
 * weekInfo('en-US'); // => { weekStartsOn: 7, minimalDays: 1, weekend: [6, 7] }
 * startOf('2024-05-15', 'week', weekInfo('ar-EG')); // => '2024-05-11'
 * ```
 */
export function weekInfo(locale: Locale): WeekInfo;
export function weekInfo(locale: Locale, ...extra: unknown[]): WeekInfo {
  checkNoExtra('weekInfo', extra, 'spread its result to add options');
  const [tag] = readLocale(locale);
  if (tag === undefined) fail('unsupported-input', 'weekInfo needs a locale such as "en-GB"');
  const { weekStartsOn, minimalDays, weekend } = known.get(tag) ?? known.set(tag, weekInfoOf(tag));
  // A copy, so that a caller who changes it changes nobody else's.
  return { weekStartsOn, minimalDays, weekend: [...weekend] };
}

const known = /* @__PURE__ */ createCache<string, WeekInfo>(2048);

/** The steps of "First Day Overrides" in Unicode's UTS 35, part 4. */
export function weekInfoOf(tag: string): WeekInfo {
  const { language, script, region, keyword } = readTag(tag);
  const place =
    (keyword('rg') ?? region ?? keyword('sd'))?.slice(0, 2).toUpperCase() ??
    lookUp(LANGUAGE_REGIONS, `${language}-${script}`) ??
    lookUp(LANGUAGE_REGIONS, language);
  const isIso = keyword('ca') === 'iso8601';
  const usualStart = isIso ? 1 : (lookUp(FIRST_DAYS, place) ?? 1);
  return {
    weekStartsOn: DAYS.get(keyword('fw')) ?? usualStart,
    minimalDays: isIso ? 4 : (lookUp(MINIMAL_DAYS, place) ?? 1),
    weekend: lookUp(WEEKENDS, place) ?? [6, 7],
  };
}

// biome-ignore format: a table
const DAYS = /* @__PURE__ */ new Map<string | undefined, DayOfWeek>([
  ['mon', 1], ['tue', 2], ['wed', 3], ['thu', 4], ['fri', 5], ['sat', 6], ['sun', 7],
]);

/** A BCP 47 tag in lower case: a language, perhaps a script and a region, then other subtags. */
const TAG = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{1,8})*)$/;

/** React Native has no `Intl.Locale` to do this. */
function readTag(tag: string) {
  const [, language, script, region, rest = ''] =
    TAG.exec(tag.toLowerCase()) ??
    fail('unsupported-input', `${quote(tag)} is not a locale such as "en-GB"`);
  // What follows `-x-` is private, and the Unicode extension ends at the next lone character.
  const [, extension = ''] = /-u((?:-\w{2,})+)/.exec(rest.replace(/-x-.*/, '')) ?? [];
  const subtags = extension.split('-');
  const keyword = (key: string) =>
    subtags.includes(key) ? subtags[subtags.indexOf(key) + 1] : undefined;
  return { language, script, region, keyword };
}
