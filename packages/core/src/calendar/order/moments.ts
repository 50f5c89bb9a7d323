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

/**
 * A stable sort. Engines sort a list that is nearly in order in about one pass, so a rough pass
 * first makes the whole twice as quick. Where values bunch up, it costs little and gains nothing.
 */
export function sortMoments<T extends Moment<unknown>>(moments: readonly T[]): T[] {
  return roughlySorted(moments).sort(compareMoments);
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
