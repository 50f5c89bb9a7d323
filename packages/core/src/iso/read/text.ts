import { lengthRefusal } from '../errors/checks.ts';
import { isRefusal, type Refusal } from '../errors/refusal.ts';
import type { ConversionOptions } from '../record/options.ts';
import { type DateRecord, wholeDateRefusal } from '../record/record.ts';
import { tryPlaceIn } from '../zone/place.ts';
import { tryAnyForm, unreadable } from './any-form.ts';
import type { BareReader } from './bare-digits.ts';
import { readCommonTime, tryCommonForm } from './common-form.ts';
import { endsInBracket, readCommonZoned } from './common-zoned.ts';

/**
 * The one reader of ISO 8601 dates and times: the fast paths, then the general one. A zone in
 * brackets is applied here, so the record agrees with its zone.
 */
export function tryText(
  text: string,
  options: ConversionOptions,
  readBare?: BareReader,
): DateRecord | Refusal {
  // The zoned path keeps the written offset, which this option says to ignore.
  const isZoned = endsInBracket(text) && options.offset !== 'ignore';
  const common = isZoned ? readCommonZoned(text) : (tryCommonForm(text) ?? readCommonTime(text));
  return common ?? lengthRefusal(text) ?? tryAnyText(text, options, readBare);
}

// RFC 9557's brackets: perhaps a zone, then annotations. Only the calendar may be critical (`!`), and
// only if no second one contests it.
const ZONE = /^\[!?([\w/:+-]+)]/;
const ANNOTATIONS = /^(?:\[(?:!u-ca|[a-z_][\w-]*)=[\w-]+])*$/;
const CONTESTED_CALENDAR = /!u-ca=.*u-ca=|\[u-ca=.*!u-ca/;

export function tryAnyText(
  text: string,
  options: ConversionOptions,
  readBare?: BareReader,
): DateRecord | Refusal {
  const trimmed = text.trim();
  const bracket = trimmed.indexOf('[');
  if (bracket < 0) return tryBody(trimmed, text, readBare);

  const body = trimmed.slice(0, bracket);
  const [zoneInBrackets = '', zone] = ZONE.exec(trimmed.slice(bracket)) ?? [];
  const annotations = trimmed.slice(bracket + zoneInBrackets.length);
  const isSound = ANNOTATIONS.test(annotations) && !CONTESTED_CALENDAR.test(annotations);
  if (!isSound) return unreadable(text);

  const record = tryCommonForm(text, body.length) ?? tryBody(body, text, readBare);
  if (!zone || isRefusal(record)) return record;
  // `Z` gives an instant and leaves the wall clock to the zone.
  if (/Z$/i.test(body)) return tryPlaceIn(record, zone, { offset: 'use' });
  // With no date to place, the zone is only carried along, as a time's offset is.
  return wholeDateRefusal(record) ? { ...record, zone } : tryPlaceIn(record, zone, options);
}

function tryBody(body: string, source: string, readBare?: BareReader): DateRecord | Refusal {
  return readBare?.(body, source) ?? tryAnyForm(body, source);
}
