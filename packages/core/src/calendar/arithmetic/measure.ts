// Temporal's `until`, with its rounding. The steps are those of its RoundRelativeDuration.

import { fail } from '../../iso/errors/date-string-error.ts';
import { type DurationRecord, LENGTHS } from '../../iso/record/duration.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import { roundsAwayFromZero } from '../value/rounding.ts';
import { afterNanoseconds, nanosecondsBetween } from '../value/timeline.ts';
import { DATE_UNITS, type DateUnit, isDateUnit } from '../value/units.ts';
import { type DateAmounts, type Difference, difference, NO_DAYS } from './difference.ts';
import { balance, measureFixed } from './fixed.ts';
import { largerOf, type Precision, roundTo } from './precision.ts';
import { afterStep } from './step.ts';

/** The duration from one record to another. */
export function measure(from: ExactRecord, to: ExactRecord, precision: Precision): DurationRecord {
  const { largestUnit, smallestUnit, increment } = precision;
  if (!isDateUnit(largestUnit)) return measureFixed(nanosecondsBetween(from, to), precision);
  const exact = difference(from, to, largestUnit);
  if (smallestUnit === 'nanoseconds' && increment === 1) {
    return balance(exact.date, exact.time, largestUnit);
  }

  const span: Span = { from, to, sign: orderOf(to, from) < 0 ? -1 : 1, precision };
  const rounded = isDateUnit(smallestUnit)
    ? roundDate(span, exact.date, smallestUnit)
    : roundTime(span, exact, LENGTHS[smallestUnit] * BigInt(increment));
  const { date, time } =
    rounded.hasGrown && smallestUnit !== 'weeks' ? carry(span, rounded) : rounded;
  return balance(date, time, largestUnit);
}

/** What is being measured. `sign` is -1 if `to` is the earlier. */
interface Span {
  readonly from: ExactRecord;
  readonly to: ExactRecord;
  readonly sign: number;
  readonly precision: Precision;
}

interface Rounded extends Difference {
  /** Whether rounding added to the days or a larger unit, which may now fill a unit above it. */
  readonly hasGrown: boolean;
}

export function afterAmounts(from: ExactRecord, amounts: DateAmounts): ExactRecord {
  const { years, months, weeks, days } = amounts;
  return afterStep(from, { months: years * 12 + months, days: weeks * 7 + days, nanoseconds: 0n });
}

/** Sets one unit, and clears those below it. */
function endingIn(amounts: DateAmounts, unit: DateUnit, amount: number): DateAmounts {
  const kept = { ...NO_DAYS, [unit]: amount };
  for (const larger of DATE_UNITS.slice(0, DATE_UNITS.indexOf(unit)))
    kept[larger] = amounts[larger];
  return kept;
}

/** NudgeToCalendarUnit: rounds by the share of a step that has passed, since steps vary in length. */
function roundDate(span: Span, exact: DateAmounts, unit: DateUnit): Rounded {
  const { from, to, sign } = span;
  const { increment, mode } = span.precision;
  const amountsAt = (steps: number) => endingIn(exact, unit, steps * increment);
  const afterSteps = (steps: number) => afterAmounts(from, amountsAt(steps));
  const wholeUnits = exact[unit] + (unit === 'weeks' ? Math.trunc(exact.days / 7) : 0);
  const counted = Math.trunc(wholeUnits / increment);
  // The last day of a short month ends a month that began on the 31st, though `difference` says not.
  const hasOneMore =
    (unit === 'months' || unit === 'years') && orderOf(to, afterSteps(counted + sign)) * sign >= 0;
  const steps = hasOneMore ? counted + sign : counted;
  const start = afterSteps(steps);
  // A day that a zone skipped is no step at all.
  const isNextEmpty = orderOf(afterSteps(steps + sign), start) === 0;
  const next = steps + (isNextEmpty ? 2 : 1) * sign;
  const end = afterSteps(next);
  // A step may end outside our years, but far outside them the calendar's rules are not exact.
  if (end.year < -4000 || end.year > 14_000) {
    fail('out-of-range', `a step of ${increment} ${unit} ends far outside the years 0000 to 9999`);
  }
  const isAway = roundsAwayFromZero(mode, {
    remainder: nanosecondsBetween(start, to) * BigInt(sign),
    step: nanosecondsBetween(start, end) * BigInt(sign),
    isOdd: steps % 2 !== 0,
    isNegative: sign < 0,
  });
  return { date: amountsAt(isAway ? next : steps), time: 0n, hasGrown: isAway || hasOneMore };
}

/** NudgeToZonedTime: what passes the end of its day, which may not be 24 hours, is rounded again. */
function roundTime(span: Span, { date, time }: Difference, step: bigint): Rounded {
  const { from, sign } = span;
  const { mode } = span.precision;
  // Without a zone, the days count towards whether a multiple is even.
  const days = from.zone === undefined ? BigInt(date.days) * LENGTHS.days : 0n;
  const rounded = roundTo(days + time, step, mode) - days;
  const nextDay = { ...date, days: date.days + sign };
  const pastNextDay =
    rounded - nanosecondsBetween(afterAmounts(from, date), afterAmounts(from, nextDay));
  return Number(pastNextDay) * sign < 0
    ? { date, time: rounded, hasGrown: false }
    : { date: nextDay, time: roundTo(pastNextDay, step, mode), hasGrown: true };
}

/** BubbleRelativeDuration: moves amounts into each larger unit that they fill, as 12 months do a year. */
function carry({ from, sign, precision }: Span, rounded: Difference): Difference {
  const { largestUnit, smallestUnit } = precision;
  const end = afterNanoseconds(afterAmounts(from, rounded.date), rounded.time);
  const units: DateUnit[] = largestUnit === 'weeks' ? ['weeks'] : ['months', 'years'];
  let carried = rounded;
  for (const unit of units) {
    if (largerOf(unit, smallestUnit) === smallestUnit) continue;
    if (largerOf(unit, largestUnit) !== largestUnit) break;
    const filled = endingIn(rounded.date, unit, rounded.date[unit] + sign);
    if (orderOf(end, afterAmounts(from, filled)) * sign < 0) break;
    carried = { date: filled, time: 0n };
  }
  return carried;
}
