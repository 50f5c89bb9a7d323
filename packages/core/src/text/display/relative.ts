import { checkOptions } from '../../iso/errors/check-options.ts';
import { failMissing } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { atOffset, type DateRecord, epochSecondsOf } from '../../iso/record/record.ts';
import { moveTo } from '../../iso/zone/place.ts';
import { compareRecords } from '../../main/convert/compare.ts';
import { type Locale, readLocale, readValue, shortText } from '../intl/arguments.ts';
import { cached } from '../intl/cache.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';
import { type Distance, distancesOf, UNITS, type Unit } from './distance.ts';
import type { PairDisplay } from './pair.ts';

/** How `displayRelative` words a distance. */
export interface RelativeDisplayOptions {
  /** The unit to count in. By default it is the largest of which a whole one has passed. */
  readonly unit?: Unit | undefined;
  /** `auto`, the default, says `yesterday` where that is true. `always` says `1 day ago`. */
  readonly numeric?: 'auto' | 'always' | undefined;
  /** `in 3 months` (the default), `in 3 mo.` or `in 3mo`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined;
  /** Whose calendar counts the days between values with an offset. By default, the base's. */
  readonly timeZone?: string | undefined;
}

const OPTIONS = { unit: UNITS, numeric: ['auto', 'always'], style: shortText, timeZone: shortText };

/**
 * Says how far a value lies from a base of the same kind, in whole units. It never reads the clock:
 * pass the present as the base.
 *
 * @example
 * ```ts
 * displayRelative('2024-01-30', '2024-01-31', 'en'); // => 'yesterday'
 * displayRelative('2024-01-31T12:00Z', '2024-01-31T09:30Z', 'en'); // => 'in 2 hours'
 * ```
 */
export const displayRelative: PairDisplay<RelativeDisplayOptions> = (
  value: string,
  base: string,
  locale?: Locale,
  options: RelativeDisplayOptions = {},
) => {
  const tags = readLocale(locale);
  checkOptions(options, OPTIONS);
  const { numeric = 'auto', style = 'long', timeZone } = options;
  const to = readValue(value, timeZone);
  const from = readValue(base, timeZone);
  const order = compareRecords(to, from);
  if (to.month !== undefined && to.year === undefined) failMissing(value, 'year');

  const distances = distancesOf(onClockOf(from, to), from);
  const { unit, count, matchesCalendar } = choose(distances, from, options.unit);
  const formatter = formatterOf(tags, style, matchesCalendar ? numeric : 'always');
  // The sign of a zero tells "0 days ago" from "in 0 days".
  return formatter.format(order * Math.abs(count), unit);
};

function formatterOf(
  tags: readonly string[],
  style: Intl.RelativeTimeFormatStyle,
  numeric: Intl.RelativeTimeFormatNumeric,
): Intl.RelativeTimeFormat {
  return cached(tags, ['relative', style, numeric], () => {
    requireIntl('RelativeTimeFormat');
    return fromIntl(tags, (locale) => new Intl.RelativeTimeFormat(locale, { style, numeric }));
  });
}

function onClockOf({ zone, offsetSeconds }: DateRecord, record: DateRecord): DateRecord {
  if (offsetSeconds === undefined) return record;
  return zone ? moveTo(record, zone) : atOffset(record, epochSecondsOf(record), offsetSeconds);
}

/** The distance in the unit asked for, or else in the largest of which a whole one has passed. */
function choose(distances: readonly Distance[], base: DateRecord, asked?: Unit): Distance {
  const { source, year, day, secondOfDay } = base;
  const largest = UNITS.indexOf(year === undefined ? 'hours' : 'years');
  const smallest = UNITS.indexOf(secondOfDay !== undefined ? 'seconds' : day ? 'days' : 'months');
  let index = largest;
  if (asked === undefined) {
    while (index < smallest && distances[index]?.count === 0) index++;
  } else {
    index = UNITS.indexOf(asked);
  }
  if (index < largest || index > smallest) {
    const units = UNITS.slice(largest, smallest + 1);
    fail('missing-part', `${quote(source)} has no ${asked}; use ${units.join(', ')}`);
  }
  return distances[index] as Distance;
}
