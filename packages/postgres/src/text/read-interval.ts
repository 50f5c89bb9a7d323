import type { DurationString } from '@datebrand/core';
import { parseDuration } from '@datebrand/core/text';
import { isInfinite, refuse, refuseInfinite } from './refuse.ts';

/** A minus, as against a hyphen between two numbers. */
const MINUS = /(?<!\d)-/;

/** A number, a clock, or the years and months (`1-2`) of the `sql_standard` style, with its sign. */
const AMOUNT = /[+-]?\d[\d:.]*(?:-\d+)?/g;

/** In the `sql_standard` style, the minus of `-3 4:05:06` covers the clock too. */
const ONE_MINUS_FOR_ALL = /^-\d+ \d/;

export function readInterval(text: string): DurationString {
  if (isInfinite(text)) refuseInfinite(text);
  if (MINUS.test(text) && mixesSigns(text)) {
    refuse(
      'out-of-range',
      text,
      'mixes signs, and a duration has one; justify_interval gives it one, if a month may count as 30 days and a day as 24 hours',
    );
  }
  return parseDuration(text);
}

function mixesSigns(text: string): boolean {
  const nonZero = text.match(AMOUNT)?.filter((amount) => /[1-9]/.test(amount)) ?? [];
  const signs = new Set(nonZero.map((amount) => amount.startsWith('-')));
  return signs.size > 1 && !ONE_MINUS_FOR_ALL.test(text);
}
