import { DateStringError } from '@datebrand/core';
import { quoted } from './array.ts';
import { isInfinite, refuse } from './refuse.ts';

/**
 * A `daterange`, `tsrange` or `tstzrange`. A range that holds nothing is the text `'empty'`.
 *
 * @example
 * ```ts
 * const stay: PostgresRange<LocalDateString> = { start: localDate('2024-05-01'), end: null };
 * ```
 */
export interface PostgresRange<T> {
  /** `null` where the range has no start. */
  readonly start: T | null;
  /** `null` where the range has no end. */
  readonly end: T | null;
  /**
   * A square bracket includes that end. Results always have `bounds`; in a parameter it defaults to
   * `[)`.
   */
  readonly bounds?: Bounds | undefined;
}

type Bounds = (typeof BOUNDS)[number];

const BOUNDS = ['[)', '[]', '()', '(]'] as const;

const RANGE = /^([[(])"?([^",]*)"?,"?([^",]*)"?([\])])$/;

/** PostgreSQL shows a `daterange` that holds the last day of 9999 as ending before the next. */
const PAST_THE_LAST_DAY = /,10000-01-01\)$/;

export function readRange<T>(
  text: string,
  read: (text: string) => T,
  keepsInfinity: boolean,
): PostgresRange<T | 'infinity' | '-infinity'> | 'empty' {
  if (text === 'empty') return text;
  const [, opening, startText, endText, closing] =
    RANGE.exec(text.replace(PAST_THE_LAST_DAY, ',9999-12-31]')) ??
    refuse('unreadable', text, 'is not a range');
  if (!keepsInfinity && (startText === 'infinity' || endText === '-infinity')) {
    refuse('out-of-range', text, "holds no finite time; set infinity: 'keep' to read it");
  }
  const readEnd = (end = '') => {
    if (isInfinite(end)) return keepsInfinity ? end : null;
    return end ? read(end) : null;
  };
  const [start, end] = [readEnd(startText), readEnd(endText)];
  const opens = start !== null && opening === '[' ? '[' : '(';
  const closes = end !== null && closing === ']' ? ']' : ')';
  return { start, end, bounds: `${opens}${closes}` };
}

export const isRange = (value: unknown): value is PostgresRange<unknown> =>
  typeof value === 'object' && value !== null && 'start' in value && 'end' in value;

/** Text is taken to be a range's literal already. */
export function writeRange(value: unknown, write: (value: unknown) => string): string {
  if (typeof value === 'string') return value;
  // An end left undefined by mistake must not open the range.
  if (!isRange(value) || value.start === undefined || value.end === undefined) {
    throw new DateStringError(
      'unsupported-input',
      'a range must look like { start: "2024-05-01", end: "2024-06-01" }, with null for an open end',
    );
  }
  const misnamed = Object.entries(value).find(setsBounds);
  if (misnamed) {
    throw new DateStringError(
      'unsupported-input',
      `a range has no key ${JSON.stringify(misnamed[0])}; say which ends it includes with bounds, as in bounds: "[]"`,
    );
  }
  const { start, end, bounds = '[)' } = value;
  if (!BOUNDS.includes(bounds)) {
    throw new DateStringError('unsupported-input', `bounds must be one of ${BOUNDS.join(' ')}`);
  }
  const ends = [start, end].map((end) => (end === null ? '' : quoted(write(end))));
  return `${bounds[0]}${ends.join()}${bounds[1]}`;
}

const SIDE = '(?:start|end|lower|upper)';
const INCLUSION = '(?:inc|(?:in|ex)clu(?:de[ds]?|sive|sivity)|bound(?:s|ary|aries)?)';

/** Names such as `bound`, `includeEnd`, `upper_inc` and `endOpen`, but not a row's `open`. */
const BOUNDS_NAME = /* @__PURE__ */ new RegExp(
  `^(?:is)?(?:${SIDE}?${INCLUSION}${SIDE}?|${SIDE}(?:open|closed)|(?:open|closed)${SIDE})$`,
  'i',
);

/** Whether a key other than `bounds` was meant as that. The rest, such as a row's `id`, are ignored. */
function setsBounds([key, value]: [string, unknown]): boolean {
  if (key === 'bounds' || value === undefined) return false;
  // `[]` alone is more likely a row's empty JSON.
  const isBrackets = value !== '[]' && BOUNDS.includes(value as Bounds);
  return isBrackets || BOUNDS_NAME.test(key.replaceAll('_', ''));
}
