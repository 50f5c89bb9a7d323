// Dates with no separators.

import { digitsOf, isKind } from './look.ts';
import { type Token, token } from './tokens.ts';

/** Splits the first token, if it has these digits and nothing but the time comes next. */
function splitDigits(tokens: Token[], lengths: readonly [number, number, number]): boolean {
  const [first, second, third] = lengths;
  const digits = digitsOf(tokens[0], first + second + third, first + second + third);
  if (!digits || !(tokens.length === 1 || isKind(tokens[1], 'clock'))) return false;
  const pieces = [digits.slice(0, first), digits.slice(first, -third), digits.slice(-third)];
  tokens.splice(0, 1, ...pieces.map((piece) => token('number', piece, true)));
  return true;
}

/** `20220607` is ISO's. `07062022` cannot be, having no month 20, and starts with a day and a month. */
export function isYearLast(text: string): boolean {
  if (!/^\d{8}(?!\d)/.test(text)) return false;
  const pair = (at: number) => Number(text.slice(at, at + 2));
  return pair(4) > 12 && Math.min(pair(0), pair(2)) <= 12;
}

/** Splits a date that has no separators, and gives its length if only the options can order it. */
export function splitDigitRun(tokens: Token[]): 6 | 8 | undefined {
  if (splitDigits(tokens, [2, 2, 2])) return 6;
  if (isYearLast(tokens[0]?.text ?? '')) return splitDigits(tokens, [2, 2, 4]) ? 8 : undefined;
  splitDigits(tokens, [4, 2, 2]);
  return undefined;
}
