import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { orThrow } from '../../iso/errors/refusal.ts';
import { printDuration } from '../../iso/print/duration.ts';
import { checkAmount, readDuration } from '../../iso/read/duration.ts';
import {
  DURATION_UNITS,
  type DurationRecord,
  type DurationUnit,
  tryDuration,
} from '../../iso/record/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';
import { orderOf } from '../../iso/record/record.ts';
import type { DurationString } from '../../iso/record/strings.ts';
import type { EitherForm } from '../../iso/record/unit-name.ts';
import { fixedNanoseconds, measureFixed } from '../arithmetic/fixed.ts';
import { measure } from '../arithmetic/measure.ts';
import {
  exactUpTo,
  largerOf,
  PRECISION_RULES,
  type PrecisionOptions,
  readPrecision,
} from '../arithmetic/precision.ts';
import { stepOf } from '../arithmetic/step.ts';
import { isDateUnit } from '../value/units.ts';
import { type AnyDuration, multiplied } from './fields.ts';
import { afterDuration, type RelativeOptions, readStart, readStartOption } from './start.ts';

/**
 * Adds two durations. The sum uses no larger unit than they do. Without `relativeTo`, a day is 24
 * hours and a week 7 days, and months and years are refused.
 *
 * @example
 * ```ts
 * addDurations('PT45M', 'PT1H30M'); // => 'PT2H15M'
 * ['PT1H', '-PT15M', 'PT5M'].reduce(addDurations); // => 'PT50M'
 * ```
 */
export function addDurations(a: AnyDuration, b: AnyDuration): DurationString;
/**
 * Adds two durations that start at `relativeTo`, which gives months and years their length.
 *
 * @example
 * ```ts
 * addDurations('P1M', 'P30D', { relativeTo: '2023-01-01' }); // => 'P2M2D'
 * ```
 */
export function addDurations(
  a: AnyDuration,
  b: AnyDuration,
  options?: RelativeOptions,
): DurationString;
export function addDurations(a: unknown, b: unknown, options?: unknown, next?: unknown): string {
  const start = readStartOption(isIncidental(options, next) ? undefined : options);
  const first = readDuration(a);
  const second = readDuration(b);
  const precision = exactUpTo(largerOf(largestUnitOf(first), largestUnitOf(second)));
  return printResult(
    start
      ? measure(start, afterDuration(afterDuration(start, first), second), precision)
      : measureFixed(lengthOf(first) + lengthOf(second), precision),
  );
}

/**
 * Multiplies each amount of a duration by a whole number. `roundDuration` carries the result into
 * larger units.
 *
 * @example
 * ```ts
 * multiplyDuration('PT1H30M', 3); // => 'PT3H90M'
 * ```
 */
export function multiplyDuration(duration: AnyDuration, factor: number): DurationString;
export function multiplyDuration(duration: unknown, factor: number, ...extra: unknown[]): string {
  checkNoExtra(
    'multiplyDuration',
    extra,
    'to round its result or change its units, use roundDuration',
  );
  const product = multiplied(readDuration(duration), checkAmount('the factor', factor));
  if (!Object.values(product).every(Number.isSafeInteger)) {
    fail(
      'out-of-range',
      `${quote(duration)} times ${factor} has an amount that is more than a number holds exactly`,
    );
  }
  return printResult(product);
}

/**
 * Orders two durations by length. It serves as a callback for `sort`. Months and years need
 * `relativeTo`, unless the two have the same amounts.
 *
 * @example
 * ```ts
 * compareDurations('PT90M', 'PT1H30M'); // => 0
 * compareDurations('P1M', 'P30D', { relativeTo: '2023-02-01' }); // => -1
 * ```
 */
export function compareDurations(
  a: AnyDuration,
  b: AnyDuration,
  options?: RelativeOptions,
): -1 | 0 | 1 {
  const start = readStartOption(options);
  const first = readDuration(a);
  const second = readDuration(b);
  // These may be impossible to measure, and are equal all the same if their amounts are.
  const usesCalendar = start || first.years || first.months;
  if (usesCalendar && DURATION_UNITS.every((unit) => first[unit] === second[unit])) return 0;
  const order = start
    ? orderOf(afterDuration(start, first), afterDuration(start, second))
    : lengthOf(first) - lengthOf(second);
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

/** What `roundDuration` gives. One of `largestUnit` and `smallestUnit` must be set. */
export interface RoundDurationOptions<Unit = DurationUnit>
  extends PrecisionOptions<Unit>,
    RelativeOptions {}

/**
 * Rounds a duration to `smallestUnit`, and carries up to `largestUnit`: by default, the largest that
 * it has. The default `mode` is `halfExpand`.
 *
 * @example
 * ```ts
 * roundDuration('PT5400S', { largestUnit: 'hours' }); // => 'PT1H30M'
 * roundDuration('PT1H23M', { smallestUnit: 'minutes', increment: 15 }); // => 'PT1H30M'
 * roundDuration('P45D', { largestUnit: 'months', relativeTo: '2024-02-01' }); // => 'P1M16D'
 * ```
 */
export function roundDuration(
  duration: AnyDuration,
  options: RoundDurationOptions<EitherForm<DurationUnit>>,
): DurationString;
export function roundDuration(duration: unknown, options: unknown, ...extra: unknown[]): string {
  checkNoExtra('roundDuration', extra, 'put every option in its second argument');
  const given = checkOptions<RoundDurationOptions>(options, ROUND_RULES);
  if (given.largestUnit === undefined && given.smallestUnit === undefined) {
    fail('missing-part', 'roundDuration needs a unit; set largestUnit, smallestUnit or both');
  }
  const start = readStart(given.relativeTo);
  const read = readDuration(duration);
  const precision = readPrecision(given, largestUnitOf(read), 'nanoseconds', 'halfExpand');
  const { largestUnit, smallestUnit, increment } = precision;
  if (increment > 1 && isDateUnit(smallestUnit) && largestUnit !== smallestUnit) {
    fail(
      'out-of-range',
      `steps of ${increment} ${smallestUnit} cannot be carried into ${largestUnit}; they need largestUnit: "${smallestUnit}"`,
    );
  }
  return printResult(
    start
      ? measure(start, afterDuration(start, read), precision)
      : measureFixed(lengthOf(read), precision),
  );
}

const ROUND_RULES = /* @__PURE__ */ Object.assign({}, PRECISION_RULES, {
  relativeTo: checkedLater,
});

function largestUnitOf(duration: DurationRecord): DurationUnit {
  return DURATION_UNITS.find((unit) => duration[unit] !== 0) ?? 'nanoseconds';
}

function lengthOf(duration: DurationRecord): bigint {
  return fixedNanoseconds(stepOf(duration));
}

function printResult(duration: DurationRecord): DurationString {
  return printDuration(orThrow(tryDuration(duration, duration)));
}
