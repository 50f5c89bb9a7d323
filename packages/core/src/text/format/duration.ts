// Writes a duration as a clock, such as `40:05:00`.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { orThrow } from '../../iso/errors/refusal.ts';
import { tryDurationText } from '../../iso/read/duration-text.ts';
import { clockNanosecondsOf, LENGTHS } from '../../iso/record/duration.ts';
import { isToken } from './pattern.ts';
import type { Plan } from './plan.ts';
import type { Token } from './tokens.ts';

/** The nanoseconds in each whole unit, by its tokens. */
// biome-ignore format: a line for each unit
const UNITS: Readonly<Record<string, number>> = {
  D: 86_400e9, DD: 86_400e9,
  H: 3600e9, HH: 3600e9,
  m: 60e9, mm: 60e9,
  s: 1e9, ss: 1e9,
};

/** The minus of a negative duration goes before its first number. */
export function writeDuration(text: string, plan: Plan): string {
  const length = nanosecondsOf(text);
  const size = length < 0n ? -length : length;
  let sign = length < 0n ? '-' : '';
  let written = '';
  for (const piece of plan.pieces) {
    if (isToken(piece)) {
      written += sign + `${amountOf(size, piece, plan, text)}`.padStart(piece.name.length, '0');
      sign = '';
    } else {
      written += piece;
    }
  }
  return written;
}

/** A week is 7 days, and a day 24 hours. */
function nanosecondsOf(text: string): bigint {
  const duration = orThrow(tryDurationText(text));
  if (duration.years !== 0 || duration.months !== 0) {
    fail(
      'missing-part',
      `${quote(text)} has months or years, whose length depends on a date; use display, or roundDuration with relativeTo to turn them into days`,
    );
  }
  return BigInt(duration.weeks * 7 + duration.days) * LENGTHS.days + clockNanosecondsOf(duration);
}

/** A token counts what the next larger one in the pattern leaves, so the largest takes the overflow. */
function amountOf(size: bigint, { name, field }: Token, { tokens }: Plan, text: string): bigint {
  const unit = field === 'fraction' ? 10 ** (9 - name.length) : UNITS[name];
  if (unit === undefined) {
    fail(
      'missing-part',
      `${quote(text)} is a duration, which has nothing for ${name}; use D, H, m, s, their doubled forms and S`,
    );
  }
  const larger = tokens.map((other) => UNITS[other.name] ?? 0).filter((other) => other > unit);
  const left = larger.length === 0 ? size : size % BigInt(Math.min(...larger));
  return left / BigInt(unit);
}
