import { digitAt } from '../../../iso/read/digits.ts';
import { SMALL_A, SPACE } from '../../../iso/record/characters.ts';
import { englishEnding } from '../../format/ordinals.ts';
import { isZoneAbbreviation } from '../language/abbreviation-names.ts';
import { fold, isDigitAt } from '../language/tidy.ts';
import { knownWordAt, type Vocabulary } from '../language/vocabulary.ts';
import type { Meaning, Role } from '../language/words.ts';

/** A number, a word or a symbol. */
export interface Token {
  /** For a known word, the role of its first meaning. */
  readonly kind: Role | 'number' | 'ordinal' | 'unknown' | 'symbol' | 'end';
  /** As written, in small letters and without accents. */
  readonly text: string;
  /** A number's value, a symbol's character code, or what a known word stands for. */
  readonly value: number;
  readonly followsSpace: boolean;
  readonly meanings: readonly Meaning[];
}

const NO_MEANINGS: readonly Meaning[] = [];
const UNDERSCORE = 95;

const WORD = /[\p{L}\p{M}]+/uy;
const ORDINAL_SUFFIX = /(?:st|nd|rd|th|er|\.?[º°ª])(?!\p{L})/uy;

export function token(
  kind: Token['kind'],
  text: string,
  followsSpace: boolean,
  value = 0,
  meanings = NO_MEANINGS,
): Token {
  return { kind, text, value, followsSpace, meanings };
}

export function wordToken(
  text: string,
  followsSpace: boolean,
  meanings: readonly Meaning[],
): Token {
  const first = meanings[0];
  return token(first?.role ?? 'unknown', text, followsSpace, first?.value, meanings);
}

/** Splits tidy text into tokens. */
export function tokensOf(text: string, vocabulary: Vocabulary): Token[] {
  const folded = fold(text);
  const tokens: Token[] = [];
  let last: Token | undefined;
  for (let at = 0; at < folded.length; at += last.text.length) {
    const followsSpace = isSpaceAt(folded, at);
    if (followsSpace) at++;
    const suffix =
      followsSpace || last?.kind !== 'number' ? undefined : ordinalSuffixAt(folded, at, last);
    last = suffix
      ? token('ordinal', suffix, false)
      : tokenAt(folded, at, followsSpace, text, vocabulary);
    tokens.push(last);
  }
  return tokens;
}

/** An underscore between numbers is a space, as in a file's name. */
function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (
    code === SPACE || (code === UNDERSCORE && isDigitAt(text, at - 1) && isDigitAt(text, at + 1))
  );
}

function tokenAt(
  folded: string,
  at: number,
  followsSpace: boolean,
  text: string,
  vocabulary: Vocabulary,
): Token {
  const known = knownWordAt(vocabulary, folded, at);
  if (known) return wordToken(known.text, followsSpace, known.meanings);
  if (isDigitAt(folded, at)) return numberAt(folded, at, followsSpace);
  const code = folded.charCodeAt(at);
  const word = code >= SMALL_A ? matchAt(WORD, folded, at) : undefined;
  if (!word) return token('symbol', folded.charAt(at), followsSpace, code);
  return wordToken(word, followsSpace, shortenedNames(word, at, text, vocabulary));
}

function numberAt(text: string, start: number, followsSpace: boolean): Token {
  let end = start;
  let value = 0;
  for (; isDigitAt(text, end); end++) value = value * 10 + digitAt(text, end);
  return token('number', text.slice(start, end), followsSpace, value);
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? text.slice(at, sticky.lastIndex) : undefined;
}

/** A suffix that does not suit its number is left as an unknown word: `2st` may be `21st`. */
function ordinalSuffixAt(text: string, at: number, { value, text: digits }: Token) {
  const letterAt = text[at] === '.' ? at + 1 : at;
  const mayBeSuffix =
    digits.length <= 2 && letterAt < text.length && text.charCodeAt(letterAt) >= SMALL_A;
  const suffix = mayBeSuffix && matchAt(ORDINAL_SUFFIX, text, at);
  if (!suffix) return undefined;
  const suits =
    suffix === englishEnding(value) || (suffix === 'er' ? value === 1 : !/[a-z]/.test(suffix));
  return suits ? suffix : undefined;
}

/**
 * The names that an unknown word starts, unless it is more likely itself: `No. 17/2022` is a number,
 * `по 20 июня` is "until 20 June", `7 de 2022` is July, and Vietnamese `từ` is "from".
 */
function shortenedNames(word: string, at: number, text: string, vocabulary: Vocabulary) {
  const capitals = word.toUpperCase();
  const isItself =
    (at === 0 && /^(?:no|de|au|ab)$/.test(word)) ||
    /^(?:po|по|to|do|до)$/.test(word) ||
    (word === 'de' && text.includes(' de ')) ||
    (word === 'tu' && /từ/i.test(text)) ||
    (isZoneAbbreviation(capitals) && text.includes(capitals));
  if (isItself) return [];
  // With no year to come, two letters are more likely "to" or "or": `9 au 11` is not in August.
  const mayJoinNumbers = word.length === 2 && text[at - 1] === ' ' && !/\d{4}/.test(text.slice(at));
  const names = vocabulary.namesStartingWith(word);
  return mayJoinNumbers ? names.filter(({ role }) => role !== 'month') : names;
}
