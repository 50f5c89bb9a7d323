import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import type { Given } from '../../main/convert/kinds.ts';
import { printLike } from '../value/print.ts';
import { readValueWith } from '../value/read.ts';
import {
  CLOCK_UNITS,
  checkIncrement,
  ROUNDING_MODES,
  type RoundingMode,
  roundsAwayFromZero,
} from '../value/rounding.ts';
import { atWallClock, dayOf, nanosecondOfDay, nanosecondsBetween } from '../value/timeline.ts';
import type { Having, Lack, Only, SameType, UnitNameFor, WordFor } from '../value/types.ts';
import { checkWord } from '../value/value.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';
import { startOfDay, startOfLaterDay } from './days.ts';

export const ROUNDING_NEEDS = {
  day: 'date',
  hour: 'time',
  minute: 'time',
  second: 'time',
  millisecond: 'time',
  microsecond: 'time',
  nanosecond: 'time',
} as const;

/** The units, from `day` to `nanosecond`, that a `T` can be rounded to. */
export type RoundingUnit<T = string> = WordFor<T, typeof ROUNDING_NEEDS>;

/** The step and the direction of `round`. */
export interface RoundOptions {
  /** How many units make a step; 1 by default. It must divide the next larger unit evenly. */
  readonly increment?: number | undefined;
  /**
   * One of Temporal's rounding modes. `floor` is earlier and `ceil` is later. `halfExpand`, the
   * default, is the nearer of the two, and the later at a tie.
   */
  readonly mode?: RoundingMode | undefined;
}

export const ROUND_RULES = { increment: checkedLater, mode: ROUNDING_MODES };

/**
 * Rounds the wall clock to a day, or to a multiple of a smaller unit.
 *
 * @example
 * ```ts
 * round('13:53', 'minute', { increment: 15 }); // => '14:00:00'
 * round('2024-05-15T13:53:20.5Z', 'second', { mode: 'floor' }); // => '2024-05-15T13:53:20Z'
 * ```
 */
export function round<T extends Having<'time'>>(
  value: Given<T>,
  unit: Only<UnitNameFor<T, typeof ROUNDING_NEEDS>, Lack<T>>,
  options?: RoundOptions & NoTimeZone,
): SameType<T> {
  refuseTimeZone(options);
  const checked = checkOptions<RoundOptions>(options, ROUND_RULES);
  const read = readValueWith(value, 'time', 'round');
  const name = checkWord(read, 'unit', unit, ROUNDING_NEEDS);
  return printLike<T>(read, roundRecord(read.record, name, checked));
}

export function roundRecord(
  record: ExactRecord,
  unit: RoundingUnit,
  { increment = 1, mode = 'halfExpand' }: RoundOptions,
): ExactRecord {
  if (unit === 'day') {
    checkIncrement(unit, increment);
    return roundToDay(record, mode);
  }

  const [length, count] = CLOCK_UNITS[unit];
  const step = length * checkIncrement(unit, increment);
  const time = nanosecondOfDay(record);
  const remainder = time % step;
  // As in Temporal, steps are counted from the start of the next larger unit.
  const isOdd = Math.floor((time % (length * count)) / step) % 2 === 1;
  const isUp = roundsAwayFromZero(mode, { remainder, step, isOdd, isNegative: false });
  const rounded = time - remainder + (isUp ? step : 0);
  return atWallClock(record, dayOf(record), rounded, { offset: 'prefer' });
}

/** By the share of the day that has passed, since a day in a zone may not be 24 hours. */
function roundToDay(record: ExactRecord, mode: RoundingMode): ExactRecord {
  const start = startOfDay(record, dayOf(record));
  const next = startOfLaterDay(record, dayOf(record) + 1);
  const remainder = nanosecondsBetween(start, record);
  const step = nanosecondsBetween(start, next);
  const isUp = roundsAwayFromZero(mode, { remainder, step, isOdd: false, isNegative: false });
  return isUp ? next : start;
}
