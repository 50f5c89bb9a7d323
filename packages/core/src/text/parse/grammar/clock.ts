import type { Request } from '../request/request.ts';
import * as forms from './clock-forms.ts';
import { collapse, isKind, isSymbol, pastDot, wordBefore } from './look.ts';
import type { Token } from './tokens.ts';

/** A time as it was written, not yet checked. */
export interface Clock {
  readonly hours: number;
  readonly minutes: number | undefined;
  readonly seconds: number | undefined;
  readonly fraction: string;
  /** The hours of its day period. */
  readonly period: readonly number[] | undefined;
}

/** A time's numbers with their place, and with the words on either side that belong to it. */
interface Found {
  readonly digits: forms.Digits;
  readonly before: Side;
  readonly after: Side;
}

interface Side {
  /** Where the time starts or ends with these words. */
  readonly edge: number;
  readonly period: readonly number[] | undefined;
  readonly hasMark?: boolean;
}

type Search = (tokens: Token[], request: Request) => Found | undefined;

/** In order: the first that finds something is the time. */
const SEARCHES: readonly Search[] = [
  (tokens, request) => first(forms.withColons, tokens, request),
  (tokens, request) => first(forms.withMarks, tokens, request),
  (tokens, request) => dotted(tokens, request, false),
  (tokens, request) => first(forms.hourAfterPeriod, tokens, request),
  (tokens, request) => first(forms.hourBeforePeriod, tokens, request),
  (tokens, request) => first(forms.unpadded, tokens, request),
  (tokens, request) => first(forms.named, tokens, request),
  (tokens, request) => dotted(tokens, request, true),
  (tokens, request) => first(forms.runTogether, tokens, request),
];

/** Finds the time among the tokens, and leaves a `clock` in its place. */
export function takeClock(tokens: Token[], request: Request): Clock | undefined {
  const found = search(tokens, request);
  if (!found) return undefined;
  const { digits, before, after } = found;
  if (before.period !== undefined && after.period !== undefined) return undefined;
  collapse(tokens, before.edge, after.edge, 'clock');
  return {
    hours: Number(digits.hours),
    minutes: digits.minutes ? Number(digits.minutes) : undefined,
    seconds: digits.seconds ? Number(digits.seconds) : undefined,
    fraction: digits.fraction ?? '',
    period: before.period ?? after.period,
  };
}

function search(tokens: Token[], request: Request): Found | undefined {
  for (const one of SEARCHES) {
    const found = one(tokens, request);
    if (found) return found;
  }
  return undefined;
}

function foundAt(form: forms.ClockForm, tokens: Token[], at: number, request: Request) {
  const digits = form(tokens, at, request);
  return digits && { digits, before: before(tokens, at), after: after(tokens, digits.end) };
}

function first(form: forms.ClockForm, tokens: Token[], request: Request): Found | undefined {
  for (let at = 0; at < tokens.length; at++) {
    const mayStart = isKind(tokens[at], 'number', 'namedTime');
    const found = mayStart && foundAt(form, tokens, at, request);
    if (found) return found;
  }
  return undefined;
}

/** `9.30` may be nine and a half hours, and `10.11.12` a date, so dots need more to go by. */
function dotted(tokens: Token[], request: Request, isLastResort: boolean): Found | undefined {
  for (let at = tokens.length - 3; at >= 0; at--) {
    const found = foundAt(forms.withDots, tokens, at, request);
    if (!found) continue;
    const { digits, before, after } = found;
    if (after.hasMark || (before.period ?? after.period) !== undefined) return found;
    const numbersIn = (start: number, end?: number) =>
      tokens.slice(start, end).filter(({ kind }) => kind === 'number').length;
    const isBesideDate = numbersIn(0, at) + numbersIn(digits.end) >= 2;
    const isExpected = request.language.hasDottedTime
      ? isBesideDate || request.goal === 'time'
      : isBesideDate && digits.seconds !== undefined;
    const followsDate = numbersIn(0, at) >= 2 || /^\d{8}$/.test(tokens[0]?.text ?? '');
    // `17.06.2022 - 18.06` may end in a second day.
    const mayEndSpan =
      isSymbol(tokens[at - 1], '-') && /^(?:0[1-9]|1[0-2])$/.test(`${digits.minutes}`);
    return isExpected || (isLastResort && followsDate && !mayEndSpan) ? found : undefined;
  }
  return undefined;
}

const isFiller = (one: Token | undefined) => isKind(one, 'filler', 'closingFiller');

/** A lead-in such as `at`, then a day period, which a filler may follow. */
function before(tokens: Token[], start: number): Side {
  const last = wordBefore(tokens, start);
  const periodAt = isFiller(tokens[last]) ? wordBefore(tokens, last) : last;
  const hasPeriod = isKind(tokens[periodAt], 'leadingPeriod');
  const edge = hasPeriod ? periodAt : start;
  return {
    edge: isKind(tokens[edge - 1], 'timeLead') ? edge - 1 : edge,
    period: hasPeriod ? tokens[periodAt]?.hours : undefined,
  };
}

/** A mark such as `Uhr`, then a day period, which a filler may lead in and a mark may follow. */
function after(tokens: Token[], end: number): Side {
  const hasMark =
    isKind(tokens[end], 'hourMark', 'minuteMark') || isKind(tokens[end], 'secondMark');
  const edge = hasMark ? pastDot(tokens, end + 1) : end;
  const periodAt = isFiller(tokens[edge]) ? pastDot(tokens, edge + 1) : edge;
  if (!isKind(tokens[periodAt], 'period', 'leadingPeriod')) {
    return { edge, period: undefined, hasMark };
  }
  const next = pastDot(tokens, periodAt + 1);
  const period = tokens[periodAt]?.hours;
  return { edge: isKind(tokens[next], 'hourMark') ? next + 1 : next, period, hasMark };
}
