// What follows the day of the month in `Do`. `Intl` knows each language's plural rules for
// ordinals, but not its endings.

export type Ending = (day: number) => string;

export const englishEnding: Ending = (day) =>
  day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');

/** Languages, with spaces between them, and their ending. */
const ENDINGS: readonly (readonly [string, Ending])[] = [
  ['en', englishEnding],
  ['bs cs da de et eu fi fo hr hu is lb lv nb nn no pl se sk sl sq sr', () => '.'],
  ['es gl it pt', () => 'º'],
  ['fr', (day) => (day === 1 ? 'er' : '')],
  ['af fy nl', (day) => (day === 1 || day === 8 || day >= 20 ? 'ste' : 'de')],
  ['sv', (day) => ([1, 2, 21, 22, 31].includes(day) ? ':a' : ':e')],
  ['ca', (day) => ['r', 'n', 'r', 't'][day - 1] ?? 'è'],
  ['el', () => 'η'],
  ['ru uk', () => '-го'],
  ['ja yue zh', () => '日'],
  ['ko', () => '일'],
];

/** A language that is not listed gets the bare number. */
export function endingIn(locale: string): Ending {
  const [language = ''] = locale.split('-');
  return ENDINGS.find(([languages]) => languages.split(' ').includes(language))?.[1] ?? (() => '');
}
