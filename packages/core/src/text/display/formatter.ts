import type { DateRecord } from '../../iso/record/record.ts';
import { cached, type Key } from '../intl/cache.ts';
import { WITH_GREGORIAN_MONTHS } from '../intl/calendar.ts';
import { dateTimeFormat } from '../intl/date-time-format.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';
import { fitOptions, type Parts, partsOf, withoutStyles, zoneNameStyleOf } from './fields.ts';
import { withOtherMonth, wrongYearTest } from './week-year.ts';

type Options = Intl.DateTimeFormatOptions;

/** The spans of years that `Intl` needs different help with. */
type Age = 'year-zero' | 'before-reform' | 'modern';

export function ageOf(year = Number.POSITIVE_INFINITY): Age {
  return year === 0 ? 'year-zero' : year < 1583 ? 'before-reform' : 'modern';
}

/** How values are to be shown. */
export interface Look {
  readonly tags: readonly string[];
  readonly asked: Options;
  readonly age: Age;
}

export interface Formatter {
  readonly intl: Intl.DateTimeFormat;
  /** Its `format`, which is a getter and slow to read. */
  readonly format: (milliseconds: number) => string;
  readonly locale: string;
  readonly numberingSystem: string | undefined;
  readonly zoneNameStyle: Options['timeZoneName'];
  /** Where this one may show the wrong year, the formatter to use in its place at an instant. */
  readonly standInAt?: ((milliseconds: number) => Formatter | undefined) | undefined;
}

/** The formatter for values with the parts of `record`. `timeZone` overrides the one asked for. */
export function formatterFor(record: DateRecord, look: Look, timeZone: string): Formatter {
  return cached(look.tags, keyOf(partsOf(record), look, timeZone), () => {
    requireIntl('DateTimeFormat');
    return fromIntl(look.tags, (locale) => create(record, locale, look, timeZone));
  });
}

/** All that a formatter depends on. A number with one bit for each part stands for the parts. */
function keyOf(has: Parts, { asked, age }: Look, timeZone: string): Key {
  const { year, month, day, time, offset, bracketedZone } = has;
  const parts = +year + 2 * +month + 4 * +day + 8 * +time + 16 * +offset + 32 * +bracketedZone;
  const key: Key[number][] = [parts];
  for (const name in asked) if (name !== 'timeZone') key.push(name, asked[name as keyof Options]);
  // The usual age and zone are left out, as each part of a key costs a look-up.
  if (age !== 'modern') key.push(age);
  if (timeZone !== 'UTC') key.push('timeZone', timeZone);
  return key;
}

function create(record: DateRecord, locale: string | undefined, look: Look, timeZone: string) {
  const asked = { ...look.asked, timeZone };
  // This also has `Intl` check the options that are about to be dropped.
  const { calendar } = new Intl.DateTimeFormat(locale, asked).resolvedOptions();
  const has = partsOf(record);
  const fitted = fitCalendar(fitOptions(record.source, has, asked), calendar, has, look.age);
  const options = withHourCycle(fitted);
  const isWrongAt = wrongYearTest(locale, { ...options, calendar: options.calendar ?? calendar });
  const formatter = plainFormatter(locale, options);
  if (!isWrongAt) return formatter;
  const standIn = plainFormatter(locale, withOtherMonth(withoutStyles(options)));
  return {
    ...formatter,
    standInAt: (instant: number) => (isWrongAt(instant) ? standIn : undefined),
  };
}

function plainFormatter(locale: string | undefined, options: Options): Formatter {
  const intl = dateTimeFormat(locale, options);
  const resolved = intl.resolvedOptions();
  return {
    intl,
    format: intl.format,
    locale: resolved.locale,
    numberingSystem: resolved.numberingSystem,
    zoneNameStyle: zoneNameStyleOf(options),
  };
}

/** Changes the calendar or adds the era where `Intl` would otherwise show another date. */
function fitCalendar(options: Options, localeCalendar: string, has: Parts, age: Age): Options {
  const hasGregorianMonths = WITH_GREGORIAN_MONTHS.includes(localeCalendar);
  // ICU makes such months Julian before October 1582.
  const turnsJulian = hasGregorianMonths && age !== 'modern';
  // A Gregorian month or month-day is no month or day of, say, the Persian calendar.
  const hasNoCounterpart = !hasGregorianMonths && !(has.year && has.day);
  // Node 20 prints `iso8601` with Julian days and no month names.
  const isGregorian =
    turnsJulian || hasNoCounterpart || ['gregory', 'iso8601'].includes(localeCalendar);
  if (!isGregorian) return options;

  // Year 0 is 1 BC, and without its era it would read as the year after it.
  const needsEra = (turnsJulian || age === 'year-zero') && (options.year || options.dateStyle);
  return needsEra
    ? { ...withoutStyles(options), calendar: 'gregory', era: options.era ?? 'short' }
    : { ...options, calendar: 'gregory' };
}

/** Under `hour12`, Node 20 shows 00:30 as `24:30` in the US and 12:30 as `0:30 pm` in Britain. */
function withHourCycle({ hour12, ...options }: Options): Options {
  if (hour12 !== undefined) options.hourCycle = hour12 ? 'h12' : 'h23';
  return options;
}
