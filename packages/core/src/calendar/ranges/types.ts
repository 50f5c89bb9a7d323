// What the compiler knows of a range. Each end has a type of its own, so that an end which cannot
// be `null` does not come out nullable.

import type { AnyValue } from '../../main/convert/kinds.ts';

/** The time from `start` up to but not including `end`, which is no earlier. */
export interface DateRange<T = string, End = T> {
  readonly start: T;
  readonly end: End;
}

/** A range of any kind, with `null` for an open end. */
export type AnyRange = DateRange<AnyValue | null>;

export type EndsOf<Range extends AnyRange> = Range['start'] | Range['end'];

/** A range, or a list of them. `'empty'` is how PostgreSQL gives a range that holds nothing. */
export type Ranges<Range, Check = unknown> =
  ((Range | Iterable<Range | 'empty'>) & Check) | 'empty';

/** Lets an object literal have other keys, such as `id`, as a row in a variable may. */
export type Row<Range> = Range | (Range & Readonly<Record<string, unknown>>);
