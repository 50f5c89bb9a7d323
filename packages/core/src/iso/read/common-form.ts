import { isRefusal, type Refusal } from '../errors/refusal.ts';
import { COLON, DASH, DOT, PLUS, SPACE, T, Z } from '../record/characters.ts';
import { dateRefusal } from '../record/check.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import type { LocalDateString } from '../record/strings.ts';
import { digitAt, twoDigitsAt, yearAt } from './digits.ts';

/**
 * The fast path beside `tryAnyForm`: a date, perhaps with `HH:MM:SS`, a fraction and an offset, as
 * JSON and SQL have them. It reads the first `length` characters by their codes, and refuses a day
 * that does not exist. All other text, bad text too, gives `undefined`.
 */
export function tryCommonForm(
  text: string,
  length = text.length,
): DateRecord | Refusal | undefined {
  if (length !== 10 && length < 19) return undefined;
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return undefined;
  const year = yearAt(text, 0);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  if (Math.max(year, month, day) > 9999) return undefined;
  // Every month has the days up to the 28th.
  const refusal =
    month < 1 || month > 12 || day < 1 || day > 28
      ? dateRefusal(text, year, month, day)
      : undefined;
  if (length === 10) return refusal ?? createRecord(text, year, month, day);

  const clock = clockAt(text, 11);
  const seconds = twoDigitsAt(text, 17);
  const timeMark = text.charCodeAt(10);
  if ((timeMark !== T && timeMark !== SPACE) || text.charCodeAt(16) !== COLON) return undefined;
  if (clock < 0 || seconds > 59) return undefined;

  let index = 19;
  let nanoseconds = 0;
  if (length > 20 && text.charCodeAt(index) === DOT) {
    for (let place = 1e8; ++index < length && place > 0; place = (place / 10) | 0) {
      const digit = digitAt(text, index);
      if (digit > 9) break;
      nanoseconds += digit * place;
    }
    if (index === 20) return undefined;
  }

  let offsetSeconds: number | undefined;
  if (index < length) {
    const mark = text.charCodeAt(index);
    const isUtc = mark === Z && index + 1 === length;
    const hasSign = mark === PLUS || mark === DASH;
    const size = hasSign ? offsetSizeAt(text, index + 1, length) : isUtc ? 0 : -1;
    if (size < 0) return undefined;
    offsetSeconds = mark === DASH ? 0 - size : size;
  }
  return (
    refusal ?? createRecord(text, year, month, day, clock + seconds, nanoseconds, offsetSeconds)
  );
}

/** The same, for a fast path of a caller's that leaves every refusal to its general one. */
export function readCommonForm(text: string, length?: number): DateRecord | undefined {
  const record = tryCommonForm(text, length);
  return isRefusal(record) ? undefined : record;
}

/** Text in the common form starts with its date as the printer would write it. */
export function tryLeadingDate(text: string): LocalDateString | Refusal | undefined {
  const record = tryCommonForm(text);
  return isRefusal(record) ? record : record && (text.slice(0, 10) as LocalDateString);
}

/** The fast path beside `tryAnyForm` for a time alone: `HH:MM` or `HH:MM:SS`. */
export function readCommonTime(text: string): DateRecord | undefined {
  const hasSeconds = text.length === 8 && text.charCodeAt(5) === COLON;
  if (!hasSeconds && text.length !== 5) return undefined;
  const clock = clockAt(text, 0);
  const seconds = hasSeconds ? twoDigitsAt(text, 6) : 0;
  return clock < 0 || seconds > 59
    ? undefined
    : createRecord(text, undefined, undefined, undefined, clock + seconds);
}

/** Reads `HH:MM` as seconds, or gives -1. */
function clockAt(text: string, index: number): number {
  const hours = twoDigitsAt(text, index);
  const minutes = twoDigitsAt(text, index + 3);
  const isClock = text.charCodeAt(index + 2) === COLON && hours < 24 && minutes < 60;
  return isClock ? hours * 3600 + minutes * 60 : -1;
}

/** Reads `HH:MM` or `HH` as seconds if it ends at `end`, or gives -1. */
function offsetSizeAt(text: string, index: number, end: number): number {
  if (end - index === 5) return clockAt(text, index);
  return end - index === 2 && twoDigitsAt(text, index) < 24 ? twoDigitsAt(text, index) * 3600 : -1;
}
