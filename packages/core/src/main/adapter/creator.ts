import { isRefusal } from '../../iso/errors/refusal.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { DateParts, InstantParts } from '../../iso/record/parts.ts';
import {
  clockOf,
  type DateRecord,
  epochMillisecondsOf,
  SYSTEM_ZONE,
  yearRefusal,
} from '../../iso/record/record.ts';
import { tryWithOffset } from '../../iso/zone/place.ts';
import { type Conversion, conversion } from '../convert/conversion.ts';
import type { DateLike } from '../convert/inputs.ts';
import type { Converter } from './converter.ts';
import { OPTIONS_GO_LATER, widen } from './widen.ts';

/**
 * Makes a function that converts any input to the library's value for that instant. A local
 * input is read in `timeZone`, or else in the system's zone.
 *
 * @example
 * ```ts
 * const toDate = creator(dateConverter);
 * toDate('1970-01-01T00:00:01Z').getTime(); // => 1000
 * ```
 */
export function creator<T>(converter: Converter<T>, ...extra: []): Conversion<T, DateLike | T> {
  checkNoExtra('creator', extra, OPTIONS_GO_LATER);
  const create: Conversion<T> = conversion((read, options) => {
    const record = tryWithOffset(read, options);
    if (isRefusal(record)) return record;
    const { zone, offsetSeconds } = record;
    return (
      yearRefusal(record) ??
      converter.create(
        Object.assign(wallClockOf(record), {
          epochMilliseconds: epochMillisecondsOf(record),
          offsetSeconds,
          timeZone: zone === SYSTEM_ZONE ? undefined : zone,
          inSystemZone: zone === SYSTEM_ZONE,
        }) as InstantParts,
      )
    );
  });
  return widen(create, converter);
}

/**
 * Makes a function that converts to a wall-clock-only value, such as Temporal's `PlainDate`. The converter is
 * given just the parts that the input shows, and no instant.
 *
 * @example
 * ```ts
 * const toPlain = localCreator(temporalConverter);
 * String(toPlain('2024-03-10T02:15')); // => '2024-03-10T02:15:00'
 * ```
 */
export function localCreator<T>(
  converter: Converter<T, DateParts>,
  ...extra: []
): Conversion<T, DateLike | T> {
  checkNoExtra('localCreator', extra, OPTIONS_GO_LATER);
  const create: Conversion<T> = conversion(
    (record) => yearRefusal(record) ?? converter.create(wallClockOf(record)),
  );
  return widen(create, converter);
}

function wallClockOf(record: DateRecord): DateParts {
  const { year, month, day, secondOfDay, nanoseconds } = record;
  if (secondOfDay === undefined) return { year, month, day };
  const { hours, minutes, seconds } = clockOf(secondOfDay);
  return { year, month, day, hours, minutes, seconds, nanoseconds };
}
