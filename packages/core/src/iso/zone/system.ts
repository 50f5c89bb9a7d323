// The system's zone can change while a program runs, and asking `Intl` for it each time is slow, so
// its offsets come from `Date`. Only the constructor is exact: V8's getters go through a cache that
// misses changes under 19 days apart, such as Recife's in 2000.

import { SECONDS_PER_DAY } from '../gregorian/days.ts';

/** The offset that `Date` reads a wall clock with: the earlier one, where it is skipped or repeated. */
function systemOffsetNear(wallSeconds: number): number {
  return (wallSeconds - +new Date(1970, 0, 1, 0, 0, wallSeconds) / 1000) | 0;
}

export function systemOffsetAt(epochSeconds: number): number {
  const before = systemOffsetNear(epochSeconds - SECONDS_PER_DAY);
  const after = systemOffsetNear(epochSeconds + SECONDS_PER_DAY);
  // `Date` turns to the new offset at the wall clock that the greater offset shows at the change.
  return before === after ? before : systemOffsetNear(epochSeconds + Math.max(before, after));
}

const LONG_AGO = /* @__PURE__ */ new Date(-1e13);

/**
 * Tells most zones apart at almost no cost. Before standard time each kept its own city's, to the
 * second, and an engine works out a `Date`'s fields again only when the zone changes.
 */
export function systemZoneMark(): number {
  return LONG_AGO.getMinutes() * 60 + LONG_AGO.getSeconds();
}
