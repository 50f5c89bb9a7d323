import type { Unbrand } from '../../iso/record/brand.ts';
import { isBigInt, isNumber } from '../basics/primitives.ts';
import { composed, isPass } from '../rules/compose.ts';
import type { Combined, GuardOf } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore, checkOptionNames } from '../rules/options.ts';
import { ruleOf } from '../rules/rule.ts';
import { show } from '../rules/show.ts';

interface Range<Bound> {
  /** The least value allowed. */
  readonly min?: Bound;
  /** The greatest value allowed. */
  readonly max?: Bound;
  /** Only greater values are allowed. */
  readonly above?: Bound;
  /** Only lesser values are allowed. */
  readonly below?: Bound;
}

const ENDS = {
  min: { words: 'at least', keyword: 'minimum' },
  above: { words: 'above', keyword: 'exclusiveMinimum' },
  max: { words: 'at most', keyword: 'maximum' },
  below: { words: 'below', keyword: 'exclusiveMaximum' },
};

/**
 * Limits a guard to a range. Numbers and bigints need no comparator; date strings take the core's
 * `compare`, and other values your own.
 *
 * @example
 * ```ts
 * inRange(isInteger, { min: 0, max: 125 })(126); // => false
 * inRange(isLocalDateString, { min: '2024-01-01' }, compare)('2024-02-29'); // => true
 * ```
 */
export function inRange<T extends number | bigint>(
  guard: Guard<T>,
  range: Range<number | bigint>,
): Guard<T>;
export function inRange<T, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
  range: NoInfer<Range<Unbrand<T>>>,
  compare: NoInfer<(a: T, b: T) => number>,
): Combined<T, Exactness, Unrefined>;
export function inRange<T>(
  guard: Guard<T>,
  range: Range<T>,
  compare?: (a: T, b: T) => number,
  ...extra: unknown[]
): Guard<T> {
  if (typeof compare !== 'function')
    checkNoMore('inRange', [compare], 'its third argument is a comparator');
  checkNoMore('inRange', extra, 'give a message with withMessage');
  checkOptionNames(range ?? null, Object.keys(ENDS));
  const order = compare ?? compareNumbers;
  const ends = Object.entries(range)
    .filter(([, bound]) => bound !== undefined)
    .map(([name, bound]: [string, T]) => {
      const remedy = remedyFor(bound, guard, compare);
      if (remedy) throw new TypeError(`The bound ${show(bound)} must ${remedy}`);
      return { ...ENDS[name as keyof typeof ENDS], bound };
    });
  const expected = ends.map(({ words, bound }) => `${words} ${show(bound)}`).join(' and ');

  const { min, above, max, below } = range;
  const [lower, upper] = [min ?? above, max ?? below];
  if (lower !== undefined && upper !== undefined && order(lower, upper) > 0) {
    throw new RangeError(`Nothing is ${expected}`);
  }

  const keywords = ends.map(({ keyword, bound }) => [keyword, bound] as const);
  const isExpressible = !compare && ends.every(({ bound }) => Number.isFinite(bound));
  const isHighEnough = (value: T) =>
    (min === undefined || order(value, min) >= 0) &&
    (above === undefined || order(value, above) > 0);
  const isLowEnough = (value: T) =>
    (max === undefined || order(value, max) <= 0) &&
    (below === undefined || order(value, below) < 0);
  return composed(
    [guard],
    (value) => isPass(guard(value)) && isHighEnough(value as T) && isLowEnough(value as T),
    {
      kind: 'refined',
      base: guard,
      expected,
      codeOf: (value) => (isHighEnough(value) ? 'too-big' : 'too-small'),
      json: isExpressible ? Object.fromEntries(keywords) : undefined,
    },
  );
}

/** What a bound lacks, if anything. */
function remedyFor<T>(bound: T, guard: Guard, compare?: (a: T, b: T) => number) {
  if (!compare) {
    if (isNumeric(bound)) return undefined;
    return 'be a number, or come with a comparator: compare from @datebrand/core for a date string';
  }
  // A bound need only be comparable: a range of weekdays may end on a Sunday.
  if (!unrefined(guard)(bound)) return 'pass the guard';
  // `(a, b) => a > b` would let every value past `min`.
  return compare(bound, bound) === 0 ? undefined : 'give 0 when it is compared with itself';
}

function unrefined(guard: Guard): Guard {
  const rule = ruleOf(guard);
  return rule?.kind === 'refined' ? unrefined(rule.base) : guard;
}

/** Gives `NaN`, which is in no range, unless both are numbers or bigints. */
function compareNumbers(a: unknown, b: unknown): number {
  if (!isNumeric(a) || !isNumeric(b)) return Number.NaN;
  return a < b ? -1 : a > b ? 1 : 0;
}

const isNumeric = (value: unknown) => isNumber(value) || isBigInt(value);
