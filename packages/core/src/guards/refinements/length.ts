import type { NonEmpty } from '../combinators/logic.ts';
import { composed, isPass } from '../rules/compose.ts';
import type { Combined, GuardOf } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore, checkOptionNames } from '../rules/options.ts';
import { leaf } from '../rules/rule.ts';

/**
 * Accepts an array of at least one item, and tells the compiler that the first item exists.
 *
 * @example
 * ```ts
 * allOf(arrayOf(isString), isNonEmptyArray)([]); // => false
 * ```
 */
export const isNonEmptyArray = /* @__PURE__ */ leaf(
  'non-empty array',
  (value) => Array.isArray(value) && value.length > 0,
  { type: 'array', items: {}, minItems: 1 },
) as <T>(value: T) => value is T & NonEmpty<T>;

type Sized = string | readonly unknown[];
type Lengths = { readonly min?: number; readonly max?: number };

/**
 * Limits the length of an array, or of a string in code points. Both ends are included.
 *
 * @example
 * ```ts
 * const isNickname = withLength(isString, { min: 2, max: 20 });
 * isNickname('A'); // => false
 * ```
 */
export function withLength<T extends Sized, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
  range: Lengths,
): Combined<T, Exactness, Unrefined>;
export function withLength(guard: Guard<Sized>, range: Lengths, ...extra: unknown[]): Guard {
  checkNoMore('withLength', extra, 'give a message with withMessage');
  checkOptionNames(range ?? null, ['min', 'max']);
  const { min = 0, max: given } = range;
  const max = given === Number.POSITIVE_INFINITY ? undefined : given;
  const most = max ?? Number.MAX_SAFE_INTEGER;
  if (!Number.isInteger(min) || !Number.isInteger(most) || min < 0 || min > most) {
    throw new RangeError('withLength needs whole numbers with 0 <= min <= max');
  }
  const lengthOf = (value: Sized) =>
    typeof value === 'string' ? countCodePoints(value, max ?? min) : value.length;
  return composed(
    [guard],
    (value) => {
      if (!isPass(guard(value))) return false;
      const length = lengthOf(value as Sized);
      return length >= min && length <= most;
    },
    {
      kind: 'refined',
      base: guard,
      expected: `length ${max === undefined ? `at least ${min}` : min === max ? min : `${min} to ${max}`}`,
      codeOf: (value) => (lengthOf(value) < min ? 'too-short' : 'too-long'),
      json: {
        minLength: min,
        minItems: min,
        ...(max !== undefined && { maxLength: max, maxItems: max }),
      },
    },
  );
}

/** Counts as JSON Schema does, and stops once past `limit`. */
function countCodePoints(text: string, limit: number): number {
  let count = 0;
  for (const _ of text) if (++count > limit) break;
  return count;
}
