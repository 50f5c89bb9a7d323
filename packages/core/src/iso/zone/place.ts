import { isRefusal, orThrow, type Refusal, refuse } from '../errors/refusal.ts';
import { SECONDS_PER_DAY } from '../gregorian/days.ts';
import { roundOffset } from '../record/offset.ts';
import type { ConversionOptions } from '../record/options.ts';
import {
  atOffset,
  type DateRecord,
  type ExactRecord,
  epochSecondsOf,
  SYSTEM_ZONE,
  wallSecondsOf,
  wholeDateRefusal,
  type Zone,
} from '../record/record.ts';
import { tryOffsetsOf } from './offsets.ts';

/** Shows an instant in a zone, keeping the source and the fraction of `record`. */
export function tryInZone(
  record: Pick<DateRecord, 'source' | 'nanoseconds'>,
  epochSeconds: number,
  zone: Zone,
): ExactRecord | Refusal {
  const offsetAt = tryOffsetsOf(zone);
  if (isRefusal(offsetAt)) return offsetAt;
  return atOffset(record, epochSeconds, offsetAt(epochSeconds), zone);
}

/** Keeps the instant of a record that has an offset, and shows it in another zone. */
export function tryMoveTo(record: DateRecord, zone: Zone): ExactRecord | Refusal {
  return wholeDateRefusal(record) ?? tryInZone(record, epochSecondsOf(record), zone);
}

export const moveTo = (record: DateRecord, zone: Zone) => orThrow(tryMoveTo(record, zone));

/**
 * Finds the instant at which a zone shows the record's wall clock, by Temporal's rules. A date
 * alone is the first instant of its day.
 */
export function tryPlaceIn(
  record: DateRecord,
  zone: Zone,
  options: ConversionOptions,
): ExactRecord | Refusal {
  const offsetAt = wholeDateRefusal(record) ?? tryOffsetsOf(zone);
  if (isRefusal(offsetAt)) return offsetAt;
  const wall = wallSecondsOf(record);
  const before = offsetAt(wall - SECONDS_PER_DAY);
  const after = offsetAt(wall + SECONDS_PER_DAY);
  // One offset fits a usual wall clock, two a repeated one, and none a skipped one.
  const fitting =
    before === after ? [before] : [before, after].filter((one) => offsetAt(wall - one) === one);

  const given = record.offsetSeconds;
  if (given !== undefined && options.offset !== 'ignore') {
    if (options.offset === 'use') return tryMoveTo(record, zone);
    const match = fitting.find((one) => one === given || roundOffset(one) === given);
    if (match !== undefined) return atOffset(record, wall - match, match, zone);
    if (options.offset !== 'prefer') {
      return refuse(
        record.source,
        'offset-mismatch',
        'has an offset that its zone did not have; correct it, or convert it with toZonedDateTimeString and its offset option, "use" or "ignore"',
      );
    }
  }

  const [first] = fitting;
  const isDay = record.secondOfDay === undefined && after - before < SECONDS_PER_DAY;
  if (first !== undefined && (fitting.length === 1 || isDay)) {
    return atOffset(record, wall - first, first, zone);
  }
  if (isDay) {
    // Midnight is skipped, so the day starts at the change, which may come before midnight.
    let start = wall - before;
    while (offsetAt(start - 1) === after) start--;
    return tryInZone(record, start, zone);
  }

  const isSkipped = first === undefined;
  if (options.disambiguation === 'reject') {
    return refuse(
      record.source,
      isSkipped ? 'skipped-time' : 'ambiguous',
      `is ${isSkipped ? 'skipped' : 'repeated'} by a clock change in ${
        zone === SYSTEM_ZONE ? "the system's zone" : zone
      }; disambiguation may be "earlier" or "later"`,
    );
  }
  const takesAfter = options.disambiguation === (isSkipped ? 'earlier' : 'later');
  return tryInZone(record, wall - (takesAfter ? after : before), zone);
}

export function placeIn(record: DateRecord, zone: Zone, options: ConversionOptions): ExactRecord {
  return orThrow(tryPlaceIn(record, zone, options));
}

/** Gives a local record an offset, from the `timeZone` option or the system's zone. */
export function tryWithOffset(
  record: DateRecord,
  options: ConversionOptions,
): ExactRecord | Refusal {
  const { offsetSeconds, secondOfDay, year } = record;
  if (offsetSeconds === undefined) {
    return tryPlaceIn(record, options.timeZone ?? SYSTEM_ZONE, options);
  }
  if (secondOfDay !== undefined && year !== undefined) return record as ExactRecord;
  return wholeDateRefusal(record) ?? atOffset(record, epochSecondsOf(record), offsetSeconds);
}

export const withOffset = (record: DateRecord, options: ConversionOptions) =>
  orThrow(tryWithOffset(record, options));
