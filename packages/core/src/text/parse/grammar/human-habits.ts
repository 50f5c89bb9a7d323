// What people do to a date, and what must not be taken for one.

import { ALSO_A_UNIT } from '../language/words.ts';
import { blank, digitsOf, isJoinedSymbol, isKind } from './look.ts';
import type { Token } from './tokens.ts';

/** An underscore between numbers is a space, and the `半` of `4点半` is half past. */
export function respell(text: string): string {
  return text.replace(/(?<=\d)_(?=\d)/g, ' ').replace(/(?<=[点點時시]) ?[半반]/, '30分');
}

/** Drops the dot of a short lead-in, as in Polish `godz. 16:45`. */
export function dropDotOfLead(tokens: Token[]): void {
  const at = tokens.findIndex(({ kind }) => kind === 'timeLead') + 1;
  if (at > 0 && isJoinedSymbol(tokens[at], '.')) blank(tokens, at);
}

/** Drops the bar of `4:45 PM | 7 June 2022`, which leads in no time. */
export function dropBarAfterClock(tokens: Token[]): void {
  if (isKind(tokens[0], 'clock') && /[|·•]/.test(tokens[1]?.text ?? '')) blank(tokens, 1);
}

/**
 * Whether a word that starts a name is more likely itself. `No. 17/2022` is a number, and
 * Vietnamese `từ`, "from", is `Tu` once its accents are gone.
 */
export function hasFalseName(tokens: Token[], cased: string): boolean {
  return tokens.some(({ kind, text }, at) =>
    kind === 'weekday'
      ? /từ/i.test(cased)
      : kind === 'month' && at === 0 && /^(?:no|de|au)$/.test(text),
  );
}

/** `2 h` and `in 2 h 30` are lengths of time. */
export function mayBeAmount(tokens: Token[]): boolean {
  const [first, second] = tokens;
  if (isKind(first, 'filler')) return /^(?:in|en|em)$/.test(first?.text ?? '');
  const isHoursAlone = tokens.length === 2 && digitsOf(first, 1, 2) && isKind(second, 'hourMark');
  return !!isHoursAlone && second?.value === ALSO_A_UNIT;
}
