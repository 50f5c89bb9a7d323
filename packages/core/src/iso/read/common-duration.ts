import { type DurationRecord, zeroDuration } from '../record/duration.ts';
import { digitAt } from './digits.ts';

/** An amount with no more digits than this is within every limit. */
const MAX_DIGITS = 9;

/** Holds the next letter of the text, and the amount that is written before it. */
interface Cursor {
  readonly text: string;
  readonly sign: number;
  index: number;
  /** Empty at the end of the text, and `?` where the text is not in the common form. */
  letter: string;
  amount: number;
}

/**
 * The fast path beside `tryAnyDuration`: small whole amounts, in upper case. All other text, bad
 * text too, gives `undefined`.
 */
export function readCommonDuration(text: string): DurationRecord | undefined {
  const sign = text[0] === '-' ? -1 : 1;
  const index = sign < 0 ? 1 : 0;
  if (text[index] !== 'P' || index + 1 === text.length) return undefined;
  const cursor = { text, sign, index, letter: 'P', amount: 0 };
  advance(cursor);
  const duration = zeroDuration();
  duration.years = takeAmount(cursor, 'Y');
  duration.months = takeAmount(cursor, 'M');
  duration.weeks = takeAmount(cursor, 'W');
  duration.days = takeAmount(cursor, 'D');
  if (cursor.letter === 'T' && cursor.index + 1 < text.length) {
    advance(cursor);
    duration.hours = takeAmount(cursor, 'H');
    duration.minutes = takeAmount(cursor, 'M');
    duration.seconds = takeAmount(cursor, 'S');
  }
  return cursor.letter === '' ? duration : undefined;
}

/** Takes the amount of a unit if it comes next. Otherwise the amount is 0. */
function takeAmount(cursor: Cursor, letter: string): number {
  if (cursor.letter !== letter) return 0;
  const { amount } = cursor;
  advance(cursor);
  return amount;
}

function advance(cursor: Cursor): void {
  const { text, sign } = cursor;
  const start = cursor.index + 1;
  let index = start;
  let amount = 0;
  for (; index < text.length && digitAt(text, index) <= 9; index++) {
    amount = amount * 10 + sign * digitAt(text, index);
  }
  const letter = index < text.length ? (text[index] as string) : '';
  const isSound = letter === 'T' || letter === '' ? index === start : index > start;
  cursor.letter = isSound && index - start <= MAX_DIGITS ? letter : '?';
  cursor.amount = amount;
  cursor.index = index;
}
