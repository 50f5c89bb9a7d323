import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import type { ExactRecord } from '../../iso/record/record.ts';
import { printLike } from '../value/print.ts';
import { dayOf } from '../value/timeline.ts';
import type { SameType } from '../value/types.ts';
import type { Value } from '../value/value.ts';

/** Prints an end of a range in the type of `value`. A time may not go round the clock, as in `add`. */
export function printEnd<T>(value: Value, end: ExactRecord): SameType<T> {
  if (value.type === 'time' && dayOf(end) !== dayOf(value.record)) {
    fail(
      'out-of-range',
      `a range for ${quote(value.record.source)} would reach or cross midnight, which times alone cannot show; put them on a date with combine`,
    );
  }
  return printLike<T>(value, end);
}
