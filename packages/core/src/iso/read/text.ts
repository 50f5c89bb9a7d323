import { lengthRefusal } from '../errors/checks.ts';
import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import { type ConversionOptions, NO_OPTIONS } from '../record/options.ts';
import { type DateRecord, isInRange, wholeDateRefusal } from '../record/record.ts';
import { tryPlaceIn } from '../zone/place.ts';
import { tryAnyForm } from './any-form.ts';
import { tryCommonForm } from './common-form.ts';

/**
 * RFC 9557: a zone in brackets, then annotations. Only the calendar may be critical, and only if no
 * second one contests it.
 */
const ANNOTATED =
  /^([^[]*)(?:\[!?([\w/:+-]+)])?(?:\[(?:!u-ca(?!.*u-ca=)|(?!u-ca=.*!u-ca)[a-z_][\w-]*)=[\w-]+])*$/;

/** Reads ISO 8601 text. A zone in brackets is applied here, so the record agrees with its zone. */
export function tryText(text: string, options: ConversionOptions): DateRecord | Refusal {
  return tryCommonForm(text) ?? lengthRefusal(text) ?? tryAnnotated(text, options);
}

export function readText(text: string, options: ConversionOptions): DateRecord {
  return orThrow(tryText(text, options));
}

export function isDateText(text: string): boolean {
  const record = tryText(text, NO_OPTIONS);
  return !isRefusal(record) && isInRange(record);
}

function tryAnnotated(text: string, options: ConversionOptions): DateRecord | Refusal {
  const [, body = '', zone] = ANNOTATED.exec(text.trim()) ?? [];
  const record = tryCommonForm(text, body.length) ?? tryAnyForm(body, text);
  if (!zone || isRefusal(record)) return record;
  const refusal = wholeDateRefusal(record);
  // `Z` gives an instant and leaves the wall clock to the zone.
  if (/Z$/i.test(body)) return refusal ?? tryPlaceIn(record, zone, { offset: 'use' });
  // With no date to place, the zone is only carried along, as a time's offset is.
  return refusal ? { ...record, zone } : tryPlaceIn(record, zone, options);
}
