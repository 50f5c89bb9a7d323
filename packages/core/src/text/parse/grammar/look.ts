// The questions that the steps ask of a list of tokens. A place outside the list answers no.

import { type Token, token } from './tokens.ts';

export function isKind(one: Token | undefined, kind: Token['kind'], other = kind): boolean {
  return one !== undefined && (one.kind === kind || one.kind === other);
}

/** Whether a token is one of the given characters. */
export function isSymbol(one: Token | undefined, symbols: string): boolean {
  return one?.kind === 'symbol' && symbols.includes(one.text);
}

/** Whether there is a token, with no space before it. */
export function isJoined(one: Token | undefined): boolean {
  return one !== undefined && !one.followsSpace;
}

export function isJoinedSymbol(one: Token | undefined, symbols: string): boolean {
  return isJoined(one) && isSymbol(one, symbols);
}

/** The digits of a number that has from `min` to `max` of them. */
export function digitsOf(one: Token | undefined, min = 1, max = Infinity): string | undefined {
  const isFit = one?.kind === 'number' && one.text.length >= min && one.text.length <= max;
  return isFit ? one.text : undefined;
}

/** The digits of `:30`, where the token at `at` is one of the separators and nothing is spaced. */
export function digitsAfter(tokens: Token[], at: number, separators: string): string | undefined {
  const next = tokens[at + 1];
  return isJoinedSymbol(tokens[at], separators) && isJoined(next) ? digitsOf(next) : undefined;
}

/** Whether the number at `at` is joined to a sign, or goes on from a number, as in `10.30`. */
export function isContinuation(
  tokens: Token[],
  at: number,
  signs: string,
  separators: string,
): boolean {
  if (at === 0 || !isJoined(tokens[at])) return false;
  if (isSymbol(tokens[at - 1], signs)) return true;
  return at > 1 && isJoinedSymbol(tokens[at - 1], separators) && isKind(tokens[at - 2], 'number');
}

/** The place after a word's dot, or `at` itself if there is none. */
export function pastDot(tokens: Token[], at: number): number {
  return isJoinedSymbol(tokens[at], '.') ? at + 1 : at;
}

/** The place of the word that ends before `at`, with its dot or without. */
export function wordBefore(tokens: Token[], at: number): number {
  return isJoinedSymbol(tokens[at - 1], '.') ? at - 2 : at - 1;
}

/** Puts one token of a kind in the place of those from `start` up to `end`. */
export function collapse(tokens: Token[], start: number, end: number, kind: Token['kind']): void {
  tokens.splice(start, end - start, token(kind, '', !isJoined(tokens[start])));
}

/** Turns the token at `at` into a space. */
export function blank(tokens: Token[], at: number): void {
  tokens.splice(at, 1);
  const next = tokens[at];
  if (next) tokens[at] = { ...next, followsSpace: true };
}
