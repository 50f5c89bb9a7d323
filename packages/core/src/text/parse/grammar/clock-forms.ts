// The ways to write the numbers of a time. Each step looks at one place, and gives what starts there.

import type { Request } from '../request/request.ts';
import {
  digitsAfter,
  digitsOf,
  isContinuation,
  isJoined,
  isJoinedSymbol,
  isKind,
  isSymbol,
  pastDot,
  wordBefore,
} from './look.ts';
import type { Token } from './tokens.ts';

/** The digits of a time, and the place after them. */
export interface Digits {
  readonly hours: string;
  readonly minutes?: string | undefined;
  readonly seconds?: string | undefined;
  readonly fraction?: string | undefined;
  readonly end: number;
}

export type ClockForm = (tokens: Token[], at: number, request: Request) => Digits | undefined;

/** One or two digits that start something: a sign before them would make an offset or a date. */
function hoursAt(tokens: Token[], at: number, signs: string, separators: string) {
  const hours = digitsOf(tokens[at], 1, 2);
  return hours && !isContinuation(tokens, at, signs, separators) ? hours : undefined;
}

/** Hours, minutes and perhaps seconds with one separator, if none of `closers` goes on with a number. */
function separated(tokens: Token[], at: number, separator: string, closers: string) {
  const minutes = digitsAfter(tokens, at + 1, separator);
  if (!minutes) return undefined;
  const seconds = digitsAfter(tokens, at + 3, separator);
  // In `10:20:30,31.01.2024` the comma starts a date.
  const hasFraction = seconds && !digitsAfter(tokens, at + 7, closers);
  const fraction = hasFraction ? digitsAfter(tokens, at + 5, '.,') : undefined;
  const end = at + (fraction ? 7 : seconds ? 5 : 3);
  const isWhole = minutes.length <= 2 && (seconds ?? '').length <= 2;
  if (!isWhole || digitsAfter(tokens, end, closers)) return undefined;
  return { hours: tokens[at]?.text ?? '', minutes, seconds, fraction, end };
}

/** `9:5`, as well as all that `withColons` reads. */
export const unpadded: ClockForm = (tokens, at) =>
  hoursAt(tokens, at, '+-', '.:') ? separated(tokens, at, ':', '.:') : undefined;

/** `9:45`, `9:5:3` and `13:05:09.25`. */
export const withColons: ClockForm = (tokens, at, request) => {
  const digits = unpadded(tokens, at, request);
  return digits?.minutes?.length === 2 || isJoinedSymbol(tokens[at + 3], ':') ? digits : undefined;
};

/** `9.45` and `10.20.30`, which may as well be a decimal and a date. */
export const withDots: ClockForm = (tokens, at) => {
  const digits = hoursAt(tokens, at, '+/-', '.:') ? separated(tokens, at, '.', './') : undefined;
  return digits?.minutes.length === 2 && digits.seconds?.length !== 1 ? digits : undefined;
};

/** `15 h 04`, `3時4分5秒` and `16 Uhr`. */
export const withMarks: ClockForm = (tokens, at) => {
  const hours = isKind(tokens[at + 1], 'hourMark') && hoursAt(tokens, at, '+/-', '.,:');
  if (!hours) return undefined;
  const minutesAt = pastDot(tokens, at + 2);
  const minutes = digitsOf(tokens[minutesAt], 1, 2);
  if (!minutes || !isKind(tokens[minutesAt + 1], 'minuteMark')) {
    const isBare = minutes?.length === 2 && !digitsAfter(tokens, minutesAt + 1, './-');
    return isBare ? { hours, minutes, end: minutesAt + 1 } : { hours, end: at + 2 };
  }
  const secondsAt = pastDot(tokens, minutesAt + 2);
  const seconds = digitsOf(tokens[secondsAt], 1, 2);
  const fraction = digitsAfter(tokens, secondsAt + 1, '.,');
  const markAt = secondsAt + (fraction ? 3 : 1);
  return seconds && isKind(tokens[markAt], 'secondMark')
    ? { hours, minutes, seconds, fraction, end: markAt + 1 }
    : { hours, minutes, end: minutesAt + 2 };
};

/** `오후 3`. */
export const hourAfterPeriod: ClockForm = (tokens, at) => {
  const hours = digitsOf(tokens[at], 1, 2);
  if (!hours || digitsAfter(tokens, at + 1, '.,:/-')) return undefined;
  const period = tokens[wordBefore(tokens, at)];
  return isKind(period, 'leadingPeriod') ? { hours, end: at + 1 } : undefined;
};

/** `9am`. */
export const hourBeforePeriod: ClockForm = (tokens, at) => {
  const hours =
    isKind(tokens[at + 1], 'period', 'leadingPeriod') && hoursAt(tokens, at, '+/-', '.,:');
  return hours ? { hours, end: at + 1 } : undefined;
};

/** `noon` and `midnight`, which starts its day. */
export const named: ClockForm = (tokens, at) => {
  const word = tokens[at];
  return word?.kind === 'namedTime'
    ? { hours: `${word.value}`, minutes: '0', end: at + 1 }
    : undefined;
};

/** `0745` and `745`, where they can be no year: alone as a time, labelled as one, or after a date. */
export const runTogether: ClockForm = (tokens, at, { goal }) => {
  const digits = digitsOf(tokens[at], 3, 4);
  if (!digits || isContinuation(tokens, at, '+/-', '.,:')) return undefined;
  // `2022 г.` is a year, and so is the end of `17 June 2022 - 2023`.
  const isAlone =
    goal === 'time' &&
    tokens.every((one, index) => index === at || !isKind(one, 'number', 'closingFiller'));
  const isLabelled =
    isKind(tokens[at - 1], 'timeLead') || isKind(tokens[at + 1], 'period', 'hourMark');
  const followsDate =
    digits.length === 4 &&
    !isJoined(tokens[at]) &&
    !(isSymbol(tokens[at - 1], '-') && /^(?:19|20)/.test(digits)) &&
    tokens.slice(0, at).some((one) => (at > 2 && digitsOf(one, 4, 4)) || digitsOf(one, 8, 8));
  if (!isLabelled && !followsDate && !isAlone) return undefined;
  return { hours: digits.slice(0, -2), minutes: digits.slice(-2), end: at + 1 };
};
