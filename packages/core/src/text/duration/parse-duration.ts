import { lengthRefusal } from '../../iso/errors/checks.ts';
import { isRefusal, type Refusal, refuse, throwing } from '../../iso/errors/refusal.ts';
import { printDuration } from '../../iso/print/duration.ts';
import { isDurationText, tryDurationText } from '../../iso/read/duration-text.ts';
import type { DurationRecord } from '../../iso/record/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { DurationString } from '../../iso/record/strings.ts';
import { trySum } from './amounts.ts';
import { readClockWithUnit, tryClock, trySqlStandard, tryTimeSpan } from './clocks.ts';
import { readCommonInterval } from './common-interval.ts';
import { tryWords } from './words.ts';

/**
 * Reads a duration in ISO 8601, in English units, as a clock with seconds, or as PostgreSQL and
 * .NET print one. Units stay as they are given.
 *
 * @example
 * ```ts
 * parseDuration('1h 30m'); // => 'PT1H30M'
 * parseDuration('90 minutes'); // => 'PT90M'
 * parseDuration('3 days 04:05:06'); // => 'P3DT4H5M6S'
 * parseDuration('1:30'); // throws ambiguous
 * ```
 */
export const parseDuration: (text: string) => DurationString = /* @__PURE__ */ throwing(
  (text, ...extra: unknown[]) => {
    checkNoExtra(
      'parseDuration',
      extra,
      'write the unit in the text, and use roundDuration to change units',
    );
    if (typeof text !== 'string') {
      return refuse(text, 'unsupported-input', 'is not text such as "1h 30m"');
    }
    const duration =
      lengthRefusal(text) ??
      readCommonInterval(text) ??
      (isDurationText(text) ? tryDurationText(text) : tryOtherForms(text));
    return isRefusal(duration) ? duration : printDuration(duration);
  },
);

function tryOtherForms(text: string): DurationRecord | Refusal {
  // PostgreSQL's verbose style starts with `@`, and ends with `ago` if it is negative.
  const trimmed = text.trim();
  const signed = trimmed.startsWith('@') ? trimmed.slice(1).trimStart() : trimmed;
  const isAgo = /\sago$/i.test(signed.slice(-4));
  const body = isAgo ? signed.slice(0, -'ago'.length).trimEnd() : signed;

  const amounts =
    tryWords(text, body) ??
    tryClock(text, body) ??
    readClockWithUnit(body) ??
    tryTimeSpan(text, body) ??
    trySqlStandard(text, body) ??
    unreadable(text, body);
  return isRefusal(amounts) ? amounts : trySum(text, amounts, isAgo ? -1 : 1);
}

function unreadable(text: string, body: string): Refusal {
  return /^[+−-]?\d+(?:[.,]\d+)?$/.test(body)
    ? refuse(text, 'missing-part', 'has no unit; add one, as in "90 min"')
    : refuse(
        text,
        'unreadable',
        'is not a duration such as "1h 30m", "90 minutes", "1:30:00" or "PT1H30M"',
      );
}
