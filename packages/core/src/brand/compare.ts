import { deepEqual, type Holders, sameValueZero } from '../guards/refinements/deep-equal.ts';
import { isValidDate } from '../guards/rules/built-ins.ts';
import type { Guard } from '../guards/rules/guard.ts';
import { show } from '../guards/rules/show.ts';
import { guardsAt, isoOf } from './dates.ts';
import { amountsOf, isDuration, order, orderOfDates } from './spelling.ts';

/** Whether two values that have passed `guard` have the same content, however their dates are spelt. */
export function equalUnder(guard: Guard, left: unknown, right: unknown): boolean {
  function isoAt(holders: readonly Holders[], side: 'a' | 'b', text: string) {
    let guards = [guard];
    for (const { [side]: holder, parts, index } of holders) {
      guards = guardsAt(guards, holder, parts.keys?.[index] ?? index);
    }
    return isoOf(guards, text);
  }

  return deepEqual(left, right, (a, b, holders) => {
    if (a === b || typeof a !== 'string' || typeof b !== 'string') return sameValueZero(a, b);
    const one = isoAt(holders, 'a', a);
    const other = one && isoAt(holders, 'b', b);
    if (!one || !other) return false;
    return isDuration(one) && isDuration(other)
      ? amountsOf(one) === amountsOf(other)
      : orderOfDates(one, other) === 0;
  });
}

/** Orders two values that have passed `guard`. */
export function compareUnder(guard: Guard, a: unknown, b: unknown): -1 | 0 | 1 {
  if (typeof a === 'string' && typeof b === 'string') {
    const one = isoOf([guard], a);
    const other = one && isoOf([guard], b);
    if (!one || !other) return order(a, b);
    return isDuration(one) ? refuse(a) : orderOfDates(one, other);
  }
  for (const value of [a, b]) {
    if ((Object(value) === value && !isValidDate(value)) || Number.isNaN(value)) refuse(value);
  }
  return order(a as number, b as number);
}

function refuse(value: unknown): never {
  throw new TypeError(`Cannot order ${show(value)}; sort with a comparator of your own`);
}
