import { isUnknown } from '../guards/basics/primitives.ts';
import { refine } from '../guards/refinements/refine.ts';
import { check } from '../guards/reports/check.ts';
import { checkWording, valueOrThrow, type Wording } from '../guards/reports/guard-error.ts';
import type { DetailedGuard, Guard } from '../guards/rules/guard.ts';
import { checkNoMore } from '../guards/rules/options.ts';
import type { Brand, Unbrand } from '../iso/record/brand.ts';
import { type ForeignSchema, VENDOR, withGuard } from '../schema/standard.ts';
import { compareUnder, equalUnder } from './compare.ts';
import type { BrandDefinition, Nil } from './definition.ts';
import { intersect } from './intersect.ts';
import { makersOf } from './makers.ts';
import { chain, mayTransform, type Parser, parserFor } from './parser.ts';

type Name = string | symbol;

/**
 * Defines a brand by a guard, or by a Standard Schema from any library. The result makes, checks
 * and compares branded values, and is a Standard Schema itself.
 *
 * @example
 * ```ts
 * const Age = defineBrand('Age', inRange(isInteger, { min: 0, max: 125 }));
 * type Age = Guarded<typeof Age.is>;
 * Age.from(36); // => 36
 * Age.is(126); // => false
 * ```
 */
export function defineBrand<N extends Name, Output, Input>(
  name: N,
  schema: ForeignSchema<Output, Input>,
): BrandDefinition<Brand<Output, N> | Nil<Output>, Input>;
export function defineBrand<N extends Name, T, Exactness = unknown, Unrefined = unknown>(
  name: N,
  guard: Guard<T> | DetailedGuard<T, Exactness, Unrefined>,
): BrandDefinition<Brand<T, N> | Nil<T>, Unbrand<T>, Exactness, Unrefined>;
export function defineBrand(
  name: Name,
  source: Guard | ForeignSchema,
  ...extra: unknown[]
): unknown {
  checkNoMore('defineBrand', extra, 'give a message with withMessage');
  return define(nameText(name), parserFor(nameText(name), source));
}

function define(name: string, parser: Parser): object {
  const { is, tryFrom } = parser;

  function pipe(next: Name, source: Guard | ForeignSchema) {
    const label = nameText(next);
    return define(label, chain(label, parser, parserFor(label, source)));
  }

  return withGuard(is, {
    name,
    is,
    ...makersOf(name, parser),
    assert(value: unknown, wording?: Wording, collection?: unknown) {
      checkWording(wording, collection);
      valueOrThrow(check(is, value), wording, name);
    },
    unwrap: (value: unknown) => value,
    equals(a: unknown, b: unknown, ...extra: unknown[]) {
      checkNoMore('equals', extra, 'to compare periods, use isSame from @datebrand/core/calendar');
      return equalUnder(is, a, b);
    },
    compare(a: unknown, b: unknown, ...extra: unknown[]) {
      checkNoMore('compare', extra, 'sort with a comparator of your own');
      return compareUnder(is, a, b);
    },
    refine(narrower: Name, predicate: (value: unknown) => boolean, message: string) {
      const label = nameText(narrower);
      if (mayTransform(parser)) return pipe(narrower, refine(isUnknown, predicate, message));
      return define(label, parserFor(label, refine(is, predicate, message)));
    },
    pipe,
    and(other: Parser & { name: string }) {
      const label = `${name} & ${other.name}`;
      return define(label, intersect(label, parser, other));
    },
    '~standard': { version: 1, vendor: VENDOR, validate: (value: unknown) => tryFrom(value) },
  });
}

function nameText(name: Name): string {
  return typeof name === 'symbol' ? (name.description ?? 'brand') : name;
}
