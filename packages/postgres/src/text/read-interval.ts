import type { DurationString } from '@datebrand/core';
import { parseDuration } from '@datebrand/core/text';
import { isInfinite, refuse, refuseInfinite } from './refuse.ts';

/** A minus, as against the hyphen between the years and months of the `sql_standard` style. */
const MINUS = /(?<!\d)-/;

export function readInterval(text: string): DurationString {
  if (isInfinite(text)) refuseInfinite(text);
  try {
    return parseDuration(text);
  } catch (error) {
    // Every interval is within a duration's limits, so only its signs can be at fault.
    if (!MINUS.test(text)) throw error;
    return refuse(
      'out-of-range',
      text,
      'mixes signs, and a duration has one; justify_interval gives it one, if a month may count as 30 days and a day as 24 hours',
    );
  }
}
