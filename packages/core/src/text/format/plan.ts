import { isToken, type Piece, readPattern } from './pattern.ts';
import { type Field, type Token, weekYear } from './tokens.ts';

export type Part = 'year' | 'month' | 'day' | 'time' | 'offset';

/** A pattern, read once. */
export interface Plan {
  readonly pattern: string;
  readonly pieces: readonly Piece[];
  readonly tokens: readonly Token[];
  /** For each field that the pattern has, the name of its first token. */
  readonly fields: Readonly<Partial<Record<Field, string>>>;
  /** For each part of a value, the name of a token that needs it. */
  readonly needs: Readonly<Record<Part, string | undefined>>;
}

export function planOf(pattern: string, known: readonly Token[]): Plan {
  const pieces = withYearOfWeek(readPattern(pattern, known));
  const tokens = pieces.filter(isToken);
  const fields: Partial<Record<Field, string>> = {};
  for (const { field, name } of tokens) fields[field] ??= name;

  const wholeDate = fields.weekYear ?? fields.week ?? fields.weekday ?? fields.epoch;
  const needs = {
    year: fields.year ?? wholeDate,
    month: fields.month ?? fields.quarter,
    day: fields.day ?? wholeDate,
    time: fields.hours ?? fields.period ?? fields.minutes ?? fields.seconds ?? fields.fraction,
    offset: fields.offset ?? fields.zone ?? fields.epoch,
  };
  return { pattern, pieces, tokens, fields, needs };
}

/**
 * Makes `YYYY` and `YY` the week's year where a week is all that they can go with. Otherwise
 * `YYYY-[W]WW` would put 30 December 2024 in the first week of 2024.
 */
function withYearOfWeek(pieces: readonly Piece[]): readonly Piece[] {
  const tokens = pieces.filter(isToken);
  const yearOf = tokens.find(({ field }) => field === 'week')?.yearOf;
  const keepsCalendarYear = tokens.some(({ field }) =>
    ['quarter', 'month', 'day', 'weekYear'].includes(field),
  );
  if (!yearOf || keepsCalendarYear) return pieces;
  return pieces.map((piece) =>
    isToken(piece) && piece.field === 'year' ? weekYear(piece.name, yearOf) : piece,
  );
}

/** Whether a pattern has a week, its year and nothing else, and so stands for the week's Monday. */
export function isWholeWeek({ fields }: Plan): boolean {
  return !!fields.weekYear && !!fields.week && Object.keys(fields).length === 2;
}
