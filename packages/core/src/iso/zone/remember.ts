import { createCache } from '../cache/cache.ts';
import type { OffsetAt, ZoneSource } from './source.ts';

/** A zone's changes are learnt a block at a time. A block is 388 days. */
export const BLOCK_SECONDS = 2 ** 25;

/** For each zone: a little over 270 years. */
export const MAX_BLOCKS = 256;

/** An offset, the instant at which it starts, and what came before it in its block. */
interface Period {
  readonly start: number;
  readonly offsetSeconds: number;
  readonly previous: Period | undefined;
}

/** The source's offsets, from memory wherever they are asked for often. */
export function remembering(source: ZoneSource): OffsetAt {
  /** A block's last period, or until it is learnt, how often it has been asked about. */
  const blocks = createCache<number, Period | number>(MAX_BLOCKS);
  return (epochSeconds) => {
    const block = Math.floor(epochSeconds / BLOCK_SECONDS) | 0;
    let known = blocks.get(block) ?? 0;
    if (typeof known === 'number') {
      if (known < source.asksBeforeLearning) {
        blocks.set(block, known + 1);
        return source.offsetAt(epochSeconds);
      }
      known = learn(source, block * BLOCK_SECONDS);
      blocks.set(block, known);
    }
    while (known.previous && epochSeconds < known.start) known = known.previous;
    return known.offsetSeconds;
  };
}

function learn({ offsetAt, nextChange }: ZoneSource, blockStart: number): Period {
  const blockEnd = blockStart + BLOCK_SECONDS;
  let last: Period | undefined;
  let start = blockStart;
  do {
    last = { start, offsetSeconds: offsetAt(start), previous: last };
    start = nextChange(start, blockEnd) ?? blockEnd;
  } while (start < blockEnd);
  return last;
}
