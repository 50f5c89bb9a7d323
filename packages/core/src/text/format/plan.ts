import { isToken, type Piece, readPattern } from './pattern.ts';
import type { Field, Token } from './tokens.ts';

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

export function planOf(pattern: string): Plan {
  const pieces = readPattern(pattern);
  const tokens = pieces.filter(isToken);
  const fields: Partial<Record<Field, string>> = {};
  for (const { field, name } of tokens) fields[field] ??= name;

  const wholeDate = fields.weekYear ?? fields.week ?? fields.weekday ?? fields.epoch;
  const needs = {
    year: fields.year ?? wholeDate,
    month: fields.month ?? fields.quarter,
    day: fields.day ?? wholeDate,
    time: fields.hours ?? fields.period ?? fields.minutes ?? fields.seconds ?? fields.fraction,
    offset: fields.offset ?? fields.epoch,
  };
  return { pattern, pieces, tokens, fields, needs };
}
