import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { readInput } from '../../iso/read/input.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { type ConversionOptions, readOptions } from '../../iso/record/options.ts';
import { checkYear, epochSecondsOf, requireDate } from '../../iso/record/record.ts';
import type {
  LocalDateString,
  LocalDateTimeString,
  OffsetDateTimeString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { EitherForm } from '../../iso/record/unit-name.ts';
import { withOffset } from '../../iso/zone/place.ts';
import type { Only } from '../convert/compile-errors.ts';
import type { Untyped } from '../convert/kinds.ts';
import { failNotString } from '../convert/read-string.ts';
import { type EpochUnit, readEpochUnit } from './from-epoch.ts';

/** A Unix time in a unit: a `bigint` where a number could not hold every digit. */
export type Epoch<Unit extends EitherForm<EpochUnit>> =
  Unit extends EitherForm<'seconds' | 'milliseconds'> ? number : bigint;

type Exact = OffsetDateTimeString | ZonedDateTimeString | Untyped;

/**
 * Gives a value's Unix time, rounded down: a number of seconds or milliseconds, or a bigint of
 * microseconds or nanoseconds. A local value needs `timeZone`; the system's zone plays no part.
 *
 * @example
 * ```ts
 * toEpoch('2022-06-07T18:45:08.5+02:00', 'seconds'); // => 1654620308
 * toEpoch('2022-06-07T18:45:08.5+02:00', 'microseconds'); // => 1654620308500000n
 * toEpoch('1970-01-02', 'seconds', { timeZone: 'UTC' }); // => 86400
 * ```
 */
export function toEpoch<Unit extends EitherForm<EpochUnit>>(
  value: Exact | LocalDateString | LocalDateTimeString,
  unit: Unit,
  options: ConversionOptions & { readonly timeZone: string },
): Epoch<Unit>;
export function toEpoch<Unit extends EitherForm<EpochUnit>>(
  value: Only<Exact, 'a local value needs { timeZone }'>,
  unit: Unit,
  options?: ConversionOptions,
): Epoch<Unit>;
export function toEpoch(
  value: unknown,
  word: unknown,
  given?: unknown,
  ...extra: unknown[]
): number | bigint {
  checkNoExtra('toEpoch', extra, 'put every option in the third argument');
  if (typeof value !== 'string') failNotString(value);
  const unit = readEpochUnit(word);
  const options = readOptions(given);
  const record = readInput(value, options);
  checkYear(record);
  const isLocal = record.offsetSeconds === undefined;
  if (isLocal && options.timeZone === undefined) {
    requireDate(record);
    fail('missing-part', `${quote(value)} has no offset; set timeZone to the zone that it is in`);
  }
  const seconds = epochSecondsOf(isLocal ? withOffset(record, options) : record);
  if (unit === 'seconds') return seconds;
  if (unit === 'milliseconds') return seconds * 1000 + Math.floor(record.nanoseconds / 1e6);
  return unit === 'microseconds'
    ? BigInt(seconds) * 1_000_000n + BigInt(Math.floor(record.nanoseconds / 1000))
    : BigInt(seconds) * 1_000_000_000n + BigInt(record.nanoseconds);
}
