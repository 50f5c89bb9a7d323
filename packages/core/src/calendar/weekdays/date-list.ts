// Holidays are passed on every call and seldom change, so each list is read once. Comparing its
// strings with those that were read is far quicker than reading them again.

import { readLocal } from '../value/read.ts';
import { dayOf } from '../value/timeline.ts';
import type { List } from '../value/week.ts';

/** Epoch days, in order. */
export type Days = ReadonlySet<number>;

interface Reading {
  readonly items: readonly unknown[];
  readonly days: Days;
  /** A frozen array needs no comparing. A frozen `Set` can still change. */
  readonly isFixed: boolean;
}

/** An entry lasts as long as the caller keeps the list. */
const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

export function readDateList(list: List<unknown>): Days {
  const last = readings.get(list);
  if (last && (last.isFixed || hasSameItems(list, last.items))) return last.days;
  const items = [...list];
  const days = new Set(items.map((date) => dayOf(readLocal(date, 'date'))).sort((a, b) => a - b));
  readings.set(list, { items, days, isFixed: Array.isArray(list) && Object.isFrozen(list) });
  return days;
}

function hasSameItems(list: List<unknown>, items: readonly unknown[]): boolean {
  const present = Array.isArray(list) ? list : [...list];
  return present.length === items.length && items.every((item, index) => item === present[index]);
}
