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
  | 'halfPast'
  | 'timeLead' // leads in a time
  | 'dateLead' // leads in a month or a year; before a time it would make that an amount
  | 'filler' // leads in any part
  | 'closingFiller'; // follows a part, and so may end the text

/** Whether a role is that of a word between the parts, which holds no value of its own. */
export function isLinking(role: Role): boolean {
  return (
    role === 'timeLead' || role === 'dateLead' || role === 'filler' || role === 'closingFiller'
  );
}

/** The values of an hour's mark that is also a length of time, as `h` is, or most often, as `hours`. */
export const ALSO_A_UNIT = 1;
export const ONLY_A_UNIT = 2;

export const AM_HOURS: readonly number[] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
export const PM_HOURS: readonly number[] = [12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23];

export type Entry = readonly [word: string, role: Role, value?: number];

export interface Meaning {
  readonly role: Role;
  readonly value: number;
  /** The values of all the word's entries in this role, which for a day period are its hours. */
  readonly hours: number[];
  /** The word before folding. */
  readonly word: string;
}

/** Entries for the words of a list with spaces between them. `_` stands for a space in a word. */
export function entriesOf(words: string, role: Role, value = 0): Entry[] {
  return words.split(' ').map((word) => [word.replaceAll('_', ' '), role, value]);
}

export function periodEntries(words: string, role: Role, hours: readonly number[]): Entry[] {
  return hours.flatMap((hour) => entriesOf(words, role, hour));
}
