import { fail } from '../../iso/errors/date-string-error.ts';
import { checkAmount } from '../../iso/read/duration.ts';

export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

/** One of Temporal's nine ways to round. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Where an amount lies between two multiples of a step, counting away from zero. */
interface Position<Size extends number | bigint> {
  /** How far the amount is past the multiple that is nearer to zero. */
  readonly remainder: Size;
  readonly step: Size;
  /** Whether that multiple is an odd number of steps. */
  readonly isOdd: boolean;
  readonly isNegative: boolean;
}

/** Whether an amount rounds to the multiple that is further from zero. */
export function roundsAwayFromZero<Size extends number | bigint>(
  mode: RoundingMode,
  { remainder, step, isOdd, isNegative }: Position<Size>,
): boolean {
  if (!remainder) return false;
  const twice = typeof remainder === 'bigint' ? 2n * remainder : 2 * remainder;
  const nearerOr = (atTie: boolean) => (twice === step ? atTie : twice > step);
  // biome-ignore format: one line per mode
  switch (mode) {
    case 'ceil': return !isNegative;
    case 'floor': return isNegative;
    case 'expand': return true;
    case 'trunc': return false;
    case 'halfCeil': return nearerOr(!isNegative);
    case 'halfFloor': return nearerOr(isNegative);
    case 'halfExpand': return nearerOr(true);
    case 'halfTrunc': return nearerOr(false);
    case 'halfEven': return nearerOr(isOdd);
  }
}

/** Each unit's length in nanoseconds, and how many of it make the next larger unit. */
export const CLOCK_UNITS = {
  hour: [3600e9, 24],
  minute: [60e9, 60],
  second: [1e9, 60],
  millisecond: [1e6, 1000],
  microsecond: [1000, 1000],
  nanosecond: [1, 1000],
} as const;

export type ClockUnit = keyof typeof CLOCK_UNITS;

/** Returns an increment if it divides the next larger unit, as 1 always does. */
export function checkIncrement(unit: ClockUnit | 'day', increment: number): number {
  const count = unit === 'day' ? 1 : CLOCK_UNITS[unit][1];
  if (checkAmount('increment', increment) < 1 || count % increment !== 0) {
    const rule = count === 1 ? 'be 1' : `be positive and divide ${count} evenly`;
    fail('out-of-range', `the increment for ${unit}s must ${rule}, but is ${increment}`);
  }
  return increment;
}
