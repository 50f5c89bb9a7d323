// The ways to write the numbers of a time. Each step looks at one place, and gives what starts there.

import { hasDigits, type Scan } from './scan.ts';
import type { Token } from './tokens.ts';

/** The numbers of a time, and the place after them. */
export interface Digits {
  readonly form: 'colons' | 'dots' | 'marks' | 'run' | 'hour' | 'name';
  readonly hours: number;
  readonly minutes: number | undefined;
  readonly seconds: number | undefined;
  readonly fraction: string;
  readonly end: number;
}

export function digitsAt(scan: Scan, at: number): Digits | undefined {
  const first = scan.peek(at);
  // `midnight` starts its day.
  if (first.kind === 'namedTime') return digits('name', at + 1, first.value, 0);
  if (hasDigits(first, 3, 4)) {
    return digits('run', at + 1, Math.floor(first.value / 100), first.value % 100);
  }
  if (!hasDigits(first, 1, 2)) return undefined;
  const next = scan.peek(at + 1);
  if (next.kind === 'hourMark') return withMarks(scan, at);
  if (!scan.numberAfter(at + 1, ':./,')) return digits('hour', at + 1, first.value);
  if (next.text === ':') return withColons(scan, at);
  return next.text === '.' ? withDots(scan, at) : undefined;
}

function digits(
  form: Digits['form'],
  end: number,
  hours: number,
  minutes?: number,
  seconds?: number,
  fraction = '',
): Digits {
  return { form, hours, minutes, seconds, fraction, end };
}

/** `9:45`, `9:5:3` and `13:05:09.25`. SQL Server puts a colon before the milliseconds. */
function withColons(scan: Scan, at: number): Digits | undefined {
  const milliseconds = scan.numberAfter(at + 5, ':');
  const points = milliseconds && hasDigits(milliseconds, 3) ? ':' : '.,';
  return separated(scan, at, ':', points, '.:');
}

/** `9.45` and `10.20.30`, which may as well be a decimal and a date. */
function withDots(scan: Scan, at: number): Digits | undefined {
  const seconds = scan.numberAfter(at + 3, '.');
  const isPadded = hasDigits(scan.peek(at + 2), 2) && (!seconds || hasDigits(seconds, 2));
  return isPadded ? separated(scan, at, '.', '.,', './') : undefined;
}

/** Hours, minutes and perhaps seconds, if none of `closers` goes on with a number. */
function separated(scan: Scan, at: number, separator: string, points: string, closers: string) {
  const minutes = scan.peek(at + 2);
  const seconds = scan.numberAfter(at + 3, separator);
  // In `10:20:30,31.01.2024` the comma starts a date.
  const hasFraction = seconds && !scan.numberAfter(at + 7, closers);
  const fraction = hasFraction ? scan.numberAfter(at + 5, points) : undefined;
  const end = at + (fraction ? 7 : seconds ? 5 : 3);
  const isWhole = hasDigits(minutes, 1, 2) && (!seconds || hasDigits(seconds, 1, 2));
  if (!isWhole || scan.numberAfter(end, closers)) return undefined;
  const form = separator === ':' ? 'colons' : 'dots';
  return digits(form, end, scan.peek(at).value, minutes.value, seconds?.value, fraction?.text);
}

/** `15 h 04`, `3時4分5秒`, `4点半` and `16 Uhr`. */
function withMarks(scan: Scan, at: number): Digits {
  const hours = scan.peek(at).value;
  const isMarked = (place: number, mark: Token['kind']) =>
    hasDigits(scan.peek(place), 1, 2) && scan.peek(place + 1).kind === mark;

  const minutesAt = scan.pastDot(at + 2);
  const minutes = scan.peek(minutesAt);
  if (minutes.kind === 'halfPast') return digits('marks', minutesAt + 1, hours, 30);
  if (!isMarked(minutesAt, 'minuteMark')) {
    return hasDigits(minutes, 2) && !scan.numberAfter(minutesAt + 1, './-')
      ? digits('marks', minutesAt + 1, hours, minutes.value)
      : digits('marks', at + 2, hours);
  }
  const secondsAt = scan.pastDot(minutesAt + 2);
  const seconds = scan.peek(secondsAt);
  const fraction = scan.numberAfter(secondsAt + 1, '.,');
  const markAt = secondsAt + (fraction ? 3 : 1);
  return hasDigits(seconds, 1, 2) && scan.peek(markAt).kind === 'secondMark'
    ? digits('marks', markAt + 1, hours, minutes.value, seconds.value, fraction?.text)
    : digits('marks', minutesAt + 2, hours, minutes.value);
}
