import { checkLength } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { orThrow } from '../../iso/errors/refusal.ts';
import { printInstant, printOffsetDateTime } from '../../iso/print/print.ts';
import { notFinite } from '../../iso/read/epoch.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { atOffset } from '../../iso/record/record.ts';
import type { InstantString, OffsetDateTimeString } from '../../iso/record/strings.ts';
import { type EitherForm, readUnitName } from '../../iso/record/unit-name.ts';

/** What an epoch number counts, from the start of 1970 in UTC. */
export type EpochUnit = 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

const PER_SECOND = { seconds: 1, milliseconds: 1e3, microseconds: 1e6, nanoseconds: 1e9 };

export const readEpochUnit = (word: unknown) => readUnitName('epoch unit', word, PER_SECOND);

/** The epoch seconds at which the years 0000 and 10000 start. */
const FIRST_SECOND = -62_167_219_200;
const END_SECOND = 253_402_300_800;

type Split = [epochSeconds: number, nanoseconds: number];

/**
 * Gives the instant that a Unix time names. Seconds and milliseconds give an `InstantString`.
 * Microseconds and nanoseconds give an `OffsetDateTimeString` in UTC, which has room for every digit.
 *
 * @example
 * ```ts
 * fromEpoch(1654620308, 'seconds'); // => '2022-06-07T16:45:08.000Z'
 * fromEpoch('1654620308.123', 'seconds'); // => '2022-06-07T16:45:08.123Z'
 * fromEpoch(1654620308000000001n, 'nanoseconds'); // => '2022-06-07T16:45:08.000000001Z'
 * ```
 */
export function fromEpoch(
  value: number | bigint | string,
  unit: EitherForm<'seconds' | 'milliseconds'>,
): InstantString;
export function fromEpoch(
  value: number | bigint | string,
  unit: EitherForm<EpochUnit>,
): OffsetDateTimeString;
export function fromEpoch(
  value: unknown,
  unit: EitherForm<EpochUnit>,
  ...extra: unknown[]
): OffsetDateTimeString {
  checkNoExtra(
    'fromEpoch',
    extra,
    'to see the result in a zone, pass it to toZonedDateTimeString with timeZone',
  );
  const name = readEpochUnit(unit);
  const perSecond = PER_SECOND[name];
  const [epochSeconds, nanoseconds] = Number.isSafeInteger(value)
    ? splitInteger(value as number, perSecond)
    : splitDecimal(decimalOf(value), perSecond);
  if (!isInRange(epochSeconds)) failRange(value, name, epochSeconds);
  const record = atOffset({ source: value, nanoseconds }, epochSeconds, 0);
  return perSecond <= 1000 ? printInstant(record) : printOffsetDateTime(record);
}

/** The fast path beside `splitDecimal`, for a safe integer. */
function splitInteger(count: number, perSecond: number): Split {
  const epochSeconds = Math.floor(count / perSecond);
  return [epochSeconds, ((count - epochSeconds * perSecond) * (1e9 / perSecond)) | 0];
}

/** Moves the point in the text, since multiplying by a power of ten would round: 1.001 to 1000.999…. */
function splitDecimal(decimal: string, perSecond: number): Split {
  const [, whole = '', fraction = '', exponent = 0] = decimal.match(NUMBER) ?? [];
  const places = Number(exponent) - fraction.length;
  const digits = BigInt(whole + fraction) * BigInt(1e9 / perSecond);
  const power = 10n ** BigInt(Math.abs(places));
  const nanoseconds = places < 0 ? floorDivide(digits, power) : digits * power;
  const epochSeconds = floorDivide(nanoseconds, 1_000_000_000n);
  return [Number(epochSeconds), Number(nanoseconds - epochSeconds * 1_000_000_000n)];
}

/** A number as JavaScript prints it. Text takes no exponent, which is how a spreadsheet drops digits. */
const NUMBER = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]\d+))?$/;
const DECIMAL = /^[+-]?\d+(?:\.\d+)?$/;

function decimalOf(value: unknown): string {
  if (typeof value === 'string') {
    checkLength(value);
    const text = value.trim();
    if (DECIMAL.test(text)) return text;
    fail('unreadable', `${quote(value)} is not an epoch number; write digits, as in "1654620308"`);
  }
  if (typeof value === 'number' && !Number.isFinite(value)) orThrow(notFinite(value));
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    fail('unsupported-input', `${quote(value)} is not a number, a bigint or decimal text`);
  }
  return String(value);
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

function isInRange(epochSeconds: number): boolean {
  return epochSeconds >= FIRST_SECOND && epochSeconds < END_SECOND;
}

function failRange(value: unknown, unit: EpochUnit, epochSeconds: number): never {
  const count = epochSeconds * PER_SECOND[unit];
  const fitting = Object.entries(PER_SECOND).find(([, other]) => isInRange(count / other))?.[0];
  const remedy = fitting ? `; if it counts ${fitting}, pass "${fitting}" as the unit` : '';
  return fail(
    'out-of-range',
    `${quote(value)} in ${unit} falls outside the years 0000 to 9999${remedy}`,
  );
}
