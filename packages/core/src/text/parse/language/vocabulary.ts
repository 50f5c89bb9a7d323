import { DOT, SMALL_A, SPACE, ZERO } from '../../../iso/record/characters.ts';
import { fold, isDigitAt, tidy } from './tidy.ts';
import type { Entry, Meaning, Role } from './words.ts';

interface Word {
  /** Folded, with one space for any dots and spaces, and no zero before a number. */
  readonly spelling: string;
  readonly meanings: readonly Meaning[];
}

export interface Vocabulary {
  /** The words by the low byte of their first character, the longest first. */
  readonly byFirstCode: readonly (readonly Word[] | undefined)[];
  /** One name for each month that starts so, from the first list that has any. */
  monthsStartingWith(start: string): readonly Meaning[];
  /** The one month, and the weekdays, that an unknown word may be short for. */
  namesStartingWith(start: string): readonly Meaning[];
}

const BYTE = 256;

/** A letter with no case, of a script that puts spaces between words. */
const UNSPACED =
  '\\p{scx=Hani}\\p{scx=Hira}\\p{scx=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}\\p{sc=Tibt}\\p{sc=Yiii}';
let withinWord: RegExp | undefined;

/** The longest known word at a place in folded text. */
export function knownWordAt({ byFirstCode }: Vocabulary, text: string, at: number) {
  const words = byFirstCode[text.charCodeAt(at) % BYTE];
  if (!words) return undefined;
  for (const { spelling, meanings } of words) {
    const end = endOf(spelling, text, at);
    if (end !== undefined && !splitsWord(text, end)) {
      return { meanings, text: text.slice(at, end) };
    }
  }
  return undefined;
}

/** A word is the same with and without its dots, its spaces and a number's leading zero. */
function endOf(spelling: string, text: string, start: number): number | undefined {
  let at = start;
  for (let index = 0; index < spelling.length; index++) {
    if (at >= text.length) return undefined;
    const wanted = spelling.charCodeAt(index);
    const found = text.charCodeAt(at);
    if (wanted === SPACE) {
      if (found === DOT) at++;
      if (text[at] === ' ') at++;
    } else if (found === wanted) at++;
    else if (isLeadingZero(text, at) && text.charCodeAt(at + 1) === wanted) at += 2;
    else return undefined;
  }
  return at;
}

function isLeadingZero(text: string, at: number): boolean {
  return text.charCodeAt(at) === ZERO && !isDigitAt(text, at - 1) && isDigitAt(text, at + 1);
}

/** Whether a word that ended here would end within a longer word or number. */
function splitsWord(text: string, at: number): boolean {
  if (at === text.length) return false;
  if (isDigitAt(text, at)) return isDigitAt(text, at - 1);
  if (text.charCodeAt(at) < SMALL_A) return false;
  const caseless = `(?![${UNSPACED}])[\\p{Lo}\\p{M}]`;
  withinWord ??= new RegExp(`^(?:\\p{Ll}{2}|(?:${caseless}){2})`, 'u');
  // A letter may take two code units.
  const before = [...text.slice(Math.max(at - 2, 0), at)].at(-1);
  return withinWord.test(before + text.slice(at, at + 2));
}

function spellingOf(word: string): string {
  const trimmed = fold(tidy(word)).replace(/^[ .,]+|[ .,]+$/g, '');
  return trimmed.replace(/[. ]+/g, ' ').replace(/(^|\D)0(?=\d)/g, '$1');
}

const keyOf = (spelling: string) => spelling.replaceAll(' ', '');

/** Roles of one kind compete for a word: only one language may say which month `mar` is. */
function kindOf(role: Role): Role {
  return role === 'leadingPeriod' ? 'period' : role;
}

/** Builds a vocabulary from lists of entries. An earlier list overrules a later one. */
export function vocabularyOf(...lists: (readonly Entry[])[]): Vocabulary {
  const byFirstCode = Array.from({ length: BYTE }, (): Word[] | undefined => undefined);
  const longestFirst = wordsOf(lists).sort(
    (a, b) => keyOf(b.spelling).length - keyOf(a.spelling).length,
  );
  for (const word of longestFirst) {
    const starts = isDigitAt(word.spelling, 0) ? [word.spelling, '0'] : [word.spelling];
    for (const code of starts.map((start) => start.charCodeAt(0) % BYTE)) {
      byFirstCode[code] = [...(byFirstCode[code] ?? []), word];
    }
  }
  const months = namesOf(lists, 'month');
  const weekdays = namesOf(lists, 'weekday');
  return {
    byFirstCode,
    monthsStartingWith: (start) => startingWith(months, start),
    namesStartingWith(start) {
      const named = startingWith(months, start);
      // A weekday is checked against its date, so each that fits is tried.
      return named.length > 1 ? [] : [...named, ...startingWith(weekdays, start)];
    },
  };
}

function wordsOf(lists: (readonly Entry[])[]): Word[] {
  const meaningsByKey = new Map<string, Meaning[]>();
  const words = new Map<string, Word>();
  for (const entries of lists) {
    const settled = new Set([...meaningsByKey.values()].flat());
    for (const [word, role, value = 0] of entries) {
      const spelling = spellingOf(word);
      if (!/[^\d .,/:–-]/.test(spelling)) continue;
      const meanings = meaningsByKey.get(keyOf(spelling)) ?? [];
      meaningsByKey.set(keyOf(spelling), meanings);
      words.set(spelling, { spelling, meanings });

      const rivals = meanings.filter((other) => kindOf(other.role) === kindOf(role));
      // A filler says nothing, so Norwegian `on`, a Wednesday, must not be one.
      const yieldsTo = role === 'filler' || role === 'dateLead' ? meanings : rivals;
      if (yieldsTo.some((other) => settled.has(other))) continue;
      const same = rivals.find((rival) => rival.role === role);
      if (same && kindOf(role) === 'period') same.hours.push(value);
      else if (!same || rivals.every((rival) => rival.value !== value)) {
        meanings.push({ role, value, hours: [value], word });
      }
    }
  }
  return [...words.values()];
}

type Name = Meaning & { readonly key: string };

function namesOf(lists: (readonly Entry[])[], wanted: Role): Name[][] {
  return lists.map((entries) =>
    entries
      .filter(([, role]) => role === wanted)
      .map(([word, role, value = 0]) => ({
        role,
        value,
        hours: [],
        word,
        key: keyOf(spellingOf(word)),
      }))
      .sort((a, b) => a.value - b.value || b.key.length - a.key.length),
  );
}

function startingWith(names: Name[][], start: string): Name[] {
  const found = names.map((list) => list.filter(({ key }) => key.startsWith(start)));
  const nearest = (start.length > 1 && found.find((list) => list.length > 0)) || [];
  return nearest.filter(({ value }, index) => value !== nearest[index - 1]?.value);
}
