// For work on many values: each is read once, into numbers that are quick to compare.

import { epochSecondsOf } from '../../iso/record/record.ts';
import type { Value } from '../value/value.ts';

/** A place on the timeline, and what is there. */
export interface Moment<Item> {
  readonly seconds: number;
  readonly nanoseconds: number;
  readonly item: Item;
}

export function momentOf<Item>({ record }: Value, item: Item): Moment<Item> {
  return { seconds: epochSecondsOf(record), nanoseconds: record.nanoseconds, item };
}

export function compareMoments(a: Moment<unknown>, b: Moment<unknown>): number {
  return a.seconds - b.seconds || a.nanoseconds - b.nanoseconds;
}

/** How far an insertion sort may move a moment before the engine's sort is the better one. */
const MAX_MOVE = 32;

/**
 * A stable bucket sort, several times as quick as the engine's on values that are spread out. A
 * rough pass leaves each moment near its place, and an insertion sort finishes. Where values bunch
 * up, the engine's sort takes over, so the time is never worse than n log n.
 */
export function sortMoments<T extends Moment<unknown>>(moments: readonly T[]): T[] {
  const sorted = roughlySorted(moments);
  for (let index = 1; index < sorted.length; index++) {
    const moment = sorted[index] as T;
    let place = index;
    while (place > 0 && compareMoments(sorted[place - 1] as T, moment) > 0) {
      sorted[place] = sorted[place - 1] as T;
      place--;
    }
    sorted[place] = moment;
    if (index - place > MAX_MOVE) return sorted.sort(compareMoments);
  }
  return sorted;
}

/** A counting sort, into as many equal stretches of time as there are moments. */
function roughlySorted<T extends Moment<unknown>>(moments: readonly T[]): T[] {
  const earliest = moments.reduce((least, { seconds }) => Math.min(least, seconds), Infinity);
  const latest = moments.reduce((most, { seconds }) => Math.max(most, seconds), -Infinity);
  const width = Math.ceil((latest - earliest + 1) / moments.length);
  const bucketOf = ({ seconds }: T) => Math.floor((seconds - earliest) / width);

  const sizes = new Uint32Array(moments.length);
  for (const moment of moments) (sizes[bucketOf(moment)] as number)++;
  let total = 0;
  const nextPlaces = sizes.map((size) => {
    total += size;
    return total - size;
  });
  const sorted = [...moments];
  for (const moment of moments) sorted[(nextPlaces[bucketOf(moment)] as number)++] = moment;
  return sorted;
}
