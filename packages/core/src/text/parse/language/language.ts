import { createCache } from '../../../iso/cache/cache.ts';
import { checkLength } from '../../../iso/errors/checks.ts';
import { fail } from '../../../iso/errors/date-string-error.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { calendarOf } from '../../intl/calendar.ts';
import { requireWholeParts } from '../../intl/names.ts';
import { fromIntl, requireIntl } from '../../intl/runtime.ts';
import { hasLocaleData } from '../../locale.ts';
import { commonEntries, unprintedEntries } from './common.ts';
import { type Lessons, learn } from './learn.ts';
import { smallEntries, withLeadingPeriods } from './small-words.ts';
import { tidy } from './tidy.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';
import type { Entry } from './words.ts';
import { zoneNameEntries } from './zone-names.ts';

/** All that the reader knows of a locale, or of none. */
export interface Language extends Omit<Lessons, 'entries'> {
  readonly words: Vocabulary;
  /** The same with the zones' long names, built when first needed. */
  readonly wordsWithZones: () => Vocabulary;
  /** The locale's own calendar, if it is not the Gregorian. */
  readonly otherCalendar: string | undefined;
  /** Whether it prints dates that look like ISO 8601 and mean another day. */
  readonly mimicsIso: boolean;
}

/** Above the number of locales that a worldwide service has. */
const MAX_LANGUAGES = 512;
const languages = /* @__PURE__ */ createCache<string, Language>(MAX_LANGUAGES);
let common: Language | undefined;

export function languageOf(locale: string | undefined): Language {
  if (locale !== undefined)
    return languages.get(locale) ?? languages.set(locale, localLanguage(locale));
  common ??= commonLanguage();
  return common;
}

function vocabulariesOf(entries: Entry[], locale?: string) {
  const language = locale && new Intl.Locale(locale).language;
  const lists = [withLeadingPeriods(entries), commonEntries(), smallEntries(language)];
  let withZones: Vocabulary | undefined;
  return {
    words: vocabularyOf(...lists),
    wordsWithZones() {
      withZones ??= vocabularyOf(...lists, zoneNameEntries(locale ?? 'en-US'));
      return withZones;
    },
  };
}

function commonLanguage(): Language {
  return {
    ...vocabulariesOf([]),
    numericOrders: [],
    ordersBeside: { weekday: [], era: [], both: [] },
    namedOrders: [],
    monthDayOrders: [],
    hasDottedTime: false,
    dropsDayPeriod: false,
    otherCalendar: undefined,
    mimicsIso: false,
  };
}

function localLanguage(locale: string): Language {
  const format = defaultFormatOf(locale);
  requireWholeParts();
  const calendar = calendarOf(locale, format.resolvedOptions().calendar);
  const isGregorian = calendar === 'gregory' || calendar === 'iso8601';
  const { entries, ...habits } = fromIntl([], () =>
    learn(locale, isGregorian ? calendar : 'gregory'),
  );
  return {
    ...vocabulariesOf([...entries, ...unprintedEntries(locale)], locale),
    ...habits,
    otherCalendar: isGregorian ? undefined : calendar,
    mimicsIso:
      habits.numericOrders.includes('YDM') ||
      (!isGregorian && /^\d{4}-\d+-\d+$/.test(tidy(format.format(0)))),
  };
}

/** `Intl` falls back to the system's locale for one that it lacks, which would be a guess. */
function defaultFormatOf(locale: string): Intl.DateTimeFormat {
  checkLength(locale);
  requireIntl('DateTimeFormat');
  requireIntl('Locale');
  try {
    if (hasLocaleData(locale)) return new Intl.DateTimeFormat(locale);
  } catch {
    // It is not a language tag at all.
  }
  return fail(
    'unsupported-input',
    `${quote(locale)} is not a locale that Intl knows; use a language tag such as "en-GB"`,
  );
}
