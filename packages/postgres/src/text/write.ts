import {
  DateStringError,
  isDurationString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toOffsetDateTimeString,
} from '@datebrand/core';

/** PostgreSQL reads no zone in brackets, and no offset of 16 hours or more. */
const ZONE_OR_FAR_OFFSET = /^\d{4}-\d\d-\d\dT.*(?:\]|[+-](?:1[6-9]|2\d):\d\d)$/;

/** Year 0000, or a time with more digits than microseconds. */
const YEAR_OR_DIGITS = /^(?:0000-\d\d-|[\dT:-]+:\d\d\.\d{7})/;

/** A duration that is negative, or has too many digits after its point or before it. */
const SIGN_OR_DIGITS = /^(?:-P[\dT]|P\w+(?:\.\d{7}|\d{9}\.))/;

/** Whether text may be a date string that PostgreSQL would refuse or round as it stands. */
export const needsRewriting = (text: string): boolean =>
  YEAR_OR_DIGITS.test(text) || SIGN_OR_DIGITS.test(text) || ZONE_OR_FAR_OFFSET.test(text);

/** PostgreSQL rounds, which takes the last nanosecond of a day into the next. */
const cutToMicroseconds = (text: string) => text.replace(/(\.\d{6})\d+/, '$1');

/** Other text, such as `now` or `infinity`, is PostgreSQL's to read, and passes unchanged. */
function writer(convert: (text: string) => string): (value: unknown) => string {
  return (value) => {
    const text = textOf(value);
    if (!needsRewriting(text)) return text;
    const plain = cutToMicroseconds(ZONE_OR_FAR_OFFSET.test(text) ? convert(text) : text);
    return plain.startsWith('0000-') ? `0001${plain.slice(4)} BC` : plain;
  };
}

/** Takes a `Date` and epoch milliseconds as postgres.js and PGlite do by themselves. */
function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'number' && Number.isFinite(value)
    ? new Date(value).toISOString()
    : singleText(value);
}

/** As text, an array of one date would pass for that date. */
function singleText(value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  throw new DateStringError(
    'unsupported-input',
    'this parameter takes one value, not an array; cast it as in $1::date[], or for sql.array in postgres.js 3, use withArrayTypes',
  );
}

export const writeDate = /* @__PURE__ */ writer(toLocalDateString);
export const writeTime = /* @__PURE__ */ writer(toLocalTimeString);
export const writeTimestamp = /* @__PURE__ */ writer(toLocalDateTimeString);
export const writeTimestamptz = /* @__PURE__ */ writer((text) =>
  toOffsetDateTimeString(text, { timeZone: 'UTC' }),
);

/** PostgreSQL wants a sign on each amount, where ISO 8601 has one before them all. */
export function writeInterval(value: unknown): string {
  const text = singleText(value);
  if (!isDurationString(text)) return text;
  // It reads an amount as a double, which has no room for a fraction beside nine digits or more.
  const cut = cutToMicroseconds(text).replace(/(\d{9})\./, '$1S0.');
  return cut.startsWith('-') ? cut.slice(1).replace(/[\d.]+/g, '-$&') : cut;
}
