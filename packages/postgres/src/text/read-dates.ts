import {
  type InstantString,
  isLocalDateString,
  type LocalDateString,
  type LocalDateTimeString,
  type LocalTimeString,
  type OffsetDateTimeString,
  toInstantString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toOffsetDateTimeString,
} from '@datebrand/core';
import { isInfinite, refuse, refuseInfinite } from './refuse.ts';

const IN_UTC = { timeZone: 'UTC' };

/** The ISO DateStyle, which is ISO 8601 but for its eras and long years. */
const ISO_STYLE = /^(\d{4,7})(-\d\d-\d\d[\d T:.+-]{0,26}?)( BC)?$/;

/** The Gregorian calendar repeats after this many years. */
const CYCLE_YEARS = 400;

export function readDate(text: string): LocalDateString {
  return isLocalDateString(text) ? text : readAnyYear(text, toLocalDateString);
}

export function readTime(text: string): LocalTimeString {
  if (text.startsWith('24')) refuse('out-of-range', text, 'is past the last time of a day');
  return toLocalTimeString(text);
}

export function readTimestamp(text: string): LocalDateTimeString {
  return hasPlainYear(text)
    ? toLocalDateTimeString(text)
    : readAnyYear(text, toLocalDateTimeString);
}

export function readTimestamptz(text: string): OffsetDateTimeString {
  return hasPlainYear(text) ? inUtc(text) : readAnyYear(text, inUtc);
}

export function readInstant(text: string): InstantString {
  return toInstantString(hasPlainYear(text) ? text : readTimestamptz(text), IN_UTC);
}

const inUtc = (text: string) => toOffsetDateTimeString(text, IN_UTC);

/** No other DateStyle has a hyphen there. */
const hasPlainYear = (text: string) => text[4] === '-' && text[text.length - 1] !== 'C';

/**
 * Reads 1 BC as year 0000, and refuses what no string holds. A connection's zone can show a moment
 * of 9999 in 10000, so the text is converted in a like year first, and the result's year is judged.
 */
function readAnyYear<T extends string>(text: string, convert: (text: string) => T): T {
  if (isInfinite(text)) refuseInfinite(text);
  const [, digits, rest, isBC] =
    ISO_STYLE.exec(text) ??
    refuse('unreadable', text, "is not in the ISO DateStyle; set datestyle = 'ISO'");
  const shownYear = isBC ? 1 - Number(digits) : Number(digits);
  const likeYear = 2000 + (shownYear % CYCLE_YEARS);
  const converted = convert(`${likeYear}${rest}`);
  const year = shownYear + Number(converted.slice(0, 4)) - likeYear;
  if (year < 0 || year > 9999) refuse('out-of-range', text, 'is outside the years 0000 to 9999');
  return convert(String(year).padStart(4, '0') + converted.slice(4));
}
