import type { Language } from '../language/language.ts';
import type { ParseOptions } from './options.ts';

/** What the caller wants of the text. `230815` is a date to one and a time to another. */
export type Goal = 'yearMonth' | 'monthDay' | 'date' | 'time' | 'dateTime' | 'instant';

/** One text to read, with all that bears on its reading. */
export interface Request {
  readonly source: string;
  readonly goal: Goal;
  readonly options: ParseOptions;
  readonly language: Language;
}
