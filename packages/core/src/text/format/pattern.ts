import { checkLength } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import type { Token } from './tokens.ts';

/** A token, or text that stands for itself. */
export type Piece = Token | string;

export const isToken = (piece: Piece): piece is Token => typeof piece !== 'string';

/**
 * Bracketed text; a run of one letter, so that `MMMMM` is not read as `MMMM` and `M`; or other
 * text. `T` is no token in moment or dayjs, and their users write it bare.
 */
const PIECE = /\[([^\]]*)]|(Do|([A-SU-Za-z[])\3*)|[^A-SU-Za-z[]+/g;

/** What to write in place of another library's tokens, by their letters. The compiler says it too. */
export const REMEDIES = {
  yYu: 'use YYYY or YY for the year',
  dD: 'use DD or D for the day of the month, and dddd or ddd for the weekday',
  Eec: 'use dddd or ddd for the weekday',
  wWgG: 'use WW, W and GGGG for the ISO week and its year (format also has ww, w and gggg)',
  kK: 'use HH or H for the hour',
  fFS: 'use S, up to nine times, for the fraction of a second',
  zZxX: 'use Z or ZZ for the offset (format also has z and zzz for the zone’s name)',
  lLpP: 'use display for a locale’s own form',
} as const;

export function checkPatternText(pattern: unknown): asserts pattern is string {
  if (typeof pattern !== 'string') {
    fail('unsupported-input', `${quote(pattern)} is not a pattern such as "DD/MM/YYYY"`);
  }
  checkLength(pattern);
}

/** Splits a pattern, and refuses one with a letter that is none of the `known` tokens. */
export function readPattern(pattern: unknown, known: readonly Token[]): readonly Piece[] {
  checkPatternText(pattern);
  return [...pattern.matchAll(PIECE)].map(([whole, bracketed, letters]) =>
    letters === undefined
      ? (bracketed ?? whole)
      : (known.find(({ name }) => name === letters) ?? failUnknown(pattern, letters, known)),
  );
}

function failUnknown(pattern: string, letters: string, known: readonly Token[]): never {
  const letter = letters.charAt(0);
  if (letter === '[') fail('unsupported-input', `the pattern ${quote(pattern)} has a [ with no ]`);
  const names = known.filter(({ name }) => !name.startsWith('SS')).map(({ name }) => name);
  const remedy =
    Object.entries(REMEDIES).find(([meant]) => meant.includes(letter))?.[1] ??
    `use ${names.join(' ')}`;
  return fail(
    'unsupported-input',
    `the pattern ${quote(pattern)} has the unknown token ${quote(letters)}; ${remedy}, and put other letters in [brackets]`,
  );
}
