import { orThrow, type Refusal, refuse } from '../errors/refusal.ts';
import { type ExactRecord, outsideYears, type Zone } from '../record/record.ts';
import { tryInZone } from '../zone/place.ts';

/** A little past the year 9999. It keeps the arithmetic exact; the printer checks the very year. */
export const MAX_MILLISECONDS = 2.6e14;

export function tryEpoch(source: number, zone: Zone): ExactRecord | Refusal {
  if (!Number.isFinite(source)) return notFinite(source);
  const epochMilliseconds = Math.floor(source);
  if (Math.abs(epochMilliseconds) > MAX_MILLISECONDS) return outsideYears(source);
  const epochSeconds = Math.floor(epochMilliseconds / 1000);
  const nanoseconds = ((epochMilliseconds - epochSeconds * 1000) * 1e6) | 0;
  return tryInZone({ source, nanoseconds }, epochSeconds, zone);
}

export const readEpoch = (source: number, zone: Zone) => orThrow(tryEpoch(source, zone));

export function notFinite(source: number): Refusal {
  return refuse(source, 'invalid-value', 'is not a date or time');
}
