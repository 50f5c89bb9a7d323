// Most programs print a date much as people do, but for a habit or two. Each habit has its place
// here, and the ordinary steps read the rest. Forms that share nothing with them are in `forms/`.

import {
  blank,
  digitsAfter,
  digitsOf,
  isJoined,
  isJoinedSymbol,
  isKind,
  isSymbol,
} from './look.ts';
import { type Token, token } from './tokens.ts';

/** Go's `Time#String` ends in a reading of the monotonic clock: `+0200 CEST m=+0.000012345`. */
const GO_MONOTONIC = /([+-]\d{4} \S{1,12}) m=[+-]\d+\.\d{9}$/;

/** `Date#toString` and e-mail put a comment after the offset: `GMT+0200 (Mitteleuropäische …)`. */
const COMMENT = /((?: |GMT|UTC)[+-]\d\d:?\d\d) ?\((?:[^()]|\([^()]*\))*\)$/i;

/** PHP's log puts the whole in brackets, zone and all: `[07-Jun-2022 16:45:08 Europe/Madrid]`. */
const PHP_LOG = /^\[([^[\]]+ [A-Z]+\/[\w/+-]+)]$/i;

/** Cuts what is no part of the date, and may hold any characters, before the text is split. */
export function withoutRemarks(text: string): string {
  const bare = text.replace(PHP_LOG, '$1');
  if (bare.endsWith(')')) return bare.replace(COMMENT, '$1');
  return bare.includes(' m=') ? bare.replace(GO_MONOTONIC, '$1').replace(COMMENT, '$1') : bare;
}

/** Web servers' logs and SAS join the time on with a colon: `15/Aug/2023:10:20:30`. */
function partLogTime(tokens: Token[]): void {
  const month = tokens.findIndex(({ kind }) => kind === 'month');
  if (month < 0) return;
  const year = isJoinedSymbol(tokens[month + 1], '/-') ? month + 2 : month + 1;
  const hasYear = isJoined(tokens[year]) && digitsOf(tokens[year], 4, 4);
  if (hasYear && isJoinedSymbol(tokens[year + 1], ':')) blank(tokens, year + 1);
}

/** Db2 joins a dotted time on with a dash: `2023-08-15-10.20.30`. */
function partDb2Time(tokens: Token[]): void {
  const isPair = (at: number, separator: string) =>
    digitsAfter(tokens, at, separator)?.length === 2;
  const hasDate = digitsOf(tokens[0], 4, 4) && isPair(1, '-') && isPair(3, '-');
  if (hasDate && digitsAfter(tokens, 5, '-') && isPair(7, '.')) blank(tokens, 5);
}

/** SQL Server puts a colon before the milliseconds: `10:20:30:123AM`. */
function dotSqlServerFraction(tokens: Token[]): void {
  for (let at = 5; at < tokens.length; at++) {
    const isFraction = digitsAfter(tokens, at, ':')?.length === 3;
    if (isFraction && digitsAfter(tokens, at - 2, ':') && digitsAfter(tokens, at - 4, ':')) {
      tokens[at] = token('symbol', '.', false);
    }
  }
}

/** Respells a machine's punctuation as a person's. */
export function mendPunctuation(tokens: Token[]): void {
  partLogTime(tokens);
  partDb2Time(tokens);
  dotSqlServerFraction(tokens);
}

/** C's `asctime`, and git after it, put the year between the time and the zone: `10:20:30 2023 +0200`. */
export function pastAsctimeYear(tokens: Token[], at: number): number {
  return digitsOf(tokens[at], 4, 4) && !isJoined(tokens[at]) ? at + 1 : at;
}

/** Go prints the offset again where its zone has no name: `+0545 +0545`. */
export function goRepeatedOffset(tokens: Token[], at: number): string | undefined {
  const [sign, digits] = [tokens[at], tokens[at + 1]];
  const isOffset = isSymbol(sign, '+-') && !isJoined(sign) && isJoined(digits);
  if (!isOffset || !isKind(digits, 'number')) return undefined;
  const offset = `${sign?.text}${digits?.text}`;
  return offset.length === 3 || offset.length === 5 ? offset : undefined;
}

/** RFC 5322's date, which HTTP shares, and RFC 850's, with dashes, which cookies keep. */
const E_MAIL =
  /^(?:(?:[a-z]{3,9}, ?)?\d\d? [a-z]{3} |[a-z]{3,9}, \d\d-[a-z]{3}-)(?:\d\d|\d{4}) \d\d:\d\d(?::\d\d)? (?:[a-z]{1,3}|[+-]\d{4})(?: ?\(.*\))?$/i;

/** In this form the day comes first, and `CST` and the like are North American. */
export function isEmailForm(text: string): boolean {
  return E_MAIL.test(text);
}
