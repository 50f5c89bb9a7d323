import { quote } from '../errors/quote.ts';
import { Refusal } from '../errors/refusal.ts';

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

export const NANOSECONDS_PER_SECOND = 1_000_000_000n;

/** The seconds and all smaller units, in nanoseconds. */
export function secondsInNanoseconds(duration: DurationRecord): bigint {
  return (
    BigInt(duration.seconds) * NANOSECONDS_PER_SECOND +
    BigInt(duration.milliseconds) * 1_000_000n +
    BigInt(duration.microseconds) * 1000n +
    BigInt(duration.nanoseconds)
  );
}

/** The units whose length never varies, in nanoseconds. */
const CLOCK_UNITS = [
  ['hours', 3600e9],
  ['minutes', 60e9],
  ['seconds', 1e9],
  ['milliseconds', 1e6],
  ['microseconds', 1000],
  ['nanoseconds', 1],
] as const;

function mixesSigns(amounts: number[]): boolean {
  return Math.min(...amounts) < 0 && Math.max(...amounts) > 0;
}

/** Three hours less 15 minutes is 2 hours and 45 minutes. No unit above the largest given is used. */
function withNetClock(duration: DurationRecord): DurationRecord {
  if (!mixesSigns(CLOCK_UNITS.map(([unit]) => duration[unit]))) return duration;
  const units = CLOCK_UNITS.slice(CLOCK_UNITS.findIndex(([unit]) => duration[unit]));
  let rest = units.reduce((sum, [unit, size]) => sum + BigInt(duration[unit]) * BigInt(size), 0n);
  const net = { ...duration };
  for (const [unit, size] of units) {
    net[unit] = Number(rest / BigInt(size));
    rest %= BigInt(size);
  }
  return net;
}

/** Takes the least or the greatest of the amounts, with no list made of them. */
function extremeOf(pick: (...amounts: number[]) => number, of: DurationRecord): number {
  const whole = pick(of.years, of.months, of.weeks, of.days, of.hours, of.minutes, of.seconds);
  return pick(whole, of.milliseconds, of.microseconds, of.nanoseconds);
}

export const leastAmountOf = (duration: DurationRecord) => extremeOf(Math.min, duration);

/** Holds a record of whole numbers to Temporal's rules: one sign, and its limits of size. */
export function tryDuration(source: unknown, given: DurationRecord): DurationRecord | Refusal {
  const least = leastAmountOf(given);
  const greatest = extremeOf(Math.max, given);
  const hasOneSign = least >= 0 || greatest <= 0;
  // Amounts this small are within every limit.
  if (hasOneSign && Math.max(greatest, -least) < 2 ** 32) return given;
  const duration = hasOneSign ? given : withNetClock(given);
  if (!hasOneSign && mixesSigns(Object.values(duration))) {
    return new Refusal(
      'out-of-range',
      () =>
        `${quote(source)} mixes signs, which only hours and smaller units may do, since days and months vary in length`,
    );
  }
  const { years, months, weeks } = duration;
  const isTooLong =
    Math.max(Math.abs(years), Math.abs(months), Math.abs(weeks)) >= 2 ** 32 ||
    Math.abs(Number(wholeSecondsOf(duration))) >= 2 ** 53;
  if (isTooLong) {
    return new Refusal(
      'out-of-range',
      () =>
        `${quote(source)} is too long a duration; the limits are 2^32 years, months or weeks, and 2^53 seconds for the rest`,
    );
  }
  return duration;
}

function wholeSecondsOf(duration: DurationRecord): bigint {
  const hours = BigInt(duration.days) * 24n + BigInt(duration.hours);
  const minutes = hours * 60n + BigInt(duration.minutes);
  return minutes * 60n + secondsInNanoseconds(duration) / NANOSECONDS_PER_SECOND;
}
