import { createCache } from '../cache/cache.ts';
import { lengthRefusal } from '../errors/checks.ts';
import { isRefusal, orThrow, type Refusal } from '../errors/refusal.ts';
import { tryOffset } from '../record/offset.ts';
import { SYSTEM_ZONE, type Zone } from '../record/record.ts';
import { tryIntlSource, unknownZone } from './intl-source.ts';
import { remembering } from './remember.ts';
import { type NamedZoneSource, type OffsetAt, probingSource } from './source.ts';
import { systemOffsetAt, systemZoneMark } from './system.ts';
import { temporalSource } from './temporal-source.ts';

/** More than IANA has names. */
export const MAX_ZONES = 1024;

/** ICU knows names that IANA does not, and they mislead: its `BST` is in Bangladesh. */
const NOT_IANA = /^(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[a-z]{3}$|^SystemV/i;

/** By name, or for the system's zone by its mark. */
const zones = /* @__PURE__ */ createCache<string | number, OffsetAt>(MAX_ZONES);

export function tryOffsetsOf(zone: Zone): OffsetAt | Refusal {
  return zone === SYSTEM_ZONE ? systemOffsets : (zones.get(zone) ?? tryLoadZone(zone));
}

export function offsetsOf(zone: Zone): OffsetAt {
  return orThrow(tryOffsetsOf(zone));
}

export function trySourceOf(name: string): NamedZoneSource | Refusal {
  return NOT_IANA.test(name) ? unknownZone(name) : (temporalSource(name) ?? tryIntlSource(name));
}

function tryLoadZone(name: string): OffsetAt | Refusal {
  const fixed = lengthRefusal(name) ?? (name === 'UTC' ? 0 : tryOffset(name));
  if (isRefusal(fixed)) return fixed;
  if (fixed !== undefined && fixed % 60 === 0) return zones.set(name, () => fixed);
  const source = trySourceOf(name);
  return isRefusal(source) ? source : zones.set(name, remembering(source));
}

/** Two zones may share a mark, so a remembered offset counts only if one getter agrees with it. */
function systemOffsets(epochSeconds: number): number {
  const mark = systemZoneMark();
  const offsetAt = zones.get(mark) ?? zones.set(mark, remembering(probingSource(systemOffsetAt)));
  const remembered = offsetAt(epochSeconds);
  const isConfirmed = new Date(epochSeconds * 1000).getTimezoneOffset() * -60 === remembered;
  return isConfirmed ? remembered : systemOffsetAt(epochSeconds);
}
