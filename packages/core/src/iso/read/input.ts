import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import type { ConversionOptions } from '../record/options.ts';
import { type DateRecord, SYSTEM_ZONE, type Zone } from '../record/record.ts';
import { tryMoveTo } from '../zone/place.ts';
import type { BareReader } from './bare-digits.ts';
import { tryEpoch } from './epoch.ts';
import { tryFields } from './fields.ts';
import { Recognised } from './recognised.ts';
import { tryText } from './text.ts';
import { isFields, unsupported } from './unsupported.ts';

/**
 * Reads anything that a conversion takes. An instant is moved to the `timeZone` option; one with no
 * wall clock of its own is otherwise shown in `defaultZone`. A local value stays as it is.
 */
export function tryInput(
  input: unknown,
  options: ConversionOptions,
  defaultZone: Zone = SYSTEM_ZONE,
  readBare?: BareReader,
): DateRecord | Refusal {
  const { timeZone } = options;
  if (typeof input === 'number') return tryEpoch(input, timeZone ?? defaultZone);
  const record =
    typeof input === 'string'
      ? tryText(input, options, readBare)
      : tryObject(input, options, timeZone ?? defaultZone);
  if (timeZone === undefined || isRefusal(record)) return record;
  const isLocal = record.offsetSeconds === undefined && record.zone === undefined;
  return isLocal ? record : tryMoveTo(record, timeZone);
}

function tryObject(input: unknown, options: ConversionOptions, zone: Zone): DateRecord | Refusal {
  if (input instanceof Recognised) return input.read(input, zone);
  return isFields(input) ? tryFields(input, options) : unsupported(input);
}

export function readInput(input: unknown, options: ConversionOptions, zone?: Zone): DateRecord {
  return orThrow(tryInput(input, options, zone));
}
