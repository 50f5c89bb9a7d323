// Durations with no place on the calendar, where a day is 24 hours and a week 7 days.

import { fail } from '../../iso/errors/date-string-error.ts';
import { type DurationRecord, type DurationUnit, LENGTHS } from '../../iso/record/duration.ts';
import { isDateUnit } from '../value/units.ts';
import { type DateAmounts, NO_DAYS } from './difference.ts';
import { type Precision, roundTo } from './precision.ts';
import type { Step } from './step.ts';

export function fixedLengthOf(unit: DurationUnit): bigint {
  if (unit === 'years' || unit === 'months') failVarying();
  return LENGTHS[unit];
}

export function fixedNanoseconds({ months, days, nanoseconds }: Step): bigint {
  if (months !== 0) failVarying();
  return days === 0 ? nanoseconds : BigInt(days) * LENGTHS.days + nanoseconds;
}

function failVarying(): never {
  return fail(
    'missing-part',
    'months and years vary in length; set relativeTo to the date that the duration starts on',
  );
}

/** Rounds a length of time, and splits it into units. */
export function measureFixed(nanoseconds: bigint, precision: Precision): DurationRecord {
  const { largestUnit, smallestUnit, increment, mode } = precision;
  const rounded = roundTo(nanoseconds, fixedLengthOf(smallestUnit) * BigInt(increment), mode);
  if (!isDateUnit(largestUnit)) return balance(NO_DAYS, rounded, largestUnit);
  const days = Number(rounded / LENGTHS.days);
  const weeks = fixedLengthOf(largestUnit) > LENGTHS.days ? Math.trunc(days / 7) : 0;
  const amounts = { ...NO_DAYS, weeks, days: days - weeks * 7 };
  return balance(amounts, rounded % LENGTHS.days, largestUnit);
}

/** The text of a duration has no unit below the second, so a smaller `largestUnit` is that too. */
export function balance(
  { years, months, weeks, days }: DateAmounts,
  time: bigint,
  largestUnit: DurationUnit,
): DurationRecord {
  const hasHours = isDateUnit(largestUnit) || largestUnit === 'hours';
  // Seconds past the safe integers are not exact, but make too long a duration in any case.
  const seconds = Number(time / LENGTHS.seconds);
  const belowHours = hasHours ? seconds % 3600 : seconds;
  const belowMinutes = hasHours || largestUnit === 'minutes' ? seconds % 60 : seconds;
  const fraction = Number(time % LENGTHS.seconds);
  return {
    years,
    months,
    weeks,
    days,
    hours: (seconds - belowHours) / 3600,
    minutes: (belowHours - belowMinutes) / 60,
    seconds: belowMinutes,
    milliseconds: Math.trunc(fraction / 1e6),
    microseconds: Math.trunc(fraction / 1000) % 1000,
    nanoseconds: fraction % 1000,
  };
}
