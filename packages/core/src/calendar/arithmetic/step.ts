import { readCommonStep, type Step } from '../../iso/read/common-step.ts';
import { readDuration } from '../../iso/read/duration.ts';
import {
  clockNanosecondsOf,
  DURATION_UNITS,
  type DurationRecord,
} from '../../iso/record/duration.ts';
import type { DatedRecord, ExactRecord } from '../../iso/record/record.ts';
import { afterNanoseconds, atWallClock, dayOf } from '../value/timeline.ts';
import { UNIT_NEEDS } from '../value/units.ts';
import { hasPart, requirePart, type Value } from '../value/value.ts';
import { dayAfterMonths, type Overflow } from './months.ts';

export type { Step };

export function stepOf(duration: DurationRecord): Step {
  return {
    months: duration.years * 12 + duration.months,
    days: duration.weeks * 7 + duration.days,
    nanoseconds: clockNanosecondsOf(duration),
  };
}

export function readAnyStep(input: unknown): Step {
  return readCommonStep(input) ?? stepOf(readDuration(input));
}

/** Reads a duration to move `value` by. An amount of zero needs no part, so `PT0S` suits a date. */
export function readStep(value: Value, input: unknown): Step {
  const step = readAnyStep(input);
  const fits =
    (!step.months || hasPart(value, 'year')) &&
    (!step.days || hasPart(value, 'date')) &&
    (!step.nanoseconds || hasPart(value, 'time'));
  if (!fits) {
    const duration = readDuration(input);
    for (const unit of DURATION_UNITS) {
      if (duration[unit] !== 0) requirePart(value, UNIT_NEEDS[unit], unit);
    }
  }
  return step;
}

export function times(step: Step, count: number): Step {
  if (count === 1) return step;
  const { months, days, nanoseconds } = step;
  return {
    months: months * count,
    days: days * count,
    nanoseconds: nanoseconds && nanoseconds * BigInt(count),
  };
}

/** Temporal's AddZonedDateTime: months, then days, on the wall clock; then the rest on the instant. */
export function afterStep(record: ExactRecord, step: Step, overflow?: Overflow): ExactRecord {
  const { months, days, nanoseconds } = step;
  const onDay = months || days ? atWallClock(record, dayAfterStep(record, step, overflow)) : record;
  return afterNanoseconds(onDay, nanoseconds);
}

/** The epoch day that the months and days of a step lead to. */
export function dayAfterStep(
  record: DatedRecord,
  { months, days }: Step,
  overflow?: Overflow,
): number {
  return (months ? dayAfterMonths(record, months, overflow) : dayOf(record)) + days;
}
