import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import type { DurationFor } from '../arithmetic/add.ts';
import { afterStep, readStep, type Step, times } from '../arithmetic/step.ts';
import { printLike } from '../value/print.ts';
import { readPeer } from '../value/read.ts';
import { seenFrom } from '../value/timeline.ts';
import type { Movable, SameType } from '../value/types.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';
import { afterRepeats, checkPositive, indexOfRepeat } from './length.ts';
import { readClosedRange } from './read.ts';
import type { DateRange, Row } from './types.ts';

/** Where the pieces of `splitRange` start. */
export interface SplitOptions<Duration, Value> {
  /** From the start of one piece to the start of the next. The length of a piece by default. */
  readonly step?: Duration | undefined;
  /** What the steps are counted from, such as a midnight. The start of the range by default. */
  readonly anchor?: Value | undefined;
}

/**
 * Cuts a range into whole pieces of one length, and drops what is left. Pieces are made as they are
 * asked for, and the result can be iterated more than once.
 *
 * @example
 * ```ts
 * const gap = { start: '09:10', end: '10:15' };
 * Array.from(splitRange(gap, 'PT30M'), ({ start }) => start); // => ['09:10:00', '09:40:00']
 * [...splitRange(gap, 'PT30M', { anchor: '00:00' })]; // => [{ start: '09:30:00', end: '10:00:00' }]
 * ```
 */
export function splitRange<T extends Movable>(
  range: Row<DateRange<Given<T>, SameKind<T>>>,
  length: DurationFor<T>,
  options?: SplitOptions<DurationFor<T>, SameKind<T>> & NoTimeZone,
): Iterable<DateRange<SameType<T>>> {
  refuseTimeZone(options);
  const { step, anchor } = checkOptions(options, { step: checkedLater, anchor: checkedLater });
  const [start, end] = readClosedRange(range, 'splitRange');
  const plan = {
    start: start.record,
    end: end.record,
    length: readStep(start, length),
    step: step === undefined ? step : readStep(start, step),
    anchor: anchor === undefined ? anchor : readPeer(start, anchor).record,
  };
  return split(plan, (record) => printLike<T>(start, record));
}

interface Plan extends DateRange<ExactRecord> {
  readonly length: Step;
  readonly step: Step | undefined;
  readonly anchor: ExactRecord | undefined;
}

export function split<End>(
  plan: Plan,
  print: (record: ExactRecord) => End,
): Iterable<DateRange<End>> {
  const length = checkPositive('the length of a piece', plan.length);
  const step = plan.step ? checkPositive('step', plan.step) : length;
  const anchor = plan.anchor ? seenFrom(plan.start, plan.anchor) : plan.start;
  const first = plan.anchor ? indexOfRepeat(plan.start, anchor, step) : 0;
  return { [Symbol.iterator]: () => pieces(plan, { anchor, step, length }, first, print) };
}

/** Pieces of `length`, one at each `step` before and after `anchor`. */
interface Grid {
  readonly anchor: ExactRecord;
  readonly step: Step;
  readonly length: Step;
}

function* pieces<End>(
  range: DateRange<ExactRecord>,
  grid: Grid,
  firstIndex: number,
  print: (record: ExactRecord) => End,
): Generator<DateRange<End>> {
  let previous: DateRange<ExactRecord> | undefined;
  let printedEnd: End | undefined;
  for (let index = firstIndex; ; index++) {
    const start = afterRepeats(grid.anchor, grid.step, index);
    const end = endOfPiece(grid, index, start);
    if (orderOf(end, range.end) > 0) return;
    // A day that a zone skips gives an empty piece, or the next day's piece twice.
    const isSkipped =
      orderOf(start, end) >= 0 || (previous && orderOf(start, previous.start) === 0);
    if (isSkipped || orderOf(start, range.start) < 0) continue;
    const follows = previous && orderOf(start, previous.end) === 0;
    const printedStart = follows ? (printedEnd as End) : print(start);
    printedEnd = print(end);
    previous = { start, end };
    yield { start: printedStart, end: printedEnd };
  }
}

/**
 * Counted from the anchor, so that a month which starts on 29 February for want of a 31st still ends
 * on 31 March. A step in smaller units than the length must be applied first, though.
 */
function endOfPiece(
  { anchor, step, length }: Grid,
  index: number,
  start: ExactRecord,
): ExactRecord {
  const isStepFiner =
    (length.months && (step.days || step.nanoseconds)) || (length.days && step.nanoseconds);
  if (isStepFiner && !isSameStep(step, length)) return afterStep(start, length);
  const { months, days, nanoseconds } = times(step, index);
  return afterStep(anchor, {
    months: months + length.months,
    days: days + length.days,
    nanoseconds: nanoseconds + length.nanoseconds,
  });
}

function isSameStep(a: Step, b: Step): boolean {
  return a.months === b.months && a.days === b.days && a.nanoseconds === b.nanoseconds;
}
