import { isZoneAbbreviation } from '../language/abbreviation-names.ts';
import { accentedWords, fold, isDigitAt } from '../language/tidy.ts';
import { knownWordAt, type Vocabulary } from '../language/vocabulary.ts';
import type { Meaning, Role } from '../language/words.ts';

/** A number, a word or a symbol. */
export interface Token {
  readonly kind: Role | 'number' | 'ordinal' | 'unknown' | 'symbol' | 'end';
  /** As written, in small letters and without accents. */
  readonly text: string;
  /** A number's value, or what a known word stands for. */
  readonly value: number;
  readonly followsSpace: boolean;
  /** The hours of a day period. */
  readonly hours: readonly number[] | undefined;
}

/** For all senses together. No date comes near it, and it bounds the time that many meanings take. */
const MAX_CHARACTERS = 2048;

const WORD = /[\p{L}\p{M}]+/uy;
const ORDINAL_SUFFIX = /(?:st|nd|rd|th|er|\.?[º°ª])(?!\p{L})/uy;

export function token(
  kind: Token['kind'],
  text: string,
  followsSpace: boolean,
  value = 0,
  hours?: readonly number[],
): Token {
  return { kind, text, value, followsSpace, hours };
}

/**
 * Splits tidy text into tokens, and gives a list for each way to understand its words. Spanish `mar`
 * is both March and Tuesday, and only the rest of the date can tell which is meant.
 */
export function sensesOf(text: string, vocabulary: Vocabulary): Token[][] {
  const folded = fold(text);
  let senses: Token[][] = [[]];
  for (let at = 0; at < folded.length; ) {
    const followsSpace = isSpaceAt(folded, at);
    if (followsSpace) at++;
    const next = plainTokenAt(folded, at, followsSpace, senses[0]?.at(-1));
    const known = next.kind === 'ordinal' ? undefined : knownWordAt(vocabulary, folded, at);
    const word = known ? folded.slice(at, known.end) : wordAt(folded, at, next);
    if (word === undefined) {
      for (const sense of senses) sense.push(next);
      at += next.text.length;
      continue;
    }
    const meanings = known?.meanings ?? shortenedNames(word, at, text, vocabulary);
    senses = withWord(senses, word, followsSpace, byAccents(meanings, text));
    if (senses.length === 0 || senses.length * folded.length > MAX_CHARACTERS) return [];
    at += word.length;
  }
  return senses;
}

/** An underscore between numbers is a space, as in a file's name. */
function isSpaceAt(text: string, at: number): boolean {
  if (text[at] === '_') return at > 0 && isDigitAt(text, at - 1) && isDigitAt(text, at + 1);
  return text[at] === ' ';
}

/** A number, the suffix of the number before, or else one character. */
function plainTokenAt(text: string, start: number, followsSpace: boolean, last?: Token): Token {
  let end = start;
  let value = 0;
  for (; isDigitAt(text, end); end++) value = value * 10 + text.charCodeAt(end) - 48;
  if (end > start) return token('number', text.slice(start, end), followsSpace, value);
  const suffix = !followsSpace && last?.kind === 'number' && ordinalSuffixAt(text, start, last);
  return suffix
    ? token('ordinal', suffix, false)
    : token('symbol', text.charAt(start), followsSpace);
}

function wordAt(text: string, at: number, plain: Token): string | undefined {
  return plain.kind === 'symbol' && plain.text >= 'a' ? matchAt(WORD, text, at) : undefined;
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? text.slice(at, sticky.lastIndex) : undefined;
}

/** A suffix that does not suit its number is left as an unknown word: `2st` may be `21st`. */
function ordinalSuffixAt(text: string, at: number, { value, text: digits }: Token) {
  const mayBeSuffix = digits.length <= 2 && (text.charAt(at) >= 'a' || text.charAt(at + 1) > 'z');
  const suffix = mayBeSuffix && matchAt(ORDINAL_SUFFIX, text, at);
  if (!suffix) return undefined;
  const isTeen = value >= 11 && value <= 13;
  const english = (isTeen ? undefined : ['th', 'st', 'nd', 'rd'][value % 10]) ?? 'th';
  const suits = suffix === english || (suffix === 'er' ? value === 1 : !/[a-z]/.test(suffix));
  return suits ? suffix : undefined;
}

/**
 * The names that an unknown word starts, unless it is more likely itself: `No. 17/2022` is a number,
 * `по 20 июня` is "until 20 June", and Vietnamese `từ` is "from".
 */
function shortenedNames(word: string, at: number, text: string, vocabulary: Vocabulary) {
  const capitals = word.toUpperCase();
  const isItself =
    (at === 0 && /^(?:no|de|au|ab)$/.test(word)) ||
    /^(?:po|по|to|do|до)$/.test(word) ||
    (word === 'tu' && /từ/i.test(text)) ||
    (isZoneAbbreviation(capitals) && text.includes(capitals));
  return isItself ? [] : vocabulary.namesStartingWith(word);
}

/** Continues each sense with each meaning of a word that it has room for. */
function withWord(
  senses: Token[][],
  word: string,
  followsSpace: boolean,
  meanings: readonly Meaning[],
): Token[][] {
  // A word with one meaning, as most have, needs no copy of the tokens before it.
  if (meanings.length <= 1) {
    const [one] = meanings;
    const next = token(one?.role ?? 'unknown', word, followsSpace, one?.value, one?.hours);
    for (const sense of senses) sense.push(next);
    return senses;
  }
  return senses.flatMap((sense) =>
    meanings
      .filter(({ role }) => !isTaken(sense, role) && !(role === 'era' && hides(sense, meanings)))
      .map(({ role, value, hours }) => [...sense, token(role, word, followsSpace, value, hours)]),
  );
}

/** A date has one month, one weekday and so on, but any number of small words. */
function isTaken(sense: Token[], role: Role): boolean {
  const isSmall = /(?:filler|Lead)$/i.test(role);
  return !isSmall && sense.some(({ kind }) => kind === role);
}

/**
 * Whether an era would hide a likelier meaning of its word. Catalan `dc.` is Wednesday unless it
 * follows a year, and Arabic `م` is PM after a number that can be an hour.
 */
function hides(sense: Token[], meanings: readonly Meaning[]): boolean {
  const last = sense.at(-1);
  if (last?.kind !== 'number') return meanings.some(({ role }) => role === 'weekday');
  const mayBeHour = last.value <= 12 && last.text.length <= 2 && last.followsSpace;
  return mayBeHour && meanings.some(({ role }) => role === 'period' || role === 'leadingPeriod');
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
