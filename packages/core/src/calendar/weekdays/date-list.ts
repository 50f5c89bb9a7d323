// Holidays are passed on every call and seldom change, so each list is read once. Comparing its
// strings with those that were read is far quicker than reading them again.

import { readLocal } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';
import type { List } from '../value/week.ts';

/** Epoch days, in order. */
export type Days = ReadonlySet<number>;

/** An entry lasts as long as the caller keeps the list. */
const listsRead = /* @__PURE__ */ new WeakMap<object, { items: unknown[]; days: Days }>();

export function readDateList(list: List<unknown>): Days {
  const known = listsRead.get(list);
  if (known && holdsJust(list, known.items)) return known.days;
  const items = [...list];
  const days = new Set(items.map((date) => dayOf(readLocal(date, 'date'))).sort((a, b) => a - b));
  listsRead.set(list, { items, days });
  return days;
}

function holdsJust(list: List<unknown>, items: readonly unknown[]): boolean {
  const present = Array.isArray(list) ? list : [...list];
  if (present.length !== items.length) return false;
  for (let index = 0; index < items.length; index++) {
    if (present[index] !== items[index]) return false;
  }
  return true;
}
