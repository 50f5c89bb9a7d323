import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import { roundOffset } from '../record/offset.ts';
import { type ExactRecord, yearRefusal } from '../record/record.ts';
import type { ZonedDateTimeString } from '../record/strings.ts';
import { zoneNameOf } from '../zone/name.ts';
import { tryMoveTo } from '../zone/place.ts';
import { type Placed, textWithOffset, tryWholeMinuteOffset } from './print.ts';

/**
 * As in Temporal, an offset with seconds is rounded and the wall clock is not: the zone gives the
 * seconds back. The offset is looked up afresh, since a library's zone data may not be `Intl`'s, and
 * the string must pass its guard.
 */
export function tryPrintZonedDateTime(record: Placed): ZonedDateTimeString | Refusal {
  const shown =
    isRefusal(record) || record.zone !== undefined ? record : tryWholeMinuteOffset(record);
  if (isRefusal(shown)) return shown;
  const placed = tryMoveTo(shown, typeof shown.zone === 'string' ? shown.zone : zoneNameOf(shown));
  return isRefusal(placed) ? placed : tryPrintPlaced(placed);
}

// Values come in runs of one zone.
let lastZone: unknown;
let brackets = '';

/** Prints a record that the core itself has placed in a named zone. */
export function tryPrintPlaced(record: ExactRecord): ZonedDateTimeString | Refusal {
  if (record.zone !== lastZone) {
    brackets = `[${zoneNameOf(record)}]`;
    lastZone = record.zone;
  }
  const text = textWithOffset(record, roundOffset(record.offsetSeconds)) + brackets;
  return yearRefusal(record) ?? (text as ZonedDateTimeString);
}

export const printZonedDateTime = (record: ExactRecord) => orThrow(tryPrintZonedDateTime(record));
