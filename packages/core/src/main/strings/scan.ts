// The extended form, as the guards check it. A date alone is quickest to read by character code;
// past that length, a regular expression is quicker.

import { monthLength } from '../../iso/gregorian/days.ts';
import { twoDigitsAt, yearAt } from '../../iso/read/digits.ts';

const DATE = /\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/;
const HOURS_AND_MINUTES = /(?:[01]\d|2[0-3]):[0-5]\d/;
const ANY_SECONDS = /(?::[0-5]\d(?:\.\d{1,9})?)?/;
const ANY_OFFSET = /(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?/;

const whole = (...parts: RegExp[]) => new RegExp(`^${parts.map((part) => part.source).join('')}$`);

export const TIME = /* @__PURE__ */ whole(HOURS_AND_MINUTES, ANY_SECONDS);
const DATE_TIME = /* @__PURE__ */ whole(DATE, /T/, HOURS_AND_MINUTES, ANY_SECONDS, ANY_OFFSET);

/** Whether `MM-DD` at `index` is a day of `year`. */
export function isMonthDayAt(text: string, index: number, year: number): boolean {
  const month = twoDigitsAt(text, index);
  const day = twoDigitsAt(text, index + 3);
  return (
    text[index + 2] === '-' && month > 0 && month < 13 && day > 0 && day <= monthLength(year, month)
  );
}

/** Whether the text starts with a real `YYYY-MM-DD`. */
export function startsWithDate(text: string): boolean {
  const year = yearAt(text, 0);
  return year <= 9999 && text[4] === '-' && isMonthDayAt(text, 5, year);
}

/** Whether a value is a real date, `T` and a time, with or without an offset. */
export function isDateTime(value: unknown): value is string {
  // Every month has the days up to the 28th.
  return (
    typeof value === 'string' &&
    DATE_TIME.test(value) &&
    (twoDigitsAt(value, 8) <= 28 || startsWithDate(value))
  );
}

/** Whether text that passes `isDateTime` ends in `Z` or `±HH:MM`. */
export function hasOffset(dateTime: string): boolean {
  const sign = dateTime[dateTime.length - 6];
  return sign === '+' || sign === '-' || dateTime[dateTime.length - 1] === 'Z';
}
