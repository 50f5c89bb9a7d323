import { createCache } from '../cache/cache.ts';
import { lengthRefusal } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { isRefusal, orThrow, Refusal } from '../errors/refusal.ts';
import { tryOffset } from '../record/offset.ts';
import { SYSTEM_ZONE, type Zone } from '../record/record.ts';
import { systemOffsetAt, systemZoneMark } from './system.ts';

/** A zone's rules: its offset in seconds at an instant. */
export type OffsetAt = (epochSeconds: number) => number;

/**
 * A day and a half. No zone has changed its offset twice within that time (a test holds this against
 * the runtime's data), so a span whose ends agree has one offset throughout.
 */
export const SPAN_SECONDS = 2 ** 17;

/** More than IANA has names. */
export const MAX_ZONES = 1024;
const MAX_SPANS = 16_384;

/** ICU knows names that IANA does not, and they mislead: its `BST` is in Bangladesh. */
const NOT_IANA = /^(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[a-z]{3}$|^SystemV/i;

const zones = /* @__PURE__ */ createCache<string | number, OffsetAt>(MAX_ZONES);

export function tryOffsetsOf(zone: Zone): OffsetAt | Refusal {
  return zone === SYSTEM_ZONE ? systemOffsets : (zones.get(zone) ?? tryLoadZone(zone));
}

export function offsetsOf(zone: Zone): OffsetAt {
  return orThrow(tryOffsetsOf(zone));
}

/** Two zones may share a mark, so a remembered offset counts only if one getter agrees with it. */
function systemOffsets(epochSeconds: number): number {
  const mark = systemZoneMark();
  const remembered = (zones.get(mark) ?? zones.set(mark, bySpans(systemOffsetAt)))(epochSeconds);
  const isConfirmed = new Date(epochSeconds * 1000).getTimezoneOffset() * -60 === remembered;
  return isConfirmed ? remembered : systemOffsetAt(epochSeconds);
}

function tryLoadZone(name: string): OffsetAt | Refusal {
  const fixed = lengthRefusal(name) ?? (name === 'UTC' ? 0 : tryOffset(name));
  if (isRefusal(fixed)) return fixed;
  if (fixed !== undefined && fixed % 60 === 0) return zones.set(name, () => fixed);

  const formatter = tryFormatterFor(name);
  if (isRefusal(formatter)) return formatter;
  const ask: OffsetAt = (epochSeconds) =>
    (tryOffset(`${formatter.format(epochSeconds * 1000).split('GMT')[1]}`) ?? 0) as number;
  return zones.set(name, bySpans(ask));
}

/** The same rules, asked only once about each span. A span with a change is halved until it has none. */
function bySpans(ask: OffsetAt, length = SPAN_SECONDS): OffsetAt {
  const spans = createCache<number, number | OffsetAt>(MAX_SPANS);
  return (epochSeconds) => {
    const span = Math.floor(epochSeconds / length);
    let known = spans.get(span);
    if (known === undefined) {
      known = ask(span * length);
      if (known !== ask(span * length + length - 1)) known = bySpans(ask, length / 2);
      spans.set(span, known);
    }
    return typeof known === 'number' ? known : known(epochSeconds);
  };
}

/** A formatter whose output ends in the zone's offset, such as `GMT-05:50:36`. */
export function tryFormatterFor(timeZone: string): Intl.DateTimeFormat | Refusal {
  try {
    if (!NOT_IANA.test(timeZone)) {
      return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    }
  } catch {
    // `Intl` does not know the zone either.
  }
  return new Refusal(
    'unknown-time-zone',
    () => `${quote(timeZone)} is not a known time zone; use an IANA name, UTC or ±HH:MM`,
  );
}
