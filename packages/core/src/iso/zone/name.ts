import { createCache } from '../cache/cache.ts';
import { isRefusal, orThrow } from '../errors/refusal.ts';
import { printOffset, readOffset, roundOffset } from '../record/offset.ts';
import { type ExactRecord, epochSecondsOf, SYSTEM_ZONE } from '../record/record.ts';
import { MAX_ZONES, offsetsOf, tryOffsetsOf, trySourceOf } from './offsets.ts';

/** The words of IANA's older names that are not simply capitalised. */
const ODD_WORDS =
  'ACT BajaNorte BajaSur CDT CET CHAT ComodRivadavia CST DeNoronha EasterIsland EDT EET EST GB GMT HST IN LHI McMurdo MDT MET MST NSW NZ PDT PRC PST ROC ROK SU UCT US UTC WET';

const names = /* @__PURE__ */ createCache<string, string>(MAX_ZONES);

/** The one spelling of a record's zone. A record with only an offset has that offset as its zone. */
export function zoneNameOf(record: ExactRecord): string {
  const { zone, offsetSeconds } = record;
  if (zone === SYSTEM_ZONE) return systemZoneName(epochSecondsOf(record));
  if (zone === undefined) return nameOfOffset(offsetSeconds);
  return names.get(zone) ?? names.set(zone, spell(zone));
}

function nameOfOffset(offsetSeconds: number): string {
  return offsetSeconds === 0 ? 'UTC' : printOffset(roundOffset(offsetSeconds));
}

/**
 * A system set up with a bare rule has no name for its zone (`TZ=UTC+3`), or `Intl` gives it one that
 * is not the zone of `Date` (`TZ=GMT+3`, with the sign reversed). Its offset is then the name.
 */
function systemZoneName(epochSeconds: number): string {
  const offsetSeconds = offsetsOf(SYSTEM_ZONE)(epochSeconds);
  const timeZone = globalThis.Intl?.DateTimeFormat?.().resolvedOptions().timeZone ?? '';
  const named = tryOffsetsOf(timeZone);
  // Some engines round the old offsets of `Date` to the minute.
  const agrees = !isRefusal(named) && Math.abs(named(epochSeconds) - offsetSeconds) < 60;
  return agrees ? timeZone : nameOfOffset(offsetSeconds);
}

/**
 * Corrects the case of a name and nothing else, as Temporal does. `Intl` would also swap one name
 * of a zone for another (`Asia/Kolkata` for `Asia/Calcutta`), and differently in each engine.
 */
function spell(zone: string): string {
  if (readOffset(zone) !== undefined) return printOffset(offsetsOf(zone)(0));
  const lower = zone.toLowerCase();
  const resolved = orThrow(trySourceOf(zone)).ownName();
  if (resolved.toLowerCase() === lower) return resolved;
  const oddWords = ODD_WORDS.split(' ');
  return lower.replace(
    /[a-z]+/g,
    (word) =>
      oddWords.find((odd) => odd.toLowerCase() === word) ??
      word.charAt(0).toUpperCase() + word.slice(1),
  );
}
