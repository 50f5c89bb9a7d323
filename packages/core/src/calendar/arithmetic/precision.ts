// Which units a duration is given in, and how the smallest is rounded.

import { checkedLater } from '../../iso/errors/check-options.ts';
import { checkField } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { DURATION_UNITS, type DurationUnit } from '../../iso/record/duration.ts';
import {
  type ClockUnit,
  checkIncrement,
  ROUNDING_MODES,
  type RoundingMode,
  roundsAwayFromZero,
} from '../value/rounding.ts';
import { isDateUnit, readUnit } from '../value/units.ts';

/** The units of a duration that is worked out, and how it is rounded to the smallest of them. */
export interface PrecisionOptions<Unit = DurationUnit> {
  /** Larger units are not used: 90 minutes stay `PT90M` under `minutes`. */
  readonly largestUnit?: Unit | undefined;
  /** The result is rounded to this unit. */
  readonly smallestUnit?: Unit | undefined;
  /** How many of the smallest unit make a step. Below a day, it must divide the next unit evenly. */
  readonly increment?: number | undefined;
  /** One of Temporal's rounding modes. `floor` rounds down, `ceil` up, and `trunc` towards zero. */
  readonly mode?: RoundingMode | undefined;
}

export const PRECISION_RULES = {
  largestUnit: checkedLater,
  smallestUnit: checkedLater,
  increment: checkedLater,
  mode: ROUNDING_MODES,
};

export interface Precision {
  readonly largestUnit: DurationUnit;
  readonly smallestUnit: DurationUnit;
  readonly increment: number;
  readonly mode: RoundingMode;
}

/** Every nanosecond, in units up to the given one. */
export function exactUpTo(largestUnit: DurationUnit): Precision {
  return { largestUnit, smallestUnit: 'nanoseconds', increment: 1, mode: 'trunc' };
}

export function largerOf(a: DurationUnit, b: DurationUnit): DurationUnit {
  return DURATION_UNITS.indexOf(a) < DURATION_UNITS.indexOf(b) ? a : b;
}

/** Reads the units, singular or plural, and checks the options against each other. */
export function readPrecision(
  options: PrecisionOptions<unknown>,
  usualLargest: DurationUnit,
  usualSmallest: DurationUnit,
  usualMode: RoundingMode,
): Precision {
  const { increment = 1, mode = usualMode } = options;
  const unitOr = (word: unknown, usual: DurationUnit) =>
    word === undefined ? usual : readUnit(word);
  const smallestUnit = unitOr(options.smallestUnit, usualSmallest);
  const largestUnit = unitOr(options.largestUnit, largerOf(usualLargest, smallestUnit));
  if (largerOf(largestUnit, smallestUnit) !== largestUnit) {
    fail('out-of-range', `smallestUnit "${smallestUnit}" is above largestUnit "${largestUnit}"`);
  }
  if (isDateUnit(smallestUnit)) checkField(options, 'increment', increment, 1, 1e9);
  else if (increment !== 1) checkIncrement(smallestUnit.slice(0, -1) as ClockUnit, increment);
  return { largestUnit, smallestUnit, increment, mode };
}

/** Rounds to a multiple of `step`. */
export function roundTo(amount: bigint, step: bigint, mode: RoundingMode): bigint {
  if (step === 1n) return amount;
  const sign = amount < 0n ? -1n : 1n;
  const count = amount / step;
  const remainder = (amount % step) * sign;
  const position = { remainder, step, isOdd: count % 2n !== 0n, isNegative: sign < 0n };
  return (roundsAwayFromZero(mode, position) ? count + sign : count) * step;
}
