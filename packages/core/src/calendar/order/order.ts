import { isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { type Incidental, isIncidental } from '../../iso/record/options.ts';
import { orderOf } from '../../iso/record/record.ts';
import type { AnyValue, Given, SameKind } from '../../main/convert/kinds.ts';
import { orderOfPeriods } from '../periods/members.ts';
import { type CalendarOptions, type PeriodName, readCalendarOptions } from '../periods/period.ts';
import { readPeer, readValue } from '../value/read.ts';
import type { Lack, Only } from '../value/types.ts';

/** What `filter` passes after its index. An overload for it would stop a call of `isBefore | equals`. */
type CallbackList = readonly unknown[];

/**
 * Whether `a` is earlier than `b`: by instant if they have an offset, by wall clock if they are
 * local. With a period, it compares the periods that hold the two, as `isSame` does.
 *
 * @example
 * ```ts
 * isBefore('2024-05-15T10:00+02:00', '2024-05-15T09:00Z'); // => true
 * isBefore('2024-05-15', '2024-05-31', 'month'); // => false
 * ```
 */
export function isBefore<T extends AnyValue>(
  a: Given<T>,
  b: SameKind<T>,
  period?: Only<PeriodName<T>, Lack<T>> | Incidental,
  options?: CalendarOptions | CallbackList,
): boolean {
  return orderOfTexts(a, b, period, options) < 0;
}

/**
 * Whether `a` is later than `b`: by instant if they have an offset, by wall clock if they are local.
 * With a period, it compares the periods that hold the two, as `isSame` does.
 *
 * @example
 * ```ts
 * isAfter('13:57:00', '13:57'); // => false
 * ```
 */
export function isAfter<T extends AnyValue>(
  a: Given<T>,
  b: SameKind<T>,
  period?: Only<PeriodName<T>, Lack<T>> | Incidental,
  options?: CalendarOptions | CallbackList,
): boolean {
  return orderOfTexts(a, b, period, options) > 0;
}

function orderOfTexts(a: string, b: string, period: unknown, options: unknown): number {
  if (period !== undefined && isIncidental(period, options))
    return orderOfTexts(a, b, undefined, undefined);
  if (isPlainObject(period)) {
    fail(
      'unsupported-input',
      'options come after a period, as in isBefore(a, b, "day", { timeZone }); without a period, the zone makes no difference',
    );
  }
  if (period !== undefined) return orderOfPeriods(a, b, period, options);
  const first = readValue(a, readCalendarOptions(options).timeZone);
  return orderOf(first.record, readPeer(first, b).record);
}
