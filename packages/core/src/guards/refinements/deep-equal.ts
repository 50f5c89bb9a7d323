import { isPlainObject } from '../basics/objects.ts';
import { classOf, isEnumerable, isMap, isSet, keysOf } from '../rules/built-ins.ts';
import { CHEAP_WORK } from '../rules/walk.ts';

/** What must be equal, item by item, for two objects to be. `keys` says where each item is from. */
interface Parts {
  left: ArrayLike<unknown>;
  right: ArrayLike<unknown>;
  keys?: readonly PropertyKey[];
}

/** Two objects that are being compared, and the index of the parts that have been reached. */
export interface Holders {
  readonly a: object;
  readonly b: unknown;
  readonly parts: Parts;
  readonly workBefore: number;
  readonly linksBefore: number;
  index: number;
}

type Same = (a: unknown, b: unknown, holders: readonly Holders[]) => boolean;

export const sameValueZero = (a: unknown, b: unknown) => a === b || Object.is(a, b);

/**
 * Compares arrays, plain objects and the built-in containers by content, and all else with `same`:
 * a class may hold state that cannot be seen. It keeps its own stack, so any depth is safe. It
 * remembers the pairs that are open, so cycles end, and those that would be costly to meet again.
 */
export function deepEqual(left: unknown, right: unknown, same: Same = sameValueZero): boolean {
  const stack: Holders[] = [];
  let known: Map<object, Set<unknown>> | undefined;
  let work = 0;
  /** How many times a remembered pair has been met again. */
  let links = 0;

  function enter(a: unknown, b: unknown): boolean {
    work++;
    if (same(a, b, stack)) return true;
    if (typeof a !== 'object' || a === null) return false;
    known ??= new Map();
    const partners = known.get(a) ?? new Set();
    if (partners.has(b)) {
      links++;
      return true;
    }
    const parts = partsOf(a, b);
    if (!parts || parts.left.length !== parts.right.length) return false;
    known.set(a, partners.add(b));
    stack.push({ a, b, parts, workBefore: work, linksBefore: links, index: -1 });
    return true;
  }

  function leave({ a, b, workBefore, linksBefore }: Holders): void {
    stack.pop();
    // One link is a row pointing to its parent. More mean a graph, where much leads here again.
    if (links - linksBefore > 1) return;
    if (work - workBefore > CHEAP_WORK) work = workBefore;
    else if (known?.get(a)?.size === 1) known.delete(a);
    else known?.get(a)?.delete(b);
  }

  if (!enter(left, right)) return false;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const index = ++top.index;
    if (index === top.parts.left.length) leave(top);
    else if (!enter(top.parts.left[index], top.parts.right[index])) return false;
  }
  return true;
}

/** Gives nothing when `a` cannot equal `b`. */
function partsOf(a: object, b: unknown): Parts | undefined {
  const type = classOf(a);
  if (type !== classOf(b)) return undefined;
  if (type === 'Date') return { left: [Number(a)], right: [Number(b)] };
  if (type === 'RegExp') return { left: [String(a)], right: [String(b)] };
  if (Array.isArray(a) || (ArrayBuffer.isView(a) && 'length' in a)) {
    return { left: a as ArrayLike<unknown>, right: b as ArrayLike<unknown> };
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    const keys = keysOf(a);
    const sameKeys = keys.length === keysOf(b).length && keys.every((key) => isEnumerable(b, key));
    if (!sameKeys) return undefined;
    return { left: keys.map((key) => a[key]), right: keys.map((key) => b[key]), keys };
  }
  if (isSet(a) && isSet(b)) {
    // Members that are not shared can be equal only as objects, and are paired in order.
    return {
      left: [...a].filter((member) => !b.has(member)),
      right: [...b].filter((member) => !a.has(member)),
    };
  }
  if (isMap(a) && isMap(b)) {
    const shared = [...a.keys()].filter((key) => b.has(key));
    const listOf = (own: typeof a, other: typeof a) => [
      ...shared.map((key) => own.get(key)),
      ...[...own].filter(([key]) => !other.has(key)),
    ];
    return { left: listOf(a, b), right: listOf(b, a) };
  }
  return undefined;
}
