import { type DurationRecord, zeroDuration } from '../record/duration.ts';
import { digitAt } from './digits.ts';

/** The pattern of a duration in upper case, each of whose amounts matches `amount`. */
export function durationOf(amount: string): RegExp {
  const amounts = (...letters: string[]) => letters.map((one) => `(?:${amount}${one})?`).join('');
  return new RegExp(`^-?P(?!$)${amounts('Y', 'M', 'W', 'D')}(?:T(?!$)${amounts('H', 'M', 'S')})?$`);
}

/** Nine digits are within the limits of every unit. */
const COMMON = /* @__PURE__ */ durationOf('\\d{1,9}');

/**
 * The fast path beside `tryAnyDuration`: small whole amounts, in upper case. All other text, bad
 * text too, gives `undefined`. Capturing the amounts would be slower than this second pass.
 */
export function readCommonDuration(text: string): DurationRecord | undefined {
  if (!COMMON.test(text)) return undefined;
  const sign = text[0] === '-' ? -1 : 1;
  const duration = zeroDuration();
  let isTime = false;
  let amount = 0;
  for (let index = 1; index < text.length; index++) {
    const digit = digitAt(text, index);
    if (digit <= 9) {
      amount = amount * 10 + sign * digit;
      continue;
    }
    const letter = text[index];
    if (letter === 'T') isTime = true;
    else if (letter === 'Y') duration.years = amount;
    else if (letter === 'M' && !isTime) duration.months = amount;
    else if (letter === 'W') duration.weeks = amount;
    else if (letter === 'D') duration.days = amount;
    else if (letter === 'H') duration.hours = amount;
    else if (letter === 'M') duration.minutes = amount;
    else if (letter === 'S') duration.seconds = amount;
    amount = 0;
  }
  return duration;
}
