import { isPlainObject } from '../errors/checks.ts';

/** A duration as the three amounts that cannot be turned into one another. They have one sign. */
export interface Step {
  readonly months: number;
  readonly days: number;
  readonly nanoseconds: bigint;
}

/**
 * The fast path beside `readDuration`: an object of 32-bit amounts from years to milliseconds, whose
 * sums are exact. Everything else, and all that is an error, gives `undefined`.
 */
export function readCommonStep(duration: unknown): Step | undefined {
  if (!isPlainObject(duration)) return undefined;
  let months = 0;
  let days = 0;
  let milliseconds = 0;
  let direction = 0;
  for (const unit in duration) {
    const amount = duration[unit];
    if (typeof amount !== 'number' || (amount | 0) !== amount || amount * direction < 0) {
      return undefined;
    }
    direction ||= amount;
    if (unit === 'days') days += amount;
    else if (unit === 'months') months += amount;
    else if (unit === 'weeks') days += amount * 7;
    else if (unit === 'years') months += amount * 12;
    else if (unit === 'hours') milliseconds += amount * 3_600_000;
    else if (unit === 'minutes') milliseconds += amount * 60_000;
    else if (unit === 'seconds') milliseconds += amount * 1000;
    else if (unit === 'milliseconds') milliseconds += amount;
    else return undefined;
  }
  if (direction === 0) return undefined;
  const nanoseconds = milliseconds ? BigInt(milliseconds) * 1_000_000n : 0n;
  return { months, days, nanoseconds };
}
