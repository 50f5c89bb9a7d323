import { isObject } from '../basics/objects.ts';
import { isPrimitive } from '../basics/primitives.ts';
import { composed, requireGuard } from '../rules/compose.ts';
import type { AnyGuard, PlainGuard, UnionGuard } from '../rules/detail.ts';
import type { Guard, Guarded } from '../rules/guard.ts';
import { ruleOf } from '../rules/rule.ts';
import { show } from '../rules/show.ts';
import { readField } from './fields.ts';

type Tagged<Tag extends string> = Guard<{ readonly [Key in Tag]: unknown }>;

/**
 * Makes a guard for a union of shapes that one key tells apart. Only the branch with that tag is
 * checked, and a report gives its issues.
 *
 * @example
 * ```ts
 * const isPayment = taggedUnion(
 *   'method',
 *   shape({ method: oneOf('card'), last4: isString }),
 *   shape({ method: oneOf('invoice'), due: isLocalDateString }),
 * );
 * isPayment({ method: 'invoice', due: '2024-02-29' }); // => true
 * ```
 */
export function taggedUnion<Tag extends string, Guards extends readonly Tagged<Tag>[]>(
  tag: Tag,
  ...guards: Guards & readonly PlainGuard[]
): Guard<Guarded<Guards[number]>>;
export function taggedUnion<Tag extends string, Guards extends readonly Tagged<Tag>[]>(
  tag: Tag,
  ...guards: Guards & readonly AnyGuard[]
): UnionGuard<Guards[number]>;
export function taggedUnion(tag: string, ...guards: readonly Guard[]): Guard {
  // A lazy branch may name a guard that does not exist yet, so it waits for the first use.
  let known = branchesOf(tag, guards, false);
  const branches = () => (known ??= branchesOf(tag, guards, true) as Map<unknown, Guard>);
  return composed(
    guards,
    (value) => isObject(value) && (branches().get(readField(value, tag))?.(value) ?? false),
    {
      kind: 'tagged',
      tag,
      guards,
      get branches() {
        return branches();
      },
    },
  );
}

/** The guard for each tag, or nothing if that means building a lazy guard before its time. */
function branchesOf(tag: string, guards: readonly Guard[], mayBuild: boolean) {
  let isWaiting = false;

  /** Every value that a guard can pass, or that it can pass at `key`, if they can be listed. */
  function listed(guard: Guard, key?: string): readonly unknown[] | undefined {
    const rule = ruleOf(guard);
    switch (rule?.kind) {
      case 'lazy':
        isWaiting ||= !mayBuild;
        return mayBuild ? listed(rule.resolve(), key) : undefined;
      case 'refined':
        return listed(rule.base, key);
      case 'all':
      case 'parser':
        return rule.guards.map((part) => listed(part, key)).find(Boolean);
      case 'any':
      case 'tagged': {
        const lists = rule.guards.map((part) => listed(part, key));
        return lists.every(Boolean) ? lists.flat() : undefined;
      }
      case 'shape': {
        const field = key === undefined ? undefined : rule.fields.get(key);
        return field && listed(field);
      }
      case 'values':
        return rule.values.map((value) => at(value, key));
      case 'equal':
        return isPrimitive(at(rule.value, key)) ? [at(rule.value, key)] : undefined;
      case 'leaf':
        return rule.json?.type === 'boolean' ? [true, false] : undefined;
      default:
        return undefined;
    }
  }

  const branches = new Map<unknown, Guard>();
  for (const guard of guards) {
    const values = listed(requireGuard(guard), tag);
    if (isWaiting) return undefined;
    if (!values) {
      throw new TypeError(
        `Each branch must be a shape that lists its ${tag} with oneOf or equalTo`,
      );
    }
    for (const value of new Set(values)) {
      if (branches.has(value)) throw new TypeError(`Two branches have the ${tag} ${show(value)}`);
      branches.set(value, guard);
    }
  }
  return branches;
}

const at = (value: unknown, key?: string): unknown =>
  key === undefined ? value : Object(value)[key];
