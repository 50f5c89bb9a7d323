import { accentedWords } from '../language/tidy.ts';
import type { Vocabulary } from '../language/vocabulary.ts';
import { isLinking, type Meaning, type Role } from '../language/words.ts';
import { isSymbol } from './scan.ts';
import { type Token, tokensOf, wordToken } from './tokens.ts';

/** For all senses together. No date comes near it, and it bounds the time that many meanings take. */
const MAX_CHARACTERS = 2048;

/**
 * Gives the tokens of tidy text once for each way to understand its words. Spanish `mar` is both March
 * and Tuesday, and only the rest of the date can tell which is meant.
 */
export function sensesOf(text: string, vocabulary: Vocabulary): Token[][] {
  const tokens = tokensOf(text, vocabulary);
  if (tokens.every(({ meanings }) => meanings.length <= 1)) return [tokens];
  if (hasSpanOfMonths(tokens)) return [];
  let senses: Token[][] = [[]];
  for (const next of tokens) {
    if (next.meanings.length <= 1) for (const sense of senses) sense.push(next);
    else senses = withWord(senses, next, byAccents(next.meanings, text));
    if (senses.length * text.length > MAX_CHARACTERS) return [];
  }
  return senses;
}

/** Spanish `mar–abr` is March to April, and no Tuesday in April. */
function hasSpanOfMonths(tokens: readonly Token[]): boolean {
  const undotted = tokens.filter(({ text }) => text !== '.');
  const mayBeMonth = (at: number) => undotted[at]?.meanings.some(({ role }) => role === 'month');
  return undotted.some(
    (one, at) => isSymbol(one, '-–/') && mayBeMonth(at - 1) && mayBeMonth(at + 1),
  );
}

/** Continues each sense with each meaning of a word that it has room for. */
function withWord(senses: Token[][], word: Token, meanings: readonly Meaning[]): Token[][] {
  const longer: Token[][] = [];
  for (const sense of senses) {
    for (const one of meanings) {
      if (isTaken(sense, one.role) || (one.role === 'era' && hides(sense, meanings))) continue;
      longer.push([...sense, wordToken(word.text, word.followsSpace, [one])]);
    }
  }
  return longer;
}

/** A date has one month, one weekday and so on, but any number of small words. */
function isTaken(sense: Token[], role: Role): boolean {
  return !isLinking(role) && sense.some(({ kind }) => kind === role);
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
  const compete = (a: Meaning) => meanings.some((b) => a !== b && a.role === b.role);
  if (!meanings.some(compete)) return meanings;
  const written = accentedWords(text);
  const exact = meanings.filter(({ word }) =>
    accentedWords(word).every((one) => written.includes(one)),
  );
  return meanings.filter(
    (meaning) => exact.includes(meaning) || !exact.some(({ role }) => role === meaning.role),
  );
}
