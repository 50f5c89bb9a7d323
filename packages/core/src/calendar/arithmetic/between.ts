import { checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { printDuration } from '../../iso/print/duration.ts';
import { type DurationUnit, LENGTHS } from '../../iso/record/duration.ts';
import type { Incidental } from '../../iso/record/options.ts';
import type { DurationString } from '../../iso/record/strings.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import { readPeer, readValue } from '../value/read.ts';
import { nanosecondsBetween } from '../value/timeline.ts';
import type { Lack, Movable, Only, UnitNameFor, WordFor } from '../value/types.ts';
import { isDateUnit, UNIT_NEEDS, type UnitNeeds } from '../value/units.ts';
import { checkWord } from '../value/value.ts';
import { readTimeZone, type TimeZoneOptions, ZONE_RULES } from '../value/zone.ts';
import { difference } from './difference.ts';
import { measure } from './measure.ts';
import { exactUpTo, PRECISION_RULES, type PrecisionOptions, readPrecision } from './precision.ts';

/** The units, from `years` to `nanoseconds`, that apply to a `T`. */
export type Unit<T = string> = WordFor<T, UnitNeeds>;

/** The name of a unit that applies to a `T`, singular or plural. */
export type UnitName<T = string> = UnitNameFor<T, UnitNeeds>;

/**
 * How `durationBetween` splits and rounds its result. As in Temporal, `largestUnit` is by default
 * `days` for dates and local date-times, `years` for year-months and `hours` for the rest, and
 * `mode` is `trunc`. `Name` is how units are spelt: the function itself takes singular ones too.
 */
export interface DurationBetweenOptions<T = string, Name = Unit<T>>
  extends PrecisionOptions<Only<Name, Lack<T>>>,
    TimeZoneOptions {}

/**
 * Counts the whole units from one value to another, negative if `to` is earlier. Days and larger
 * units follow the wall clock of `timeZone`, or else of `from`.
 *
 * @example
 * ```ts
 * countBetween('2024-01-01', '2024-03-01', 'days'); // => 60
 * countBetween('1990-06-15', '2024-06-14', 'years'); // => 33
 * ```
 */
export function countBetween<T extends Movable>(
  from: Given<T>,
  to: SameKind<T>,
  unit: Only<UnitName<T>, Lack<T>>,
  options?: TimeZoneOptions | Incidental,
): number {
  const start = readValue(from, readTimeZone(options));
  const end = readPeer(start, to).record;
  const name = checkWord<DurationUnit>(start, 'unit', unit, UNIT_NEEDS);
  // Adding 0 turns -0 into 0.
  if (isDateUnit(name)) return difference(start.record, end, name).date[name] + 0;
  const count = Number(nanosecondsBetween(start.record, end) / LENGTHS[name]);
  if (!Number.isSafeInteger(count)) {
    fail(
      'out-of-range',
      `there are more ${name} from ${quote(from)} to ${quote(to)} than a number holds exactly; use a larger unit or durationBetween`,
    );
  }
  return count;
}

const RULES = /* @__PURE__ */ Object.assign({}, PRECISION_RULES, ZONE_RULES);

/** The largest and the smallest unit of each type's durations, unless the options name others. */
const DEFAULT_UNITS = {
  date: ['days', 'days'],
  time: ['hours', 'nanoseconds'],
  dateTime: ['days', 'nanoseconds'],
  offset: ['hours', 'nanoseconds'],
  zoned: ['hours', 'nanoseconds'],
  yearMonth: ['years', 'months'],
  monthDay: ['days', 'days'],
} as const;

/**
 * Gives the duration from one value to another: exact, or rounded to `smallestUnit`.
 *
 * @example
 * ```ts
 * durationBetween('09:00', '17:30'); // => 'PT8H30M'
 * durationBetween('2023-01-15', '2024-03-20', { largestUnit: 'years' }); // => 'P1Y2M5D'
 * durationBetween('09:00', '10:29:40', { smallestUnit: 'minutes' }); // => 'PT1H29M'
 * ```
 */
export function durationBetween<T extends Movable>(
  from: Given<T>,
  to: SameKind<T>,
  options?: DurationBetweenOptions<T, UnitName<T>>,
): DurationString {
  const given = checkOptions<DurationBetweenOptions>(options, RULES);
  const start = readValue(from, given.timeZone);
  const end = readPeer(start, to).record;
  const [largest, smallest] = DEFAULT_UNITS[start.type];
  const { largestUnit = largest, smallestUnit = smallest } = given;
  checkWord(start, 'unit', largestUnit, UNIT_NEEDS);
  checkWord(start, 'unit', smallestUnit, UNIT_NEEDS);
  const precision = readPrecision(given, largest, smallest, 'trunc');
  // A type's own smallest unit leaves nothing to round.
  const isExact = precision.smallestUnit === smallest && precision.increment === 1;
  return printDuration(
    measure(start.record, end, isExact ? exactUpTo(precision.largestUnit) : precision),
  );
}
