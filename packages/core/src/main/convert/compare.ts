import { readInput } from '../../iso/read/input.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { checkSameKind, typeOf } from '../../iso/record/kind.ts';
import { NO_OPTIONS } from '../../iso/record/options.ts';
import { type DateRecord, orderOf, withEveryPart } from '../../iso/record/record.ts';
import type {
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { MixedKinds, Only } from './compile-errors.ts';
import type { AnyValue, Given, OneKind, Untyped } from './kinds.ts';
import { readString } from './read-string.ts';

/** A function of two values of one kind. Values with an offset or a zone are all one kind. */
export type Comparison<Result> = GenericComparison<Result> & ComparisonByKind<Result>;

/** It stands apart from the overloads, since a callback that is one of several loses its `T`. */
type GenericComparison<Result> = <T extends AnyValue>(a: Given<T>, b: OneKind<T>) => Result;

interface ComparisonByKind<Result> {
  (a: LocalTimeString | Untyped, b: LocalTimeString | Untyped): Result;
  (a: LocalDateTimeString | Untyped, b: LocalDateTimeString | Untyped): Result;
  (a: YearMonthString | Untyped, b: YearMonthString | Untyped): Result;
  (a: MonthDayString | Untyped, b: MonthDayString | Untyped): Result;
  (
    a: OffsetDateTimeString | ZonedDateTimeString | Untyped,
    b: OffsetDateTimeString | ZonedDateTimeString | Untyped,
  ): Result;
  (
    a: Only<LocalDateString | Untyped, MixedKinds>,
    b: Only<LocalDateString | Untyped, MixedKinds>,
  ): Result;
}

/**
 * Orders two values of one kind: by instant if they have an offset, by wall clock if they are
 * local. It serves as a callback for `sort`.
 *
 * @example
 * ```ts
 * compare('2023-08-15T10:00:00+02:00', '2023-08-15T09:00:00Z'); // => -1
 * compare('2023-08-15', '2023-08-15T09:00:00Z'); // throws missing-part
 * ```
 */
export const compare: Comparison<-1 | 0 | 1> = (a: string, b: string, ...extra: unknown[]) => {
  checkNoExtra(
    'compare',
    extra,
    'to compare days or other periods, use isBefore, isAfter or isSame from @datebrand/core/calendar',
  );
  return compareRecords(read(a), read(b));
};

/**
 * Whether two values of one kind are the same instant or wall clock, in any spelling.
 *
 * @example
 * ```ts
 * equals('2023-08-15T10:00+02:00', '2023-08-15T08:00:00.000Z'); // => true
 * ```
 */
export const equals: Comparison<boolean> = (a: string, b: string, ...extra: unknown[]) => {
  checkNoExtra(
    'equals',
    extra,
    'to compare days or other periods, use isSame from @datebrand/core/calendar',
  );
  return compare(a, b) === 0;
};

function read(input: unknown): DateRecord {
  return typeof input === 'string' ? readString(input) : readInput(input, NO_OPTIONS, 'UTC');
}

export function compareRecords(a: DateRecord, b: DateRecord): -1 | 0 | 1 {
  checkSameKind(a.source, typeOf(a), b.source, typeOf(b));
  const hasDate = a.year !== undefined && a.day !== undefined;
  const difference = hasDate ? orderOf(a, b) : orderOf(withEveryPart(a), withEveryPart(b));
  return difference < 0 ? -1 : difference > 0 ? 1 : 0;
}
