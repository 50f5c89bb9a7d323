import { isJoined, isKind, isSymbol } from './look.ts';
import type { Token } from './tokens.ts';

/** A year, a month or a day, as it was written. */
export interface Field {
  readonly value: number;
  /** 0 for a month name. */
  readonly digits: number;
  /** Which of `Y`, `M` and `D` it can be. */
  readonly roles: string;
}

/** A field, and the tokens that it was read from. */
interface Placed extends Field {
  readonly start: number;
  readonly end: number;
}

const MARKS: Partial<Record<Token['kind'], string>> = {
  yearMark: 'Y',
  monthMark: 'M',
  dayMark: 'D',
};

/** What may stand between and around the fields, beside plain punctuation. */
const BETWEEN: readonly Token['kind'][] = [
  'weekday',
  'era',
  'beforeChrist',
  'filler',
  'closingFiller',
  'clock',
  'zone',
];

export function numberField(digits: string, mark?: string): Field {
  const roles = mark ?? (digits.length > 2 ? 'Y' : 'YMD');
  return { value: Number(digits), digits: digits.length, roles };
}

/**
 * Reads the tokens that are left once the time and the zone are taken. It gives `undefined` if
 * anything is left over, and fewer than three fields for part of a date.
 */
export function readFields(tokens: Token[]): Field[] | undefined {
  const fields: Placed[] = [];
  for (let at = 0; at < tokens.length; ) {
    const field = fieldAt(tokens, at);
    if (field) fields.push(field);
    else if (!mayStandBetween(tokens, at)) return undefined;
    at = field ? field.end : at + 1;
  }
  if (fields.length === 0) return tokens.some(needsDate) ? undefined : fields;
  return fields.length < 3 || (fields.length === 3 && holdTogether(fields, tokens))
    ? fields
    : undefined;
}

/** A month's name, or a number with any mark: `31st`, `2024年` or `'24`. */
function fieldAt(tokens: Token[], start: number): Placed | undefined {
  const first = tokens[start] as Token;
  if (first.kind === 'month') {
    return { value: first.value, digits: 0, roles: 'M', start, end: start + 1 };
  }
  const isShortYear = isSymbol(first, "'") && isJoined(tokens[start + 1]);
  const at = isShortYear ? start + 1 : start;
  const number = tokens[at] as Token;
  if (number.kind !== 'number') return undefined;
  const mark = MARKS[tokens[at + 1]?.kind ?? 'unknown'];
  const { value, digits, roles } = numberField(number.text, isShortYear ? 'Y' : mark);
  return { value, digits, roles, start, end: at + (mark ? 2 : 1) };
}

function needsDate(one: Token): boolean {
  return isKind(one, 'weekday') || isKind(one, 'era', 'beforeChrist');
}

function mayStandBetween(tokens: Token[], at: number): boolean {
  const { kind, text } = tokens[at] as Token;
  if (kind === 'symbol') return '.,:/-'.includes(text) && !isStray(tokens, at);
  // `5 de marzo de` has lost its end.
  if (kind === 'filler') return !isLast(tokens, at, 'zone');
  // A date does not start with its zone: there, Czech `út` is Tuesday and not `UT`.
  if (kind === 'zone' && at === 0) return isKind(tokens[1], 'clock');
  return kind === 'era' ? !isAfterTime(tokens, at) : BETWEEN.includes(kind);
}

/** Whether nothing comes after a token but dots, commas, and tokens of the kind to ignore. */
function isLast(tokens: Token[], at: number, ignored?: Token['kind']): boolean {
  return tokens.every((one, index) => index <= at || isSymbol(one, '.,') || one.kind === ignored);
}

/** Punctuation that belongs to no date, such as a minus sign or the mark of a missing field. */
function isStray(tokens: Token[], at: number): boolean {
  const symbol = tokens[at] as Token;
  const next = tokens[at + 1];
  if (symbol.text === ':') return !next?.followsSpace;
  if (at === 0) return true;
  if (isSymbol(symbol, '.,')) return isJoined(next) && isSymbol(next, symbol.text);
  const isSign = symbol.followsSpace
    ? isKind(next, 'number') && isJoined(next)
    : isKind(tokens[at - 1], 'zone');
  return isLast(tokens, at) || isSymbol(next, '/.-') || (symbol.text === '-' && isSign);
}

/** A last word after the time is a day period rather than an era: Arabic `م` is both. */
function isAfterTime(tokens: Token[], at: number): boolean {
  const clockAt = tokens.findIndex(({ kind }) => kind === 'clock');
  const hasLaterField = tokens.slice(clockAt).some((one) => isKind(one, 'number', 'month'));
  return clockAt >= 0 && clockAt < at && !hasLaterField;
}

/** Three numbers are not always a date: `1,234.5`, `Jan 10-12` and `03/04 10` are not. */
function holdTogether(fields: Placed[], tokens: Token[]): boolean {
  const [first, second, third] = fields as [Placed, Placed, Placed];
  const early = tokens.slice(first.end, second.start);
  const late = tokens.slice(second.end, third.start);
  const hasLongYear = fields.some(({ roles }) => roles === 'Y');
  if (
    !hasLongYear &&
    separatorOf(early, tokens[second.start]) !== separatorOf(late, tokens[third.start])
  ) {
    return false;
  }
  const isTime = (one: Token) => isKind(one, 'clock', 'zone');
  if (!fields.some(({ roles }) => roles === 'M')) {
    const parts = (one: Token) => isTime(one) || isKind(one, 'weekday') || isSymbol(one, ',:');
    return !early.some(parts) && !late.some(parts);
  }
  // C's `asctime`, and git and `date` after it, put the time before the year.
  return !early.some(isTime) && (!late.some(isTime) || third.roles === 'Y');
}

/** A slash, a dash, or a dot with no space beside it. */
function separatorOf(gap: Token[], next: Token | undefined): string | undefined {
  const isBareDot = gap.length === 1 && isSymbol(gap[0], '.') && isJoined(gap[0]) && isJoined(next);
  return isBareDot ? '.' : gap.find((one) => isSymbol(one, '/-'))?.text;
}
