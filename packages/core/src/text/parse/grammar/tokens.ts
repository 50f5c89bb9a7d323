import { accentedWords, fold } from '../language/tidy.ts';
import { knownWordAt, type Meaning, type Role, type Vocabulary } from '../language/words.ts';

/** A number, a word or a symbol. The steps put a `clock` or a `zone` where they have taken one. */
export interface Token {
  readonly kind: Role | 'number' | 'unknown' | 'symbol' | 'clock' | 'zone';
  /** As written, in small letters and without accents. */
  readonly text: string;
  /** What a known word stands for. */
  readonly value: number;
  readonly followsSpace: boolean;
  /** The hours of a day period. */
  readonly hours?: readonly number[];
}

/** For all senses together. No date comes near it, and it bounds the time that many meanings take. */
const MAX_CHARACTERS = 2048;

const WORD = /[\p{L}\p{M}]+/uy;
const ORDINAL_SUFFIX = /(?:st|nd|rd|th|er|\.?[º°ª])(?!\p{L})/uy;

export function token(kind: Token['kind'], text: string, followsSpace: boolean, value = 0): Token {
  return { kind, text, value, followsSpace };
}

/**
 * Splits tidy text into tokens, once, and gives a list for each way to understand its words. Spanish
 * `mar` is both March and Tuesday, and only the rest of the date can tell which is meant.
 */
export function sensesOf(text: string, vocabulary: Vocabulary): Token[][] {
  const folded = fold(text);
  const maxSenses = MAX_CHARACTERS / folded.length;
  let senses: Token[][] = [[]];
  const add = (one: Token) => {
    for (const sense of senses) sense.push(one);
  };

  for (let at = 0; at < folded.length; ) {
    const followsSpace = folded[at] === ' ';
    if (followsSpace) at++;
    const digits = digitsAt(folded, at);
    const suffix = ordinalSuffixAt(folded, at, digits);
    const known = suffix ? undefined : knownWordAt(vocabulary, folded, at);
    const piece = known ?? (digits || wordAt(folded, at) || folded.charAt(at));
    at += piece.length + suffix.length;

    if (!known && digits) add(token('number', digits, followsSpace));
    else if (!known && !isWord(piece)) add(token('symbol', piece, followsSpace));
    else {
      const meanings = byAccents(vocabulary.meaningsOf(piece), text);
      senses = withWord(senses, piece, followsSpace, meanings);
    }
    if (suffix) add(token('dayMark', suffix, false));
    if (senses.length === 0 || senses.length > maxSenses) return [];
  }
  return senses;
}

function digitsAt(text: string, start: number): string {
  let end = start;
  while (end < text.length && (text.charCodeAt(end) ^ 48) < 10) end++;
  return text.slice(start, end);
}

function wordAt(text: string, at: number): string | undefined {
  return text.charAt(at) < 'a' ? undefined : matchAt(WORD, text, at);
}

function isWord(piece: string): boolean {
  return wordAt(piece, 0) !== undefined;
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? text.slice(at, sticky.lastIndex) : undefined;
}

/** A suffix that does not suit its number is left as an unknown word: `2st` may be `21st`. */
function ordinalSuffixAt(text: string, at: number, digits: string): string {
  const suffix = digits && digits.length <= 2 && matchAt(ORDINAL_SUFFIX, text, at + digits.length);
  if (!suffix) return '';
  const day = Number(digits);
  const english = (day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th';
  const suits = suffix === english || (suffix === 'er' ? day === 1 : !/[a-z]/.test(suffix));
  return suits ? suffix : '';
}

/** Continues each sense with each meaning of a word that it has room for. */
function withWord(
  senses: Token[][],
  word: string,
  followsSpace: boolean,
  meanings: readonly Meaning[],
): Token[][] {
  const longer: Token[][] = [];
  // A word with one meaning, as most have, needs no copy of the tokens before it.
  const extend = (sense: Token[], one: Token) => {
    const extended = meanings.length > 1 ? [...sense] : sense;
    extended.push(one);
    longer.push(extended);
  };
  for (const sense of senses) {
    if (meanings.length === 0) extend(sense, token('unknown', word, followsSpace));
    for (const { role, value, hours } of meanings) {
      if (isTaken(sense, role) || hidesWeekday(sense, role, meanings)) continue;
      extend(sense, { ...token(role, word, followsSpace, value), hours });
    }
  }
  return longer;
}

/** A date has one month, one weekday and so on, but any number of fillers. */
function isTaken(sense: Token[], role: Role): boolean {
  return role !== 'filler' && role !== 'closingFiller' && sense.some(({ kind }) => kind === role);
}

/** Catalan `dc.` is an era only after a year. Anywhere else it is Wednesday, and must be checked. */
function hidesWeekday(sense: Token[], role: Role, meanings: readonly Meaning[]): boolean {
  return (
    role === 'era' &&
    meanings.some((one) => one.role === 'weekday') &&
    sense.at(-1)?.kind !== 'number'
  );
}

/** Where names differ only by an accent, as Slovak `st` and `št` do, the text's accents count. */
function byAccents(meanings: readonly Meaning[], text: string): readonly Meaning[] {
  if (meanings.length < 2) return meanings;
  const written = accentedWords(text);
  const exact = meanings.filter(({ word }) =>
    accentedWords(word).every((one) => written.includes(one)),
  );
  return meanings.filter(
    (meaning) => exact.includes(meaning) || !exact.some(({ role }) => role === meaning.role),
  );
}
