import { BOOLEANS, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import type { Given, SameKind } from '../../main/convert/kinds.ts';
import { printLike } from '../value/print.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { Movable, SameType } from '../value/types.ts';
import { type NoTimeZone, refuseTimeZone } from '../value/zone.ts';
import type { DurationFor } from './add.ts';
import { afterStep, readStep, type Step, times } from './step.ts';

/** Whether a range holds its end. It always holds its start. */
export interface RangeOptions {
  /** `false` by default, so that one range can start where another ends. */
  readonly includeEnd?: boolean | undefined;
}

/**
 * Lists `start`, `start` plus one step, plus two steps and so on, up to but not including `end`.
 * Values are made as they are asked for, and the result can be iterated more than once.
 *
 * @example
 * ```ts
 * [...range('2024-01-31', '2024-04-01', { months: 1 })]; // => ['2024-01-31', '2024-02-29', '2024-03-31']
 * [...range('10:00', '09:00', '-PT1H', { includeEnd: true })]; // => ['10:00:00', '09:00:00']
 * ```
 */
export function range<T extends Movable>(
  start: Given<T>,
  end: SameKind<T>,
  step: DurationFor<T>,
  options?: RangeOptions & NoTimeZone,
): Iterable<SameType<T>> {
  refuseTimeZone(options);
  const { includeEnd } = checkOptions<RangeOptions>(options, { includeEnd: BOOLEANS });
  const first = readValue(start);
  const last = readPeer(first, end).record;
  const print = (record: ExactRecord) => printLike<T>(first, record);
  return walk(first.record, last, readStep(first, step), includeEnd, print);
}

export function walk<Result>(
  first: ExactRecord,
  last: ExactRecord,
  stride: Step,
  includeEnd: boolean | undefined,
  print: (record: ExactRecord) => Result,
): Iterable<Result> {
  const sign = Math.sign(stride.months || stride.days || Number(stride.nanoseconds));
  if (sign === 0) fail('out-of-range', 'a step of zero goes nowhere, so the range would never end');
  const isWithin = (record: ExactRecord) => {
    const pastEnd = orderOf(record, last) * sign;
    return pastEnd < 0 || (pastEnd === 0 && includeEnd === true);
  };
  const iterate = () => steps(first, stride, isWithin, print);
  return { [Symbol.iterator]: iterate };
}

/** It stands apart because a generator function that is made anew for each range is slow. */
function* steps<Result>(
  first: ExactRecord,
  stride: Step,
  isWithin: (record: ExactRecord) => boolean,
  print: (record: ExactRecord) => Result,
): Generator<Result> {
  let previous: ExactRecord | undefined;
  for (let count = 0; ; count++) {
    const current = afterStep(first, times(stride, count));
    if (!isWithin(current)) return;
    // A day that a zone skips lands on the day after, which is listed once.
    if (previous && orderOf(current, previous) === 0) continue;
    previous = current;
    yield print(current);
  }
}
