import { isPass, requireGuard, type Spanning } from './compose.ts';
import type { Guard } from './guard.ts';
import { described, type LazyRule } from './rule.ts';

/** How many objects deep recursive guards go. */
export const MAX_DEPTH = 512;

/** How many guards that were built level by level may check one object. */
const MAX_REBUILT = 1024;

/**
 * Work that is cheaper to do again than to remember, in values checked. Keeping only costlier results
 * bounds both the time that shared objects take and the memory that a long list does.
 */
export const CHEAP_WORK = 256;

/** A walk remembers even its cheap results until it holds this many. */
const FREE_VERDICTS = 4096;

/** `open` while an object is being checked, `assumed` once a cycle has led back to it. */
type Verdicts = Map<object, boolean | 'open' | 'assumed'>;

/** What recursive guards remember, until the outermost guard that holds one returns. */
export interface Walk {
  verdicts: Map<LazyRule, Verdicts> | undefined;
  /** The passes that are remembered, in order, so that they can be taken back. */
  passes: [Verdicts, object][];
  remembered: number;
  /** The values checked so far, less those that a remembered verdict stands for. */
  work: number;
  /** For each object, the guards built level by level that have checked it. */
  rebuilt?: Map<object, Set<LazyRule>>;
  current: object | undefined;
  depth: number;
  /** Set from the moment that a limit is met until the stack has unwound. */
  abandoned: boolean;
  timesAbandoned: number;
  lastLimit?: Limit;
}

export type Limit = 'depth' | 'rebuilt';

// A guard takes exactly one argument, so the walk cannot be handed down.
let active: Walk | undefined;

/** Runs `work` within the walk that is under way, or a new one. */
export function walking<T>(work: (walk: Walk) => T): T {
  if (active) return work(active);
  active = {
    verdicts: undefined,
    passes: [],
    remembered: 0,
    work: 0,
    current: undefined,
    depth: 0,
    abandoned: false,
    timesAbandoned: 0,
  };
  try {
    return work(active);
  } finally {
    active = undefined;
  }
}

/** Without one walk for a whole list, each item that points back at the list would check it anew. */
function span(test: (value: unknown) => boolean) {
  const spanning = (value: unknown) =>
    active || typeof value !== 'object' ? test(value) : walking(() => test(value));
  (spanning as Spanning)['~span'] = span;
  return spanning;
}

/** Makes a guard that may contain itself. */
export function recursive<T>(
  build: () => Guard,
  details?: Omit<LazyRule, 'kind' | 'resolve'>,
): Guard<T> {
  let built: Guard | undefined;
  const resolve = () => (built ??= requireGuard(build()));
  const rule: LazyRule = { kind: 'lazy', resolve, ...details };
  const test = span((value) => {
    if (active) active.work++;
    const isObject = typeof value === 'object' && value !== null;
    return isObject ? visit(active as Walk, rule, value) : isPass(resolve()(value));
  });
  return described(test, rule);
}

/**
 * Checks by coinduction: an object met again while it is still open is assumed to pass. If it then
 * fails, the passes reached since are taken back. The others are kept, so that shared and densely
 * linked objects do not take exponential time.
 */
function visit(walk: Walk, rule: LazyRule, value: object): boolean {
  const { current, depth, passes, work } = walk;
  if (depth === 0) walk.abandoned = false;
  if (walk.abandoned) return false;

  walk.verdicts ??= new Map();
  const verdicts: Verdicts = walk.verdicts.get(rule) ?? new Map();
  const known = verdicts.get(value);
  if (typeof known === 'boolean') return known;
  if (known) {
    if (rule.refusesCycles) return false;
    verdicts.set(value, 'assumed');
    return true;
  }

  const start = passes.length;
  walk.verdicts.set(rule, verdicts.set(value, 'open'));
  // Several recursive guards on one object are one level of the data.
  if (value !== current) walk.depth++;
  walk.current = value;
  let verdict: boolean | undefined;
  try {
    const limit = limitMet(walk, rule, value);
    const passed = limit ? abandon(walk, limit) : isPass(rule.resolve()(value));
    if (!walk.abandoned) verdict = passed;
  } catch (error) {
    // A guard with very many layers to a level can run out of stack within the limit.
    if (!isStackOverflow(error)) throw error;
    abandon(walk, 'depth');
  } finally {
    walk.current = current;
    walk.depth = depth;
    if (verdict === undefined || (!verdict && verdicts.get(value) === 'assumed')) {
      for (const [table, object] of passes.splice(start)) table.delete(object);
    }
    verdicts.delete(value);
  }
  if (verdict === undefined) return false;
  if (walk.remembered < FREE_VERDICTS || walk.work - work > CHEAP_WORK) {
    verdicts.set(value, verdict);
    if (verdict) passes.push([verdicts, value]);
    walk.remembered++;
    walk.work = work;
  }
  return verdict;
}

function limitMet(walk: Walk, rule: LazyRule, value: object): Limit | undefined {
  if (walk.depth > MAX_DEPTH) return 'depth';
  if (!rule.isRebuilt) return undefined;
  // No verdict of such a guard is ever used again, so a union of them doubles the work each level.
  walk.rebuilt ??= new Map();
  const rules = (walk.rebuilt.get(value) ?? new Set()).add(rule);
  walk.rebuilt.set(value, rules);
  return rules.size > MAX_REBUILT ? 'rebuilt' : undefined;
}

function abandon(walk: Walk, limit: Limit): false {
  walk.abandoned = true;
  walk.timesAbandoned++;
  walk.lastLimit = limit;
  return false;
}

// V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError.
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError
    ? error.message.includes('call stack')
    : error instanceof Error && error.name === 'InternalError';
}
