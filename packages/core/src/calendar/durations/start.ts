import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import type { DurationRecord } from '../../iso/record/duration.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import { afterStep, stepOf } from '../arithmetic/step.ts';
import { checkResult } from '../value/print.ts';
import { readValueWith } from '../value/read.ts';
import type { Having } from '../value/types.ts';

/** Where a duration starts, for the units whose length varies. */
export interface RelativeOptions {
  /** Needed for months and years. A zoned value also gives each day its true length. */
  readonly relativeTo?: Having<'date'> | undefined;
}

export function readStart(relativeTo: unknown): ExactRecord | undefined {
  return relativeTo === undefined
    ? relativeTo
    : readValueWith(relativeTo, 'date', 'relativeTo').record;
}

/** For a function whose only option is `relativeTo`. */
export function readStartOption(options: unknown): ExactRecord | undefined {
  return readStart(checkOptions(options, { relativeTo: checkedLater }).relativeTo);
}

export function afterDuration(start: ExactRecord, duration: DurationRecord): ExactRecord {
  const end = afterStep(start, stepOf(duration));
  checkResult(end);
  return end;
}
