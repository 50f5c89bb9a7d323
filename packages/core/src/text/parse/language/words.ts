import { fold, tidy } from './tidy.ts';

/** The part that a word plays. */
export type Role =
  | 'month' // 1 to 12
  | 'weekday' // 1 to 7
  | 'era' // 1 or -1
  | 'beforeChrist' // PostgreSQL's BC, which may follow the time
  | 'period' // a day period after the time, with an entry for each of its hours
  | 'leadingPeriod' // one that may also come before the time
  | 'namedTime' // noon and midnight, as an hour
  | 'utc' // to which an offset may be added
  | 'zoneName'
  | 'yearMark' // marks follow their number
  | 'monthMark'
  | 'dayMark'
  | 'hourMark'
  | 'minuteMark'
  | 'secondMark'
  | 'timeLead' // leads in a time
  | 'filler' // stands between parts
  | 'closingFiller'; // may also end the text

/** The value of a word for hours that also names a length of time, as `h` does. */
export const ALSO_A_UNIT = 1;

export type Entry = readonly [word: string, role: Role, value?: number];

export interface Meaning {
  readonly role: Role;
  readonly value: number;
  /** The values of all the word's entries in this role, which for a day period are its hours. */
  readonly hours: number[];
  /** The word before folding. */
  readonly word: string;
}

export interface Vocabulary {
  /** Matches the longest known word at its `lastIndex`. */
  readonly pattern: RegExp;
  /** The characters that known words start with. */
  readonly starts: ReadonlySet<string>;
  meaningsOf(word: string): readonly Meaning[];
  /** One name for each month that starts so, from the first list that has any. */
  monthsStartingWith(start: string): readonly Meaning[];
}

/** A letter with no case, of a script that puts spaces between words. */
const CASELESS = String.raw`(?![\p{scx=Hani}\p{scx=Hira}\p{scx=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Yiii}])[\p{Lo}\p{M}]`;

/** Entries for the words of a list with spaces between them. `_` stands for a space in a word. */
export function entriesOf(words: string, role: Role, value = 0): Entry[] {
  return words.split(' ').map((word) => [word.replaceAll('_', ' '), role, value]);
}

export function periodEntries(words: string, role: Role, half: 'am' | 'pm'): Entry[] {
  const first = half === 'am' ? 0 : 12;
  return Array.from({ length: 12 }, (_, hour) => entriesOf(words, role, first + hour)).flat();
}

export function knownWordAt(vocabulary: Vocabulary, text: string, at: number): string | undefined {
  const { pattern, starts } = vocabulary;
  if (!starts.has(text.charAt(at))) return undefined;
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

/** A word is the same with and without its dots, its spaces and a number's leading zero. */
function keyOf(word: string): string {
  return word.replace(/[. ]|(?<!\d)0(?=\d)/g, '');
}

function spellingOf(word: string): string {
  return fold(tidy(word)).replace(/^[ .,]+|[ .,]+$/g, '');
}

/** Roles of one kind compete for a word: only one language may say which month `mar` is. */
function kindOf(role: Role): Role {
  return role === 'leadingPeriod' ? 'period' : role;
}

/** Builds a vocabulary from lists of entries. An earlier list overrules a later one. */
function exactVocabularyOf(...lists: (readonly Entry[])[]): Vocabulary {
  const meanings = new Map<string, Meaning[]>();
  const spellings = new Set<string>();
  for (const entries of lists) {
    const settled = new Set([...meanings.values()].flat());
    for (const [word, role, value = 0] of entries) {
      const spelling = spellingOf(word);
      if (!/[^\d .,/:-]/.test(spelling)) continue;
      spellings.add(spelling);
      const key = keyOf(spelling);
      const known = meanings.get(key) ?? [];
      meanings.set(key, known);
      const rivals = known.filter((other) => kindOf(other.role) === kindOf(role));
      // A filler is ignored, so Norwegian `on`, a Wednesday, must not be one.
      if ((role === 'filler' ? known : rivals).some((other) => settled.has(other))) continue;
      const same = rivals.find((rival) => rival.role === role);
      if (same && kindOf(role) === 'period') same.hours.push(value);
      else if (!same || rivals.every((rival) => rival.value !== value)) {
        known.push({ role, value, word, hours: [value] });
      }
    }
  }
  const starts = [...spellings].flatMap((one) => [one.charAt(0), keyOf(one).charAt(0), '0']);
  return {
    pattern: patternOf([...spellings]),
    starts: new Set(starts),
    meaningsOf: (word) => meanings.get(word) ?? meanings.get(keyOf(word)) ?? [],
    monthsStartingWith: () => [],
  };
}

/** A vocabulary that also knows a month or a weekday by any start of its name. */
export function vocabularyOf(...lists: (readonly Entry[])[]): Vocabulary {
  const vocabulary = exactVocabularyOf(...lists);
  const namesOf = (wanted: Role) =>
    lists.map((entries) =>
      entries
        .filter(([, role]) => role === wanted)
        .map(([word, role, value = 0]) => ({
          role,
          value,
          word,
          hours: [],
          key: keyOf(spellingOf(word)),
        }))
        .sort((a, b) => a.value - b.value || b.key.length - a.key.length),
    );
  const startingWith = (names: ReturnType<typeof namesOf>, start: string) => {
    const found = names.map((list) => list.filter(({ key }) => key.startsWith(start)));
    const nearest = (start.length > 1 && found.find((list) => list.length > 0)) || [];
    return nearest.filter(({ value }, index) => value !== nearest[index - 1]?.value);
  };
  const months = namesOf('month');
  const weekdays = namesOf('weekday');
  return {
    ...vocabulary,
    monthsStartingWith: (start) => startingWith(months, start),
    meaningsOf(word) {
      const known = vocabulary.meaningsOf(word);
      // `по 20 июня` is "until 20 June", and no Monday.
      if (known.length > 0 || word === 'po' || word === 'по') return known;
      const named = startingWith(months, word);
      // A weekday is checked against its date, so each that fits is tried.
      return named.length > 1 ? [] : [...named, ...startingWith(weekdays, word)];
    },
  };
}

function patternOf(spellings: string[]): RegExp {
  const words = spellings
    .sort((a, b) => keyOf(b).length - keyOf(a).length)
    .map((spelling) =>
      spelling
        .replace(/[$()*+?[\\\]^{|}]/g, '\\$&')
        .replace(/[. ]+/g, '\\.? ?')
        .replace(/0?(\d+)/g, '0?$1'),
    );
  const edge = `(?!(?<=\\p{Ll})\\p{Ll}|(?<=\\d)\\d|(?<=${CASELESS})${CASELESS})`;
  return new RegExp(`${edge}(?:${words.join('|')})${edge}`, 'uy');
}
