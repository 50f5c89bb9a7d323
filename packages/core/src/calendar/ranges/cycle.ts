import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import type { Given, NameOf, SameKind, StringTypes } from '../../main/convert/kinds.ts';
import type { DurationFor } from '../arithmetic/add.ts';
import { readStep, type Step } from '../arithmetic/step.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { Movable } from '../value/types.ts';
import { afterRepeats, checkPositive, indexOfRepeat } from './length.ts';
import { printEnd } from './print.ts';
import type { DateRange } from './types.ts';

/** One of a series of periods. */
export interface Cycle<T = string> extends DateRange<T> {
  /** 0 for the period that starts at the anchor, and negative for those before it. */
  readonly index: number;
}

/** The type of the anchor, or if that is plain text, any type of the value's kind. */
type CycleEnd<T, Anchor> = (StringTypes & { untyped: TypesOfKind[NameOf<T>] })[NameOf<Anchor>];

interface TypesOfKind extends Omit<StringTypes, 'offset' | 'zoned'> {
  offset: StringTypes['offset' | 'zoned'];
  zoned: StringTypes['offset' | 'zoned'];
  untyped: string;
}

/**
 * Finds which of a series of periods holds a value, such as a billing month or a fiscal quarter. Its
 * `start` is the anchor plus `index` lengths, so it has the anchor's type and zone.
 *
 * @example
 * ```ts
 * cycleOf('2027-02-28', '2027-01-31', { months: 1 }); // => { start: '2027-02-28', end: '2027-03-31', index: 1 }
 * ```
 */
export function cycleOf<T extends Movable, Anchor extends SameKind<T>>(
  value: Given<T>,
  anchor: Anchor,
  length: DurationFor<T>,
): Cycle<CycleEnd<T, Anchor>>;
export function cycleOf(
  value: string,
  anchor: string,
  length: unknown,
  ...extra: unknown[]
): Cycle {
  checkNoExtra(
    'cycleOf',
    extra,
    'for a timeZone, use @datebrand/core/instant, or give the anchor that zone',
  );
  const origin = readValue(anchor);
  const { record } = readPeer(origin, value);
  const print = (end: ExactRecord) => printEnd<string>(origin, end);
  return findCycle(record, origin.record, readStep(origin, length), print);
}

export function findCycle<End>(
  record: ExactRecord,
  anchor: ExactRecord,
  length: Step,
  print: (record: ExactRecord) => End,
): Cycle<End> {
  const index = indexOfRepeat(record, anchor, checkPositive('the length of a cycle', length));
  const startOf = (count: number) => print(afterRepeats(anchor, length, count));
  return { start: startOf(index), end: startOf(index + 1), index };
}
