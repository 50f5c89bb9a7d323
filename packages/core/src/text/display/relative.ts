import { checkOptions } from '../../iso/errors/check-options.ts';
import { failMissing } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { atOffset, type DateRecord, epochSecondsOf } from '../../iso/record/record.ts';
import { moveTo } from '../../iso/zone/place.ts';
import { compareRecords } from '../../main/convert/compare.ts';
import { type Locale, readLocale, readValue } from '../intl/arguments.ts';
import { cached } from '../intl/cache.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';
import { showAmount } from './amount.ts';
import {
  calendarDistancesOf,
  type Distance,
  distancesOf,
  PER_LARGER,
  roundedCount,
  UNITS,
  type Unit,
} from './distance.ts';
import type { PairDisplay } from './pair.ts';
import { RELATIVE_RULES, type RelativeDisplayOptions, unitAskedFor } from './relative-options.ts';
import { withPlainSpaces } from './spaces.ts';

/**
 * Says how far a value lies from a base of the same kind, in whole units. It never reads the clock:
 * pass the present as the base.
 *
 * @example
 * ```ts
 * displayRelative('2024-01-30', '2024-01-31', 'en'); // => 'yesterday'
 * displayRelative('2024-01-31T12:00Z', '2024-01-31T09:30Z', 'en'); // => 'in 2 hours'
 * displayRelative('2024-01-30T23:00', '2024-01-31T01:00', 'en', { count: 'calendar' }); // => 'yesterday'
 * ```
 */
export const displayRelative: PairDisplay<RelativeDisplayOptions> = (
  value: string,
  base: string,
  locale?: Locale,
  given?: RelativeDisplayOptions,
  ...extra: unknown[]
) => {
  const tags = readLocale(locale);
  const options = checkOptions(given, RELATIVE_RULES);
  const asked = unitAskedFor(options);
  checkNoExtra('displayRelative', extra, 'put every option in the fourth argument');
  const { numeric = 'auto', style = 'long', suffix = true, timeZone } = options;
  const to = readValue(value, timeZone);
  const from = readValue(base, timeZone);
  const order = compareRecords(to, from);
  if (to.month !== undefined && to.year === undefined) failMissing(value, 'year');

  const { unit, count, turns } = measureAsAsked(onClockOf(from, to), from, asked, options);
  if (!suffix) return withPlainSpaces(showAmount(Math.abs(count), unit, tags, style));
  // A word such as "yesterday" must be true of the calendar too.
  const formatter = formatterOf(tags, style, count === turns ? numeric : 'always');
  // The sign of a zero tells "0 days ago" from "in 0 days".
  return withPlainSpaces(formatter.format(order * Math.abs(count), unit));
};

function measureAsAsked(
  to: DateRecord,
  from: DateRecord,
  asked: Unit | undefined,
  options: RelativeDisplayOptions,
): Distance {
  const { count, mode = 'trunc', weekStartsOn = 1 } = options;
  if (count === 'calendar') {
    if (from.year === undefined) failMissing(from.source, 'date');
    const distances = calendarDistancesOf(to, from, weekStartsOn);
    const { unit, turns } = choose(distances, { ...from, secondOfDay: undefined }, asked);
    return { unit, count: turns, turns };
  }
  const distances = distancesOf(to, from);
  const whole = choose(distances, from, asked);
  if (mode === 'trunc') return whole;
  const rounded = { ...whole, count: roundedCount(to, from, whole.unit, mode) };
  return asked ? rounded : carried(rounded, distances, from);
}

/** What rounds to 60 minutes is an hour. A time of day has no days to carry into. */
function carried(rounded: Distance, distances: readonly Distance[], base: DateRecord): Distance {
  const { unit, count } = rounded;
  const larger = distances[UNITS.indexOf(unit) - 1];
  const isFull =
    Math.abs(count) === PER_LARGER[unit] && (unit !== 'hours' || base.day !== undefined);
  return larger && isFull ? { ...larger, count: Math.sign(count) } : rounded;
}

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
