import { checkField } from '../errors/checks.ts';
import { fail } from '../errors/date-string-error.ts';
import { orThrow } from '../errors/refusal.ts';
import { epochDayOf, monthLength, SECONDS_PER_DAY } from '../gregorian/days.ts';
import { dateRefusal, tryTime } from '../record/check.ts';
import type { DateParts } from '../record/parts.ts';
import { createRecord, type DateRecord, SYSTEM_ZONE, type Zone } from '../record/record.ts';
import { inZone } from '../zone/place.ts';
import { wholeSecondsOf } from './epoch.ts';

/** Reads what the converter called `name` made of a library's value. */
export function readParts(name: string, parts: DateParts, defaultZone: Zone): DateRecord {
  const { year, month, day, hours, minutes, seconds, epochMilliseconds } = parts;
  if (Number.isNaN(epochMilliseconds ?? year)) {
    fail('invalid-value', `this ${name} value is invalid`);
  }

  if (epochMilliseconds === undefined) {
    if (month !== undefined || hours === undefined) orThrow(dateRefusal(parts, year, month, day));
    const secondOfDay =
      hours === undefined ? hours : orThrow(tryTime(parts, hours, minutes, seconds));
    return createRecord(parts, year, month, day, secondOfDay, fractionOf(parts, 0));
  }

  const epochSeconds = wholeSecondsOf(parts, epochMilliseconds);
  const milliseconds = Math.floor(epochMilliseconds) - epochSeconds * 1000;
  const nanoseconds = fractionOf(parts, milliseconds);
  const zone = parts.inSystemZone ? SYSTEM_ZONE : parts.timeZone;
  if (year === undefined) {
    return inZone({ source: parts, nanoseconds }, epochSeconds, zone ?? defaultZone);
  }

  // The year is left to the printer: in another zone, the same instant may be within range.
  checkField(parts, 'day', day, 1, monthLength(year, checkField(parts, 'month', month, 1, 12)));
  const secondOfDay = orThrow(tryTime(parts, hours, minutes, seconds));
  // Libraries round the offsets that they report, so it is taken from the wall clock and the instant.
  const offset =
    epochDayOf(year, month as number, day as number) * SECONDS_PER_DAY + secondOfDay - epochSeconds;
  const offsetSeconds = checkField(parts, 'offset', offset, -86_399, 86_399) | 0;
  return createRecord(parts, year, month, day, secondOfDay, nanoseconds, offsetSeconds, zone);
}

function fractionOf(parts: DateParts, milliseconds: number): number {
  return (
    checkField(parts, 'nanoseconds', parts.nanoseconds ?? milliseconds * 1e6, 0, 999_999_999) | 0
  );
}
