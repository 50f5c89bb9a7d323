import { type DurationRecord, zeroDuration } from '../record/duration.ts';
import { digitAt } from './digits.ts';

/** An amount with no more digits than this is within every limit. */
const MAX_DIGITS = 9;

interface Cursor {
  readonly text: string;
  readonly sign: number;
  index: number;
}

/**
 * The fast path beside `tryAnyDuration`: small whole amounts, in upper case. All other text, bad
 * text too, gives `undefined`.
 */
export function readCommonDuration(text: string): DurationRecord | undefined {
  const cursor = text[0] === '-' ? { text, sign: -1, index: 1 } : { text, sign: 1, index: 0 };
  if (!takeLetter(cursor, 'P')) return undefined;
  const duration = zeroDuration();
  duration.years = takeAmount(cursor, 'Y');
  duration.months = takeAmount(cursor, 'M');
  duration.weeks = takeAmount(cursor, 'W');
  duration.days = takeAmount(cursor, 'D');
  if (takeLetter(cursor, 'T')) {
    duration.hours = takeAmount(cursor, 'H');
    duration.minutes = takeAmount(cursor, 'M');
    duration.seconds = takeAmount(cursor, 'S');
  }
  const last = text[text.length - 1];
  return cursor.index === text.length && last !== 'P' && last !== 'T' ? duration : undefined;
}

function takeLetter(cursor: Cursor, letter: string): boolean {
  const isThere = cursor.index < cursor.text.length && cursor.text[cursor.index] === letter;
  if (isThere) cursor.index++;
  return isThere;
}

/** Takes digits and the letter of their unit. If that is not what comes next, the amount is 0. */
function takeAmount(cursor: Cursor, letter: string): number {
  const { text, sign, index: start } = cursor;
  let amount = 0;
  for (let index = start; index < text.length && index - start <= MAX_DIGITS; index++) {
    const digit = digitAt(text, index);
    if (digit > 9) {
      if (index === start || text[index] !== letter) return 0;
      cursor.index = index + 1;
      return amount;
    }
    amount = amount * 10 + sign * digit;
  }
  return 0;
}
