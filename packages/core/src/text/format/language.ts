// What the tokens write differently in each locale: English by default, and else from `Intl`.

import { createCache } from '../../iso/cache/cache.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { type Locale, readLocale } from '../intl/arguments.ts';
import { GREGORIAN, hasWeekYear } from '../intl/date-time-format.ts';
import { nameReader } from '../intl/names.ts';
import { fromIntl } from '../intl/runtime.ts';
import { weekInfoOf } from '../week/week-info.ts';
import { ENGLISH, type Language, listOf, type Names } from './english.ts';
import { endingIn } from './ordinals.ts';

/** A language is a few short lists, so there is room for more than `Intl` has. */
const MAX_LANGUAGES = 2048;

const besideDay = /* @__PURE__ */ createCache<string, Language>(MAX_LANGUAGES);
const withoutDay = /* @__PURE__ */ createCache<string, Language>(MAX_LANGUAGES);

/** Many languages change a month's name beside a day: `7 czerwca`, but `czerwiec 2022`. */
export function languageOf(locale: Locale, isBesideDay: boolean): Language {
  const cache = isBesideDay ? besideDay : withoutDay;
  const key = typeof locale === 'string' ? locale : JSON.stringify(readLocale(locale));
  return cache.get(key) ?? cache.set(key, createLanguage(readLocale(locale), isBesideDay));
}

function createLanguage(tags: readonly string[], isBesideDay: boolean): Language {
  if (tags.length === 0) return ENGLISH;
  const locale =
    fromIntl(tags, (known) => known) ??
    fail(
      'unsupported-input',
      `Intl has no names for the locale ${quote(tags.join())}; end a list of locales with one that it has, such as "en"`,
    );
  const { weekStartsOn, minimalDays } = weekInfoOf(locale);
  const names = fromIntl(tags, () => namesIn(locale, isBesideDay));
  const zoneLocale = `${locale.replace(/-\w-.*/, '')}-u-nu-latn`;
  return { zoneLocale, names, ending: endingIn(locale), weekStartsOn, minimalDays };
}

function namesIn(locale: string, isBesideDay: boolean): Names {
  const longMonths = monthsIn(locale, 'long', isBesideDay).map(
    (name) => name ?? fail('unsupported-input', `Intl has no names of months for ${quote(locale)}`),
  );
  const shortMonths = monthsIn(locale, 'short', isBesideDay);
  const clock = { ...GREGORIAN, hour: 'numeric', minute: 'numeric', hourCycle: 'h12' } as const;
  const periodAt = nameReader(locale, clock, 'dayPeriod');
  const periods = listOf(24, (hours) => periodAt(Date.UTC(2001, 0, 1, hours, 30)));
  return {
    MMMM: longMonths,
    // Some languages have only a number for a short month.
    MMM: longMonths.map((name, index) => shortMonths[index] ?? name),
    dddd: weekdaysIn(locale, 'long', isBesideDay),
    ddd: weekdaysIn(locale, 'short', isBesideDay),
    A: periods.map((name) => name.toLocaleUpperCase(locale)),
    a: periods.map((name) => name.toLocaleLowerCase(locale)),
  };
}

/** Where a date has a number for its month, as in `6月7日` or `7. 6.`, the lone name serves. */
function monthsIn(locale: string, month: 'long' | 'short', isBesideDay: boolean) {
  const inDate = { ...GREGORIAN, month, [isBesideDay ? 'day' : 'year']: 'numeric' };
  const alone = new Intl.DateTimeFormat(locale, { ...GREGORIAN, month }).format;
  const monthAt = hasWeekYear(locale, inDate) ? alone : nameReader(locale, inDate, 'month');
  return listOf(12, (index) => {
    const instant = Date.UTC(2001, index, 15);
    return [monthAt(instant), alone(instant)].find((name) => /\p{L}/u.test(name));
  });
}

function weekdaysIn(locale: string, weekday: 'long' | 'short', isBesideDay: boolean): string[] {
  const date = isBesideDay ? ({ month: 'long', day: 'numeric' } as const) : {};
  const weekdayAt = nameReader(locale, { ...GREGORIAN, weekday, ...date }, 'weekday');
  // The year 2001 starts on a Monday.
  return listOf(7, (index) => weekdayAt(Date.UTC(2001, 0, index + 1)));
}
