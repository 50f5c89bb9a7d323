import { fieldRefusal, lengthRefusal } from '../errors/checks.ts';
import { isRefusal, Refusal, refuse } from '../errors/refusal.ts';
import { type DurationRecord, LENGTHS, tryDuration } from '../record/duration.ts';
import { readCommonDuration } from './common-duration.ts';
import { digitAt } from './digits.ts';

const DURATION = /* @__PURE__ */ durationPattern();

/**
 * At least one unit, in order, with a fraction only on the last and only below days. It captures
 * the sign, each amount and each fraction. Named groups would be slower.
 */
function durationPattern(): RegExp {
  // luxon, Java and PostgreSQL put a sign on each amount.
  const whole = (letter: string) => `(?:([+-]?\\d+)${letter})?`;
  const decimal = (letter: string) => `(?:([+-]?\\d+)(?:[.,](\\d+)(?=${letter}$))?${letter})?`;
  const date = whole('Y') + whole('M') + whole('W') + whole('D');
  const time = decimal('H') + decimal('M') + decimal('S');
  return new RegExp(`^([+−-])?P(?!$)${date}(?:T(?!$)${time})?$`, 'i');
}

/** Whether text is meant as a duration, sound or not. */
export function isDurationText(text: string): boolean {
  // Most text starts with a digit, which is quicker to see than to run the pattern.
  return digitAt(text, 0) > 9 && /^\s{0,256}[+−-]?P/i.test(text);
}

const FAULT = 'is not an ISO 8601 duration such as P1Y2M3DT4H5M6.5S';
const SIGNED_AMOUNT = /[A-Z][+-]/i;

export function tryDurationText(text: string): DurationRecord | Refusal {
  return readCommonDuration(text) ?? tryAnyDuration(text);
}

export function tryAnyDuration(text: string): DurationRecord | Refusal {
  const found =
    lengthRefusal(text) ?? DURATION.exec(text.trim()) ?? refuse(text, 'unreadable', FAULT);
  if (isRefusal(found)) return found;
  const duration = tryAmounts(text, found);
  // Signs inside are no part of ISO 8601, so such text is a duration only if it makes a sound one.
  return isRefusal(duration) && SIGNED_AMOUNT.test(text)
    ? new Refusal('unreadable', duration.describe)
    : duration;
}

function tryAmounts(text: string, found: RegExpExecArray): DurationRecord | Refusal {
  const [, sign = '+', years, months, weeks, days] = found;
  const [hours, ofHour, minutes, ofMinute, seconds, ofSecond] = found.slice(-6);
  const signed = (amount: number) => (sign === '+' ? amount + 0 : 0 - amount);
  const whole = (digits: string | undefined) => (digits ? Number(digits) : 0);
  const amounts = [years, months, weeks, days, hours, minutes, seconds];
  const largest = Math.max(...amounts.map((digits) => Math.abs(whole(digits))));
  // A fraction of an hour or a minute is spread over the smaller units.
  const fraction =
    nanosecondsOf(hours, ofHour, LENGTHS.hours) +
    nanosecondsOf(minutes, ofMinute, LENGTHS.minutes) +
    nanosecondsOf(seconds, ofSecond, LENGTHS.seconds);
  return (
    fieldRefusal(text, 'an amount', largest, 0, Number.MAX_SAFE_INTEGER) ??
    tryDuration(text, {
      years: signed(whole(years)),
      months: signed(whole(months)),
      weeks: signed(whole(weeks)),
      days: signed(whole(days)),
      hours: signed(whole(hours)),
      minutes: signed(whole(minutes) + Math.trunc(fraction / 60e9)),
      seconds: signed(whole(seconds) + (Math.trunc(fraction / 1e9) % 60)),
      milliseconds: signed(Math.trunc(fraction / 1e6) % 1000),
      microseconds: signed(Math.trunc(fraction / 1000) % 1000),
      nanoseconds: signed(fraction % 1000),
    })
  );
}

/** The fraction of an amount, with its sign. Every digit is scaled before any is cut. */
function nanosecondsOf(whole = '', digits: string | undefined, length: bigint): number {
  if (!digits) return 0;
  const size = Number((BigInt(digits) * length) / 10n ** BigInt(digits.length));
  return whole[0] === '-' ? -size : size;
}
