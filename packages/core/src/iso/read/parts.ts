import { fieldRefusal } from '../errors/checks.ts';
import { isRefusal, Refusal } from '../errors/refusal.ts';
import { epochDayOf, monthLength, SECONDS_PER_DAY } from '../gregorian/days.ts';
import { dateRefusal, tryTime } from '../record/check.ts';
import type { DateParts } from '../record/parts.ts';
import {
  createRecord,
  type DateRecord,
  outsideYears,
  SYSTEM_ZONE,
  type Zone,
} from '../record/record.ts';
import { tryInZone } from '../zone/place.ts';
import { MAX_MILLISECONDS } from './epoch.ts';
import type { Recognised } from './recognised.ts';

/** Reads a library's value. One with no wall clock of its own is shown in `defaultZone`. */
export function tryParts({ name, parts }: Recognised, defaultZone: Zone): DateRecord | Refusal {
  if (isRefusal(parts)) return parts;
  const { year, month, day, hours, minutes, seconds, epochMilliseconds } = parts;
  if (Number.isNaN(epochMilliseconds ?? year)) return invalid(name);
  if (epochMilliseconds === undefined) return tryWallClock(parts);
  if (Math.abs(epochMilliseconds) > MAX_MILLISECONDS) return outsideYears(parts);

  const epochSeconds = Math.floor(epochMilliseconds / 1000);
  const nanoseconds = tryFraction(parts, Math.floor(epochMilliseconds) - epochSeconds * 1000);
  if (isRefusal(nanoseconds)) return nanoseconds;
  const zone = parts.inSystemZone ? SYSTEM_ZONE : parts.timeZone;
  if (year === undefined) {
    return tryInZone({ source: parts, nanoseconds }, epochSeconds, zone ?? defaultZone);
  }

  // The year is left to the printer: in another zone, the same instant may be within range.
  const secondOfDay =
    fieldRefusal(parts, 'month', month, 1, 12) ??
    fieldRefusal(parts, 'day', day, 1, monthLength(year, month as number)) ??
    tryTime(parts, hours, minutes, seconds);
  if (isRefusal(secondOfDay)) return secondOfDay;
  // Libraries round the offsets that they report, so it is taken from the wall clock and the instant.
  const offset =
    epochDayOf(year, month as number, day as number) * SECONDS_PER_DAY + secondOfDay - epochSeconds;
  return (
    fieldRefusal(parts, 'offset', offset, -86_399, 86_399) ??
    createRecord(parts, year, month, day, secondOfDay, nanoseconds, offset | 0, zone)
  );
}

function tryWallClock(parts: DateParts): DateRecord | Refusal {
  const { year, month, day, hours, minutes, seconds } = parts;
  const isTimeAlone = month === undefined && hours !== undefined;
  const secondOfDay =
    (isTimeAlone ? undefined : dateRefusal(parts, year, month, day)) ??
    (hours === undefined ? undefined : tryTime(parts, hours, minutes, seconds));
  if (isRefusal(secondOfDay)) return secondOfDay;
  const nanoseconds = tryFraction(parts, 0);
  if (isRefusal(nanoseconds)) return nanoseconds;
  return createRecord(parts, year, month, day, secondOfDay, nanoseconds);
}

function tryFraction(parts: DateParts, milliseconds: number): number | Refusal {
  const nanoseconds = parts.nanoseconds ?? milliseconds * 1e6;
  return fieldRefusal(parts, 'nanoseconds', nanoseconds, 0, 999_999_999) ?? nanoseconds | 0;
}

function invalid(name: string): Refusal {
  return new Refusal('invalid-value', () => `this ${name} value is invalid`);
}
