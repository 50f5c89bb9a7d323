import { AM_HOURS, PM_HOURS } from '../language/words.ts';
import { type Digits, digitsAt } from './clock-forms.ts';
import type { Gap } from './draft.ts';
import { isTime } from './is-time.ts';
import type { Scan } from './scan.ts';
import type { Token } from './tokens.ts';

/** The words after a time's numbers that belong to it. */
interface Ending {
  readonly end: number;
  readonly period: readonly number[] | undefined;
  readonly hasMark: boolean;
}

/**
 * Reads a time: perhaps a day period, its numbers, perhaps a mark such as `Uhr`, perhaps a day period.
 *
 * @param isExpected Whether numbers with dots that start the text have failed as a date.
 */
export function readClock(scan: Scan, gap: Gap, isExpected: boolean): boolean {
  if (scan.draft.clock) return false;
  const first = scan.peek();
  const periodBefore = first.kind === 'leadingPeriod' ? first.meanings[0]?.hours : undefined;
  const digits = digitsAt(scan, periodBefore ? pastSmallWord(scan, scan.pastDot(1)) : 0);
  if (!digits) return false;
  const { end, period, hasMark } = endingOf(scan, digits);
  if (periodBefore && period) return false;

  const isLabelled = hasMark || (periodBefore ?? period) !== undefined;
  if (!isTime(scan, gap, digits, isLabelled, isExpected)) return false;
  const { hours, minutes, seconds, fraction } = digits;
  scan.draft.clock = { hours, minutes, seconds, fraction, period: periodBefore ?? period };
  return scan.take('clock', end);
}

function endingOf(scan: Scan, { form, end }: Digits): Ending {
  const next = scan.peek(end);
  // `4:45p`. With a space, the letter may be a military zone or a word.
  if (form === 'colons' && !next.followsSpace && (next.text === 'a' || next.text === 'p')) {
    return { end: end + 1, period: next.text === 'a' ? AM_HOURS : PM_HOURS, hasMark: false };
  }
  const hasMark = next.kind === 'hourMark';
  const afterMark = hasMark ? scan.pastDot(end + 1) : end;
  const periodAt = pastSmallWord(scan, afterMark);
  const { kind, meanings } = scan.peek(periodAt);
  if (kind !== 'period' && kind !== 'leadingPeriod') {
    return { end: afterMark, period: undefined, hasMark };
  }
  const afterPeriod = scan.pastDot(periodAt + 1);
  // In `2024/3/5 下午3:04` the period is the next number's.
  const mayBeField = form !== 'colons' && form !== 'marks' && !hasMark;
  if (kind === 'leadingPeriod' && mayBeField && startsTime(scan, afterPeriod)) {
    return { end, period: undefined, hasMark };
  }
  const hasLastMark = scan.peek(afterPeriod).kind === 'hourMark';
  return { end: hasLastMark ? afterPeriod + 1 : afterPeriod, period: meanings[0]?.hours, hasMark };
}

function startsTime(scan: Scan, at: number): boolean {
  const form = digitsAt(scan, pastSmallWord(scan, at))?.form;
  return form !== undefined && form !== 'run';
}

function pastSmallWord(scan: Scan, at: number): number {
  return isSmallWord(scan.peek(at)) ? scan.pastDot(at + 1) : at;
}

function isSmallWord({ kind }: Token): boolean {
  return kind === 'filler' || kind === 'closingFiller' || kind === 'timeLead';
}
