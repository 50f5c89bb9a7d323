// The tokens of moment and dayjs: how each is written, and how it is read back.

import { dayOf } from '../../calendar/value/timeline.ts';
import { isoWeekOf, weekdayOf } from '../../iso/gregorian/days.ts';
import { printOffset } from '../../iso/record/offset.ts';
import {
  clockOf,
  type ExactRecord,
  epochMillisecondsOf,
  epochSecondsOf,
} from '../../iso/record/record.ts';
import { ENGLISH, type Language, type Names } from './english.ts';

/** What a token stands for. */
export type Field =
  | ('year' | 'quarter' | 'month' | 'day')
  | ('weekYear' | 'week' | 'weekday')
  | ('hours' | 'period' | 'minutes' | 'seconds' | 'fraction')
  | ('offset' | 'zone' | 'epoch');

export interface Token {
  readonly name: string;
  readonly field: Field;
  /** Writes the field of a record that is known to have it. */
  readonly write: (record: ExactRecord, language: Language) => string;
  /** A regular expression, with no group that captures, for what it writes in English. */
  readonly shape: string;
  /** The number that text of that shape stands for. */
  readonly read: (text: string) => number;
  /** For a week, the year that it belongs to. */
  readonly yearOf?: Getter;
}

type Getter = (record: ExactRecord, language: Language) => number;

/** One digit or two, with no leading zero, so that each value has one spelling. */
export const UNPADDED = '[1-9]?\\d';

export function token(
  name: string,
  field: Field,
  shape: string,
  write: Token['write'],
  read: Token['read'] = Number,
): Token {
  return { name, field, write, shape, read };
}

const padded = (number: number, width: number) => `${number}`.padStart(width, '0');
const TWO_DIGITS = /* @__PURE__ */ Array.from({ length: 100 }, (_, number) => padded(number, 2));
const twoDigits = (number: number) => TWO_DIGITS[number] as string;

/** A letter alone for the bare number, and doubled for two digits. */
function numeric(letter: string, field: Field, get: Getter): Token[] {
  return [
    token(letter + letter, field, '\\d{2}', (record, language) => twoDigits(get(record, language))),
    token(letter, field, UNPADDED, (record, language) => `${get(record, language)}`),
  ];
}

/** A name from a list whose first stands for the number `first`. `PM` is read as its first hour, 12. */
function named(name: keyof Names, field: Field, get: Getter, first = 1): Token {
  return token(
    name,
    field,
    [...new Set(ENGLISH.names[name])].join('|'),
    (record, language) => language.names[name][get(record, language) - first] as string,
    (text) => ENGLISH.names[name].indexOf(text) + first,
  );
}

/** The first digits of the fraction of a second. It is cut, so that it never rolls over. */
function fraction(width: number): Token {
  const step = 10 ** (9 - width);
  return token(
    'S'.repeat(width),
    'fraction',
    `\\d{${width}}`,
    ({ nanoseconds }) => padded(Math.floor(nanoseconds / step), width),
    (digits) => Number(digits) * step,
  );
}

const monthOf: Getter = ({ month }) => month;
const weekday: Getter = (record) => weekdayOf(dayOf(record));
const hoursOf = ({ secondOfDay = 0 }: ExactRecord) => clockOf(secondOfDay).hours;
const ordinal: Token['write'] = ({ day }, { ending }) => day + ending(day);

/** The first days of the year 0000 may be in a week of the year before it. */
export function weekYear(name: string, yearOf: Getter): Token {
  return token(name, 'weekYear', '\\d{4}|-0001', (record, language) => {
    const year = yearOf(record, language);
    if (name === 'YY') return twoDigits((year + 100) % 100);
    return year < 0 ? '-0001' : padded(year, 4);
  });
}

/** The tokens for a week's year and its number, by one way of counting weeks. */
export function weekTokens(
  letter: string,
  yearName: string,
  weekOf: (record: ExactRecord, language: Language) => { weekYear: number; week: number },
): Token[] {
  const yearOf: Getter = (record, language) => weekOf(record, language).weekYear;
  const weeks = numeric(letter, 'week', (record, language) => weekOf(record, language).week);
  return [weekYear(yearName, yearOf), ...weeks.map((week) => ({ ...week, yearOf }))];
}

const offset = ({ offsetSeconds }: ExactRecord) => printOffset(offsetSeconds);

/** The tokens that can be read back. */
export const TOKENS: readonly Token[] = /* @__PURE__ */ allTokens();

function allTokens(): Token[] {
  return [
    token('YYYY', 'year', '\\d{4}', ({ year }) => padded(year, 4)),
    token('YY', 'year', '\\d{2}', ({ year }) => twoDigits(year % 100)),
    token('Q', 'quarter', '\\d', ({ month }) => `${Math.ceil(month / 3)}`),
    named('MMMM', 'month', monthOf),
    named('MMM', 'month', monthOf),
    ...numeric('M', 'month', monthOf),
    ...numeric('D', 'day', ({ day }) => day),
    token('Do', 'day', `${UNPADDED}(?:st|nd|rd|th)`, ordinal, Number.parseInt),
    named('dddd', 'weekday', weekday),
    named('ddd', 'weekday', weekday),
    ...weekTokens('W', 'GGGG', (record) => isoWeekOf(dayOf(record))),
    ...numeric('H', 'hours', hoursOf),
    ...numeric('h', 'hours', (record) => hoursOf(record) % 12 || 12),
    named('A', 'period', hoursOf, 0),
    named('a', 'period', hoursOf, 0),
    ...numeric('m', 'minutes', ({ secondOfDay = 0 }) => clockOf(secondOfDay).minutes),
    ...numeric('s', 'seconds', ({ secondOfDay = 0 }) => clockOf(secondOfDay).seconds),
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map(fraction),
    token('Z', 'offset', 'Z|[+-]\\d\\d:\\d\\d', offset),
    token('ZZ', 'offset', 'Z|[+-]\\d{4}', (record) => offset(record).replace(':', '')),
    token('X', 'epoch', '0|-?[1-9]\\d{0,11}', (record) => `${epochSecondsOf(record)}`),
    token('x', 'epoch', '0|-?[1-9]\\d{0,14}', (record) => `${epochMillisecondsOf(record)}`),
  ];
}
