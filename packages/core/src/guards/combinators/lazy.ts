import type { Combined, GuardOf } from '../rules/detail.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { recursive } from '../rules/walk.ts';

/** The lazy guards that were made while one of them was being built. */
interface Family {
  guards: WeakMap<() => Guard, Guard>;
  generation: number;
}

/** Code seldom nests `lazy` deeper than this, unless it does so without end. */
const WRITTEN_GENERATIONS = 3;

let building: Family | undefined;

/**
 * Delays building a guard until its first use, so that it can contain itself. A cycle passes if all
 * its objects do; nesting past 512 levels is refused.
 *
 * @example
 * ```ts
 * interface Folder { name: string; folders: Folder[] }
 * const isFolder: Guard<Folder> = lazy(() => shape({ name: isString, folders: arrayOf(isFolder) }));
 * isFolder({ name: 'a', folders: [{ name: 'b', folders: [] }] }); // => true
 * ```
 */
export function lazy<T, Exactness = unknown, Unrefined = unknown>(
  build: () => GuardOf<T, Exactness, Unrefined>,
): Combined<T, Exactness, Unrefined>;
export function lazy(build: () => Guard, ...extra: unknown[]): Guard {
  checkNoMore('lazy', extra);
  const { guards, generation } = building ?? { guards: new WeakMap(), generation: 0 };
  // A function that passes itself to `lazy` gets one guard back, not a new one for each level.
  const known = guards.get(build);
  if (known) return known;
  const guard = recursive(() => buildIn({ guards, generation: generation + 1 }, build), {
    isRebuilt: generation > WRITTEN_GENERATIONS,
  });
  guards.set(build, guard);
  return guard;
}

function buildIn(family: Family, build: () => Guard): Guard {
  const outer = building;
  building = family;
  try {
    return build();
  } finally {
    building = outer;
  }
}
