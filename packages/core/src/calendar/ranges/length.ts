// A length that repeats from an anchor. Each repeat is counted from the anchor itself, so that one
// short month or clock change does not shift all that follow.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { LENGTHS } from '../../iso/record/duration.ts';
import { type ExactRecord, orderOf } from '../../iso/record/record.ts';
import { afterStep, type Step, times } from '../arithmetic/step.ts';
import { nanosecondsBetween } from '../value/timeline.ts';

/** A 4,800th of the 146,097 days in which the calendar repeats. */
const AVERAGE_MONTH = 2_629_746_000_000_000n;

export function checkPositive(name: string, step: Step): Step {
  if (step.months > 0 || step.days > 0 || step.nanoseconds > 0n) return step;
  return fail('out-of-range', `${name} must be more than zero, such as { days: 1 }`);
}

export function afterRepeats(anchor: ExactRecord, length: Step, count: number): ExactRecord {
  return afterStep(anchor, times(length, count));
}

/** The number of the last repeat that starts no later than `record`. The one at the anchor is 0. */
export function indexOfRepeat(record: ExactRecord, anchor: ExactRecord, length: Step): number {
  const average =
    BigInt(length.months) * AVERAGE_MONTH + BigInt(length.days) * LENGTHS.days + length.nanoseconds;
  let index = Number(nanosecondsBetween(anchor, record) / average);
  if (!Number.isSafeInteger(Math.abs(index) + 1)) {
    fail(
      'out-of-range',
      `there are more steps from the anchor to ${quote(record.source)} than a number holds exactly; use a nearer anchor`,
    );
  }
  // The estimate is out by a few days at most, however far off the anchor is.
  const hasStarted = (count: number) => orderOf(afterRepeats(anchor, length, count), record) <= 0;
  while (!hasStarted(index)) index--;
  while (hasStarted(index + 1)) index++;
  return index;
}
