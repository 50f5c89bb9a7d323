import { type Refusal, refuse } from '../errors/refusal.ts';

/** From the largest to the smallest. */
export const DURATION_UNITS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const;

export type DurationUnit = (typeof DURATION_UNITS)[number];

/** A duration as a plain object of whole numbers with one sign: `{ months: 1, days: 2 }`. */
export type LiteralDuration = { readonly [Unit in DurationUnit]?: number | undefined } & {
  /** @hidden */ readonly toJSON?: never;
};

/** What the duration readers give and the printer takes. No unit is carried into another. */
export type DurationRecord = { readonly [Unit in DurationUnit]: number };

/** A record for a reader to fill in. */
export function zeroDuration(): Record<DurationUnit, number> {
  // biome-ignore format: one line for the date, one for the time
  return {
    years: 0, months: 0, weeks: 0, days: 0,
    hours: 0, minutes: 0, seconds: 0, milliseconds: 0, microseconds: 0, nanoseconds: 0,
  };
}

/** Lengths in nanoseconds, from the longest. That of a day holds only where no clock changes. */
export const LENGTHS = {
  weeks: 604_800_000_000_000n,
  days: 86_400_000_000_000n,
  hours: 3_600_000_000_000n,
  minutes: 60_000_000_000n,
  seconds: 1_000_000_000n,
  milliseconds: 1_000_000n,
  microseconds: 1000n,
  nanoseconds: 1n,
};

/** The hours and all smaller units of a duration with one sign, in nanoseconds. */
export function clockNanosecondsOf(duration: DurationRecord): bigint {
  const { hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = duration;
  const sum =
    (((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds) * 1e6 +
    microseconds * 1000 +
    nanoseconds;
  // Up to about a hundred days, the sum is exact, and quicker than one of bigints.
  return Number.isSafeInteger(sum) ? BigInt(sum) : nanosecondsFrom('hours', duration);
}

type FixedUnit = keyof typeof LENGTHS;

/** A unit, and all that are smaller. */
function unitsFrom(largest: FixedUnit): FixedUnit[] {
  return DURATION_UNITS.slice(DURATION_UNITS.indexOf(largest)) as FixedUnit[];
}

/** The exact sum of one unit of a duration and all that are smaller. */
export function nanosecondsFrom(largest: FixedUnit, duration: DurationRecord): bigint {
  return unitsFrom(largest).reduce((sum, unit) => sum + BigInt(duration[unit]) * LENGTHS[unit], 0n);
}

function mixesSigns(amounts: number[]): boolean {
  return Math.min(...amounts) < 0 && Math.max(...amounts) > 0;
}

/** Three hours less 15 minutes is 2 hours and 45 minutes. No unit above the largest given is used. */
function withNetClock(duration: DurationRecord): DurationRecord {
  const clock = unitsFrom('hours');
  if (!mixesSigns(clock.map((unit) => duration[unit]))) return duration;
  let rest = nanosecondsFrom('hours', duration);
  const net = { ...duration };
  for (const unit of clock.slice(clock.findIndex((unit) => duration[unit]))) {
    net[unit] = Number(rest / LENGTHS[unit]);
    rest %= LENGTHS[unit];
  }
  return net;
}

/** Takes the least or the greatest of the amounts, with no list made of them. */
function extremeOf(pick: (...amounts: number[]) => number, of: DurationRecord): number {
  const whole = pick(of.years, of.months, of.weeks, of.days, of.hours, of.minutes, of.seconds);
  return pick(whole, of.milliseconds, of.microseconds, of.nanoseconds);
}

/** Holds a record of whole numbers to Temporal's rules: one sign, and its limits of size. */
export function tryDuration(source: unknown, given: DurationRecord): DurationRecord | Refusal {
  const least = extremeOf(Math.min, given);
  const greatest = extremeOf(Math.max, given);
  const hasOneSign = least >= 0 || greatest <= 0;
  // Amounts this small are within every limit.
  if (hasOneSign && Math.max(greatest, -least) < 2 ** 32) return given;
  const duration = hasOneSign ? given : withNetClock(given);
  if (!hasOneSign && mixesSigns(Object.values(duration))) {
    return refuse(
      source,
      'out-of-range',
      'mixes signs, which only hours and smaller units may do, since days and months vary in length',
    );
  }
  const { years, months, weeks } = duration;
  const seconds = nanosecondsFrom('days', duration) / LENGTHS.seconds;
  const isTooLong =
    Math.max(Math.abs(years), Math.abs(months), Math.abs(weeks)) >= 2 ** 32 ||
    Math.abs(Number(seconds)) >= 2 ** 53;
  if (isTooLong) {
    return refuse(
      source,
      'out-of-range',
      'is too long a duration; the limits are 2^32 years, months or weeks, and 2^53 seconds for the rest',
    );
  }
  return duration;
}
