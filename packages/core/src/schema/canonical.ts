// Most input is already spelt as a conversion would print it, and need not be read and printed again.
// Each function here may miss such text, and never passes any other.

import { durationOf } from '../iso/read/common-duration.ts';
import type {
  DurationString,
  LocalDateTimeString,
  LocalTimeString,
  OffsetDateTimeString,
} from '../iso/record/strings.ts';
import {
  isLocalDateTimeString,
  isLocalTimeString,
  isOffsetDateTimeString,
} from '../main/strings/guards.ts';

const CLOCK_START = 11; // After `YYYY-MM-DDT`.

/** Whole amounts with no zero in front. Nine digits are within the limits of every unit. */
const AMOUNTS = /* @__PURE__ */ durationOf('[1-9]\\d{0,8}');

/** Whether a clock has seconds, and either no fraction or groups of three digits, the last not 0. */
function isCanonicalClock(text: string, start: number, end: number): boolean {
  const length = end - start;
  if (length === 'HH:MM:SS'.length) return true;
  return length % 3 === 0 && !text.endsWith('000', end);
}

export function isCanonicalTime(text: string): text is LocalTimeString {
  return isLocalTimeString(text) && isCanonicalClock(text, 0, text.length);
}

export function isCanonicalDateTime(text: string): text is LocalDateTimeString {
  return isLocalDateTimeString(text) && isCanonicalClock(text, CLOCK_START, text.length);
}

export function isCanonicalWithOffset(text: string): text is OffsetDateTimeString {
  if (!isOffsetDateTimeString(text)) return false;
  const end = text.length;
  if (text[end - 1] === 'Z') return isCanonicalClock(text, CLOCK_START, end - 1);
  // A zero offset is printed as `Z`.
  if (text[end - 4] === '0' && text.endsWith('00:00')) return false;
  return isCanonicalClock(text, CLOCK_START, end - '+00:00'.length);
}

export function isCanonicalDuration(text: string): text is DurationString {
  return AMOUNTS.test(text);
}
