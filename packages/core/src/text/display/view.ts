import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { epochDayOf, LEAP_YEAR, SECONDS_PER_DAY } from '../../iso/gregorian/days.ts';
import { withWholeMinuteOffset } from '../../iso/print/print.ts';
import { readOffset } from '../../iso/record/offset.ts';
import { type DateRecord, type ExactRecord, epochMillisecondsOf } from '../../iso/record/record.ts';
import { cached } from '../intl/cache.ts';
import { offsetName } from '../intl/zone-name.ts';
import { type Formatter, formatterFor, type Look } from './formatter.ts';
import { withPlainSpaces } from './spaces.ts';

/**
 * How `Intl` is to show a value. A wall clock goes in as if it were in UTC, so the system's zone
 * plays no part. Only to print a zone's name does `Intl` get the zone and the true instant.
 */
export interface View {
  readonly formatter: Formatter;
  readonly milliseconds: number;
  /** The zone and offset whose name is shown, if one is. */
  readonly zoneLabel?: string;
  /** What to show in place of UTC's name. */
  readonly offsetName?: string;
}

export function viewOf(record: DateRecord, look: Look): View {
  const view = usualViewOf(record, look);
  const standIn = view.formatter.standInAt?.(view.milliseconds);
  return standIn ? { ...view, formatter: standIn } : view;
}

function usualViewOf(record: DateRecord, look: Look): View {
  const formatter = formatterFor(record, look, 'UTC');
  const { locale, numberingSystem, zoneNameStyle } = formatter;
  if (!zoneNameStyle) return { formatter, milliseconds: wallMillisecondsOf(record) };

  const { zone } = record;
  if (typeof zone === 'string' && readOffset(zone) === undefined) {
    return {
      formatter: formatterFor(record, look, zone),
      milliseconds: epochMillisecondsOf(record),
      zoneLabel: `${zone} ${record.offsetSeconds}`,
    };
  }
  const shown = withWholeMinuteOffset(record as ExactRecord);
  const { offsetSeconds } = shown;
  return {
    formatter,
    milliseconds: wallMillisecondsOf(shown),
    zoneLabel: `UTC ${offsetSeconds}`,
    ...(offsetSeconds !== 0 && {
      offsetName: offsetName(locale, zoneNameStyle, offsetSeconds, numberingSystem),
    }),
  };
}

export function show(view: View): string {
  return withPlainSpaces(withOffsetName(view.formatter.format(view.milliseconds), view));
}

/** Puts the offset's name in the place of UTC's, in text from the view's formatter. */
export function withOffsetName(text: string, { formatter, offsetName }: View): string {
  if (!offsetName) return text;
  const oldName =
    utcNames(formatter).find((name) => text.includes(name)) ??
    fail(
      'unsupported-input',
      `this runtime's Intl has no name for UTC in ${quote(text)}, so an offset cannot take its place; pass timeZone, or leave the zone's name out`,
    );
  return text.replaceAll(oldName, offsetName);
}

// biome-ignore format: one line reads better
const STYLES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'] as const;

/**
 * Every name that a formatter may give UTC, the longest first. Its own parts would tell which, but V8
 * ends the process when asked for those of a date that has the year of the week.
 */
function utcNames({ locale, numberingSystem }: Formatter): string[] {
  return cached([locale], ['utc', numberingSystem], () =>
    STYLES.map((style) => offsetName(locale, style, 0, numberingSystem)).sort(
      (a, b) => b.length - a.length,
    ),
  );
}

/**
 * The parts that a value lacks are filled in, and never shown. The day is mid-month, since some
 * locales show a month with the year of its week.
 */
function wallMillisecondsOf(record: DateRecord): number {
  const { year = LEAP_YEAR, month = 1, day = 15, secondOfDay = 0, nanoseconds } = record;
  const seconds = epochDayOf(year, month, day) * SECONDS_PER_DAY + secondOfDay;
  return seconds * 1000 + Math.floor(nanoseconds / 1e6);
}
