import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryWithClock } from '../../../iso/read/clock.ts';
import {
  createRecord,
  type DateRecord,
  wallSecondsOf,
  wholeDateRefusal,
} from '../../../iso/record/record.ts';
import { tryPlaceIn } from '../../../iso/zone/place.ts';
import type { Draft } from '../grammar/draft.ts';
import { mayBeSpan } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { tryHours } from './day-period.ts';
import { givenZone, tryOffsetOf } from './offset.ts';

/** With no date, an abbreviation has the meaning that it has after all its changes. */
const FAR_FUTURE_SECONDS = 2 ** 32;

/** Adds a draft's time, offset and zone to its date, which may be empty. */
export function tryWithTime(
  date: DateRecord,
  draft: Draft,
  request: Request,
): DateRecord | Refusal {
  const { clock } = draft;
  const hasZone = draft.zoneNames.length + draft.offsets.length > 0;
  if (!clock && !hasZone && !draft.zone) return date;
  if (draft.mayBeSpan) return mayBeSpan(request);
  const hours = clock ? tryHours(request.source, clock) : 0;
  if (isRefusal(hours)) return hours;
  const minutes = clock?.minutes ?? 0;

  const offset = hasZone
    ? tryOffsetOf(draft, wallSecondsAt(date, hours, minutes), request)
    : undefined;
  const offsetSeconds = isRefusal(offset) ? undefined : offset;
  const record = clock
    ? tryWithClock(date, hours, minutes, clock.seconds ?? 0, clock.fraction, offsetSeconds)
    : createRecord(date.source, date.year, date.month, date.day, undefined, 0, offsetSeconds);
  // No option mends a time that does not exist, so that fault comes before the offset's.
  if (isRefusal(record)) return record;
  if (isRefusal(offset)) return offset;

  const zone = draft.zone ?? givenZone(draft, request);
  return zone ? (wholeDateRefusal(record) ?? tryPlaceIn(record, zone, request.options)) : record;
}

function wallSecondsAt(date: DateRecord, hours: number, minutes: number): number {
  if (date.year === undefined || date.day === undefined) return FAR_FUTURE_SECONDS;
  return wallSecondsOf(date) + hours * 3600 + minutes * 60;
}
