// The steps that read a date's own parts.

import { isDigitAt } from '../language/tidy.ts';
import { type Field, fieldOf, type Gap, hasNamedMonth } from './draft.ts';
import { isBlank } from './gap.ts';
import { hasDigits, isSymbol, type Scan } from './scan.ts';
import type { Token } from './tokens.ts';

/** A month's name, or a number with any mark: `31st`, `2024年` or `'24`. */
export function readField(scan: Scan, gap: Gap): boolean {
  const { fields } = scan.draft;
  if (fields.length === 3 || !mayPrecedeField(scan, gap)) return false;
  const first = scan.peek();
  if (first.kind === 'month') {
    if (hasNamedMonth(scan.draft)) return false;
    const hasNumber = isDigitAt(first.text, 0) || isDigitAt(first.text, first.text.length - 1);
    return takeField(scan, gap, first.value, hasNumber ? 1 : 0, 'M', 1);
  }
  if (isSymbol(first, "'")) return readShortYear(scan, gap);
  if (first.kind !== 'number') return false;

  const digits = first.text.length;
  const marked = roleOfMark(scan.peek(1));
  if (marked) return takeField(scan, gap, first.value, digits, marked, 2);
  if (scan.last === undefined && (digits === 6 || digits === 8)) return readDigitRun(scan);
  return takeField(scan, gap, first.value, digits, digits > 2 ? 'Y' : 'YMD', 1);
}

/** A word that leads in a time may open a date, as in `a 7 de junio`, but cannot stand within one. */
function mayPrecedeField({ draft }: Scan, { mark, hasSpace, leadsIn }: Gap): boolean {
  if (mark === ':' && !hasSpace) return false;
  return draft.fields.length === 0 || (leadsIn !== 'time' && mark !== '|');
}

function roleOfMark({ kind }: Token): Field['roles'] | undefined {
  if (kind === 'dayMark' || kind === 'ordinal') return 'D';
  return kind === 'monthMark' ? 'M' : kind === 'yearMark' ? 'Y' : undefined;
}

/** `'24`, and the `' 4` of Quicken's `3/12' 4`, which is padded with a space. */
function readShortYear(scan: Scan, gap: Gap): boolean {
  const year = scan.peek(1);
  const isQuicken = scan.draft.fields.length === 2 && !gap.hasSpace && hasDigits(year, 1);
  if (year.kind !== 'number' || (year.followsSpace && !isQuicken)) return false;
  const length = scan.peek(2).kind === 'yearMark' ? 3 : 2;
  return takeField(scan, gap, year.value, isQuicken ? 2 : year.text.length, 'Y', length);
}

function takeField(
  scan: Scan,
  gap: Gap,
  value: number,
  digits: number,
  roles: Field['roles'],
  length: number,
): true {
  const { fields } = scan.draft;
  const isCutOff = fields.length > 0 && scan.last !== 'field';
  const cutBy = isCutOff ? (scan.last === 'weekday' ? 'weekday' : 'time') : undefined;
  fields.push({ value, digits, roles, gap, cutBy });
  return scan.take('field', length);
}

/** `20220607` is ISO's. `07062022` cannot be, having no month 20, and starts with a day and a month. */
export function isYearLast(text: string): boolean {
  if (!/^\d{8}(?!\d)/.test(text)) return false;
  const pair = (at: number) => Number(text.slice(at, at + 2));
  return pair(4) > 12 && Math.min(pair(0), pair(2)) <= 12;
}

/** A date with no separators. */
function readDigitRun(scan: Scan): true {
  const { text } = scan.peek();
  const digitRun = text.length === 6 ? 6 : isYearLast(text) ? 8 : undefined;
  const second = digitRun ? 2 : 4;
  const pieces = [text.slice(0, second), text.slice(second, second + 2), text.slice(second + 2)];
  scan.draft.fields.push(...pieces.map((digits) => fieldOf(digits)));
  scan.draft.digitRun = digitRun;
  return scan.take('field', 1);
}

/** In `2nd Monday in May` the number counts Mondays, and is no day. */
export function readWeekday(scan: Scan, gap: Gap): boolean {
  const { draft } = scan;
  const { kind, value } = scan.peek();
  if (kind !== 'weekday' || draft.weekday !== undefined) return false;
  const roles = draft.fields.length === 1 && draft.fields[0]?.roles;
  const followsFirstNumber = roles === 'D' || roles === 'YMD';
  if (followsFirstNumber || (scan.peek(-1).kind === 'ordinal' && isBlank(gap))) return false;
  draft.weekday = value;
  return scan.take('weekday', 1);
}
