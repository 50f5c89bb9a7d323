import { quote } from '../errors/quote.ts';
import { isRefusal, orThrow, Refusal } from '../errors/refusal.ts';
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
  type Zone,
} from '../record/record.ts';
import { offsetsOf, tryOffsetsOf } from './offsets.ts';

/** Shows an instant in a zone, keeping the source and the fraction of `record`. */
export function inZone(
  record: Pick<DateRecord, 'source' | 'nanoseconds'>,
  epochSeconds: number,
  zone: Zone,
): ExactRecord {
  return atOffset(record, epochSeconds, offsetsOf(zone)(epochSeconds), zone);
}

/** Keeps the instant of a record that has an offset, and shows it in another zone. */
export function moveTo(record: DateRecord, zone: Zone): ExactRecord {
  return inZone(record, epochSecondsOf(record), zone);
}

/**
 * Finds the instant at which a zone shows the record's wall clock, by Temporal's rules. A date
 * alone is the first instant of its day.
 */
export function tryPlaceIn(
  record: DateRecord,
  zone: Zone,
  options: ConversionOptions,
): ExactRecord | Refusal {
  const wall = wallSecondsOf(record);
  const offsetAt = tryOffsetsOf(zone);
  if (isRefusal(offsetAt)) return offsetAt;
  const before = offsetAt(wall - SECONDS_PER_DAY);
  const after = offsetAt(wall + SECONDS_PER_DAY);
  // One offset fits a usual wall clock, two a repeated one, and none a skipped one.
  const fitting =
    before === after ? [before] : [before, after].filter((one) => offsetAt(wall - one) === one);

  const given = record.offsetSeconds;
  if (given !== undefined && options.offset !== 'ignore') {
    if (options.offset === 'use') return moveTo(record, zone);
    const match = fitting.find((one) => one === given || roundOffset(one) === given);
    if (match !== undefined) return atOffset(record, wall - match, match, zone);
    if (options.offset !== 'prefer') {
      return new Refusal(
        'offset-mismatch',
        () =>
          `${quote(record.source)} has an offset that its zone did not have; offset may be "use" or "ignore"`,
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
    return inZone(record, start, zone);
  }

  const isSkipped = first === undefined;
  if (options.disambiguation === 'reject') {
    return new Refusal(
      isSkipped ? 'skipped-time' : 'ambiguous',
      () =>
        `${quote(record.source)} is ${isSkipped ? 'skipped' : 'repeated'} by a clock change in ${
          zone === SYSTEM_ZONE ? "the system's zone" : zone
        }; disambiguation may be "earlier" or "later"`,
    );
  }
  const takesAfter = options.disambiguation === (isSkipped ? 'earlier' : 'later');
  return inZone(record, wall - (takesAfter ? after : before), zone);
}

export function placeIn(record: DateRecord, zone: Zone, options: ConversionOptions): ExactRecord {
  return orThrow(tryPlaceIn(record, zone, options));
}

/** Gives a local record an offset, from the `timeZone` option or the system's zone. */
export function withOffset(record: DateRecord, options: ConversionOptions): ExactRecord {
  if (record.offsetSeconds === undefined) {
    return placeIn(record, options.timeZone ?? SYSTEM_ZONE, options);
  }
  return record.secondOfDay === undefined || record.year === undefined
    ? atOffset(record, epochSecondsOf(record), record.offsetSeconds)
    : (record as ExactRecord);
}
