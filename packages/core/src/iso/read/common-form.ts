import { isRefusal, type Refusal } from '../errors/refusal.ts';
import { dateRefusal } from '../record/check.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import type { LocalDateString } from '../record/strings.ts';
import { digitAt, leadingYear, twoDigitsAt } from './digits.ts';

/**
 * The fast path beside `tryAnyForm`: a date, perhaps with `THH:MM:SS`, a fraction and an offset,
 * read by character code. It refuses a day that does not exist. All other text, bad text too, gives
 * `undefined`.
 */
export function tryCommonForm(
  text: string,
  source = text,
  length = text.length,
): DateRecord | Refusal | undefined {
  if ((length !== 10 && length < 19) || text[4] !== '-' || text[7] !== '-') return undefined;
  const year = leadingYear(text);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  if (Math.max(year, month, day) > 9999) return undefined;
  // Every month has the days up to the 28th.
  const refusal =
    month < 1 || month > 12 || day < 1 || day > 28
      ? dateRefusal(source, year, month, day)
      : undefined;
  if (length === 10) return refusal ?? createRecord(source, year, month, day);

  const minuteOfDay = minutesAt(text, 11);
  const seconds = twoDigitsAt(text, 17);
  if (text[10] !== 'T' || text[16] !== ':' || minuteOfDay < 0 || seconds > 59) {
    return undefined;
  }

  let end = length;
  let offsetSeconds: number | undefined;
  const sign = text[length - 6];
  if (text[length - 1] === 'Z') {
    end -= 1;
    offsetSeconds = 0;
  } else if (sign === '+' || sign === '-') {
    end -= 6;
    const size = minutesAt(text, end + 1) * 60;
    if (size < 0) return undefined;
    offsetSeconds = sign === '+' ? size : 0 - size;
  }

  let nanoseconds = 0;
  if (end !== 19) {
    if (end < 21 || end > 29 || text[19] !== '.') return undefined;
    for (let index = 20; index < 29; index++) {
      const digit = index < end ? digitAt(text, index) : 0;
      if (digit > 9) return undefined;
      nanoseconds = nanoseconds * 10 + digit;
    }
  }
  return (
    refusal ??
    createRecord(source, year, month, day, minuteOfDay * 60 + seconds, nanoseconds, offsetSeconds)
  );
}

/** The same, for a fast path of a caller's that leaves every refusal to its general one. */
export function readCommonForm(text: string, length?: number): DateRecord | undefined {
  const record = tryCommonForm(text, text, length);
  return isRefusal(record) ? undefined : record;
}

/** Text in the common form starts with its date as it is printed, so that needs no printing. */
export function tryLeadingDate(text: string): LocalDateString | Refusal | undefined {
  const record = tryCommonForm(text);
  return isRefusal(record) ? record : record && (text.slice(0, 10) as LocalDateString);
}

/** The fast path beside `tryAnyForm` for a time alone: `HH:MM` or `HH:MM:SS`. */
export function readCommonTime(text: string): DateRecord | undefined {
  const hasSeconds = text.length === 8 && text[5] === ':';
  if (!hasSeconds && text.length !== 5) return undefined;
  const minuteOfDay = minutesAt(text, 0);
  const seconds = hasSeconds ? twoDigitsAt(text, 6) : 0;
  return minuteOfDay < 0 || seconds > 59
    ? undefined
    : createRecord(text, undefined, undefined, undefined, minuteOfDay * 60 + seconds);
}

/** Reads `HH:MM` as minutes, or gives -1. */
function minutesAt(text: string, index: number): number {
  const hours = twoDigitsAt(text, index);
  const minutes = twoDigitsAt(text, index + 3);
  return text[index + 2] === ':' && hours < 24 && minutes < 60 ? hours * 60 + minutes : -1;
}
