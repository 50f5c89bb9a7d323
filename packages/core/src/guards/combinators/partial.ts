import { composed } from '../rules/compose.ts';
import type { Combined, DetailOr, GuardOf } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { ruleOf } from '../rules/rule.ts';
import { arrayOf, recordOf, tupleOf } from './collections.ts';
import { lazy } from './lazy.ts';
import { allOf, anyOf, optional } from './logic.ts';
import { shape } from './shape.ts';
import type { WithInherited } from './shape-types.ts';

// The `& {}` makes an editor show the keys in place of this alias.
type AllOptional<T> = { [Key in keyof T]?: T[Key] | WithInherited<Key, undefined> } & {};

/**
 * Makes every key of a {@link shape} optional, also behind `allOf`, a union, `lazy` or `refine`.
 * Nested shapes stay as they are, and a `refine` condition runs only if no key is absent.
 *
 * @example
 * ```ts
 * const isPoint = shape({ x: isNumber, y: isNumber });
 * partial(isPoint)({ x: 1 }); // => true
 * ```
 */
export function partial<T extends object, Exactness = unknown, Unrefined = unknown>(
  guard: GuardOf<T, Exactness, Unrefined>,
): Combined<AllOptional<DetailOr<Unrefined, T>>, Exactness>;
export function partial(guard: Guard, ...extra: unknown[]): Guard {
  checkNoMore('partial', extra, 'call partial on each nested shape too');
  const loosened = loosen(guard);
  if (loosened) return loosened;
  throw new TypeError(
    'partial needs a guard made by shape, or from shapes; it cannot see the keys',
  );
}

/** Gives nothing for a guard whose keys are not known. */
function loosen(guard: Guard): Guard | undefined {
  const rule = ruleOf(guard);
  switch (rule?.kind) {
    case 'shape': {
      const fields = [...rule.fields].map(([key, field]) => [key, optional(field)] as const);
      return shape(Object.fromEntries(fields), { exact: rule.exact });
    }
    case 'record':
      return recordOf(rule.key as Guard<string>, optional(rule.item));
    case 'array':
      return arrayOf(optional(rule.item));
    case 'tuple': {
      const items = rule.items.map((item) => optional(item));
      return anyOf(tupleOf(), ...items.map((_, last) => tupleOf(...items.slice(0, last + 1))));
    }
    case 'lazy':
      return lazy(() => partial(rule.resolve() as Guard<object>));
    case 'all':
      return loosenSome(rule.guards, allOf);
    case 'any':
    case 'tagged':
      return loosenSome(rule.guards, anyOf);
    case 'refined': {
      const base = loosen(rule.base);
      // The predicate was written for a value that has every key.
      const holds = (value: unknown) => !rule.base(value) || guard(value);
      return base && composed([base], (value) => base(value) && holds(value), { ...rule, base });
    }
    default:
      return undefined;
  }
}

/** A part with no keys of its own, such as `isPlainObject`, stays as it is. */
function loosenSome(guards: readonly Guard[], join: (...guards: Guard[]) => Guard) {
  const loosened = guards.map(loosen);
  if (!loosened.some(Boolean)) return undefined;
  return join(...guards.map((guard, index) => loosened[index] ?? guard));
}
