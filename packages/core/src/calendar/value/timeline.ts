// Moves a record along its own timeline: that of its zone, or else that of its fixed offset.

import { orThrow } from '../../iso/errors/refusal.ts';
import { type CalendarDate, epochDayOf, SECONDS_PER_DAY } from '../../iso/gregorian/days.ts';
import { LENGTHS } from '../../iso/record/duration.ts';
import type { ConversionOptions } from '../../iso/record/options.ts';
import { atOffset, type ExactRecord, epochSecondsOf, type Zone } from '../../iso/record/record.ts';
import { offsetsOf } from '../../iso/zone/offsets.ts';
import { placeIn, tryInZone } from '../../iso/zone/place.ts';

/**
 * About the years -6000 and 17800. A move stops at these days, where the calendar rules are still
 * exact, so however huge the amount, the result is out of range and the printer refuses it.
 */
const FIRST_DAY = -2_900_000;
const LAST_DAY = 5_800_000;

export function dayWithinReach(epochDay: number): number {
  return Math.min(Math.max(epochDay, FIRST_DAY), LAST_DAY);
}

function withinReach(seconds: number): number {
  return Math.min(Math.max(seconds, FIRST_DAY * SECONDS_PER_DAY), LAST_DAY * SECONDS_PER_DAY);
}

export function dayOf({ year, month, day }: CalendarDate): number {
  return epochDayOf(year, month, day);
}

export function nanosecondsBetween(from: ExactRecord, to: ExactRecord): bigint {
  const seconds = BigInt(epochSecondsOf(to) - epochSecondsOf(from));
  return seconds * LENGTHS.seconds + BigInt(to.nanoseconds - from.nanoseconds);
}

/** The time on the wall clock. A day's nanoseconds are well within a safe integer. */
export function nanosecondOfDay({ secondOfDay, nanoseconds }: ExactRecord): number {
  return secondOfDay * 1e9 + nanoseconds;
}

/** Shows an instant in the zone, or at the offset, of `record`. */
export function atInstant(record: ExactRecord, epochSeconds: number, nanoseconds = 0): ExactRecord {
  const fraction = { source: record.source, nanoseconds };
  return record.zone === undefined
    ? atOffset(fraction, withinReach(epochSeconds), record.offsetSeconds)
    : orThrow(tryInZone(fraction, withinReach(epochSeconds), record.zone));
}

/** Shows the instant of `other` in the zone, or at the offset, of `record`. */
export function seenFrom(record: ExactRecord, other: ExactRecord): ExactRecord {
  return atInstant(record, epochSecondsOf(other), other.nanoseconds);
}

export function afterNanoseconds(record: ExactRecord, elapsed: bigint): ExactRecord {
  if (elapsed === 0n) return record;
  const fraction = record.nanoseconds + Number(elapsed % LENGTHS.seconds);
  const carry = Math.floor(fraction / 1e9);
  const seconds = Number(elapsed / LENGTHS.seconds) + carry;
  return atInstant(record, epochSecondsOf(record) + seconds, fraction - carry * 1e9);
}

const NEW_OFFSET: ConversionOptions = { offset: 'ignore' };

/**
 * Sets the wall clock. Where a zone repeats or skips it, `options` choose the instant, and say
 * whether the record's present offset counts.
 */
export function atWallClock(
  record: ExactRecord,
  epochDay: number,
  time = nanosecondOfDay(record),
  options = NEW_OFFSET,
): ExactRecord {
  const { source, offsetSeconds, zone } = record;
  const secondOfDay = Math.floor(time / 1e9);
  const wallSeconds = withinReach(epochDay * SECONDS_PER_DAY + secondOfDay);
  const fraction = { source, nanoseconds: (time - secondOfDay * 1e9) | 0 };
  const steady = zone === undefined ? offsetSeconds : steadyOffset(zone, wallSeconds);
  const offset = steady ?? offsetSeconds;
  const wall = atOffset(fraction, wallSeconds - offset, offset, zone);
  return steady === undefined && zone ? placeIn(wall, zone, options) : wall;
}

/** The fast path beside `placeIn`: a zone's offset, if it is the same a day before and a day after. */
function steadyOffset(zone: Zone, wallSeconds: number): number | undefined {
  const offsetAt = offsetsOf(zone);
  const before = offsetAt(wallSeconds - SECONDS_PER_DAY);
  return before === offsetAt(wallSeconds + SECONDS_PER_DAY) ? before : undefined;
}
