import { type Ending, englishEnding } from './ordinals.ts';

/** By token: months from January, weekdays from Monday, and the part of the day for each hour. */
export type Names = Readonly<
  Record<'MMMM' | 'MMM' | 'dddd' | 'ddd' | 'A' | 'a', readonly string[]>
>;

/** All that the tokens write differently from one locale to the next. */
export interface Language {
  /** The tag by which `Intl` names a zone, in ASCII digits. */
  readonly zoneLocale: string;
  readonly names: Names;
  readonly ending: Ending;
  readonly weekStartsOn: number;
  readonly minimalDays: number;
}

export const listOf = <Item>(length: number, itemAt: (index: number) => Item) =>
  Array.from({ length }, (_, index) => itemAt(index));

/**
 * The default, which is moment's: US weeks, and English names. These are fixed, since `Intl`'s
 * change with the runtime and other programs may read them.
 */
export const ENGLISH: Language = {
  zoneLocale: 'en-US',
  names: /* @__PURE__ */ englishNames(),
  ending: englishEnding,
  weekStartsOn: 7,
  minimalDays: 1,
};

function englishNames(): Names {
  const months =
    'January February March April May June July August September October November December';
  const weekdays = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';
  const short = (name: string) => name.slice(0, 3);
  return {
    MMMM: months.split(' '),
    MMM: months.split(' ').map(short),
    dddd: weekdays.split(' '),
    ddd: weekdays.split(' ').map(short),
    A: listOf(24, (hours) => (hours < 12 ? 'AM' : 'PM')),
    a: listOf(24, (hours) => (hours < 12 ? 'am' : 'pm')),
  };
}
