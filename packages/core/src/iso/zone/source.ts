/** A zone's rules: its offset in seconds at an instant. */
export type OffsetAt = (epochSeconds: number) => number;

/** Where the rules of one zone come from: Temporal, `Intl`, or `Date` for the system's zone. */
export interface ZoneSource {
  readonly offsetAt: OffsetAt;
  /** The first instant after `from` with a new offset. It need not look beyond `until`. */
  readonly nextChange: (from: number, until: number) => number | undefined;
  /** How many single offsets to ask for within a year before it pays to find all its changes. */
  readonly asksBeforeLearning: number;
}

/** A source for a zone that has a name. */
export interface NamedZoneSource extends ZoneSource {
  /** What the source calls the zone, which may be another of its names. */
  readonly ownName: () => string;
}

/**
 * Three days. No zone has changed its offset twice in under six (a test holds this against the
 * runtime's data), so two probes that agree have no change between them.
 */
export const PROBE_SECONDS = 2 ** 18;

/** Makes a source of rules that tell only offsets. It finds their changes by probing. */
export function probingSource(offsetAt: OffsetAt): ZoneSource {
  function nextChange(from: number, until: number): number | undefined {
    const offset = offsetAt(from);
    let same = from;
    while (same < until && offsetAt(same + PROBE_SECONDS) === offset) same += PROBE_SECONDS;
    if (same >= until) return undefined;
    for (let step = PROBE_SECONDS / 2; step >= 1; step /= 2) {
      if (offsetAt(same + step) === offset) same += step;
    }
    return same + 1;
  }
  // A year takes about 170 probes, which a program that visits each year only a few times is spared.
  return { offsetAt, nextChange, asksBeforeLearning: 32 };
}
