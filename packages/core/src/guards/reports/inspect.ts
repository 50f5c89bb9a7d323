import { isObject } from '../basics/objects.ts';
import { readField } from '../combinators/fields.ts';
import { isDictionary, isMap } from '../rules/built-ins.ts';
import { isPass } from '../rules/compose.ts';
import type { Guard } from '../rules/guard.ts';
import { createIssue, type Issue, MAX_ISSUES } from '../rules/issue.ts';
import { type RefinedRule, ruleOf, type ShapeRule, type TaggedRule } from '../rules/rule.ts';
import { show } from '../rules/show.ts';
import { codeFor } from './code.ts';
import { either, expectedBy } from './expected.ts';
import { fits, hasMessage } from './fits.ts';

/** A value to check next: the same one with another guard, or the one at `key`. */
export interface Part {
  guard: Guard;
  value: unknown;
  key?: PropertyKey | undefined;
}

/** An issue, with its path from the inspected value, or a part where one may be found. */
export type Finding = Issue | Part;

/** Looks one level into a value that `guard` has refused. A lone issue is about the whole value. */
export function inspect(guard: Guard, value: unknown): Issue | Iterable<Finding> {
  const rule = ruleOf(guard);
  switch (rule?.kind) {
    case 'refined':
      return [inspectRefined(guard, rule, value)];
    case 'all': {
      // One reason is enough, except that each shape may fault another key of an object.
      const first = rule.guards.find((part) => !part(value));
      const shapes = isObject(value) ? rule.guards.filter((part) => fits(part, value)) : [];
      return rule.guards
        .filter((part) => part === first || shapes.includes(part))
        .map((part) => ({ guard: part, value }));
    }
    case 'any':
      return inspectUnion(guard, rule.guards, value);
    case 'lazy':
      if (rule.expected && !fits(guard, value)) break;
      return [{ guard: rule.resolve(), value }];
    case 'parser':
      return rule.issues(value);
    case 'shape':
      if (isObject(value)) return inspectShape(rule, value);
      break;
    case 'tagged':
      if (isObject(value)) return [inspectTag(rule, value)];
      break;
    case 'array':
    case 'set':
      if (fits(guard, value)) return inspectItems(value as Iterable<unknown>, () => rule.item);
      break;
    case 'tuple':
      if (fits(guard, value))
        return inspectItems(value as unknown[], (index) => rule.items[index] as Guard);
      break;
    case 'record':
      if (isDictionary(value)) return inspectEntries(Object.entries(value), rule);
      break;
    case 'map':
      if (isMap(value)) return inspectEntries(value, rule);
      break;
  }
  return mismatch(guard, value);
}

export function mismatch(guard: Guard, value: unknown): Issue {
  return createIssue(codeFor(guard, value), [], expectedBy(guard), show(value));
}

function inspectRefined(guard: Guard, rule: RefinedRule, value: unknown): Finding {
  if (!rule.coversBase && !rule.base(value)) return { guard: rule.base, value };
  const expected = rule.coversBase ? expectedBy(guard) : rule.expected;
  return createIssue(codeFor(guard, value), [], expected, show(value), rule.message);
}

function inspectUnion(union: Guard, guards: readonly Guard[], value: unknown): Finding[] {
  const [guard, ...others] = guards.filter((branch) => fits(branch, value));
  if (!guard) {
    const worded = guards.find(hasMessage);
    return [worded ? { guard: worded, value } : mismatch(union, value)];
  }
  if (others.length === 0) return [{ guard, value }];
  return [
    createIssue('no-match', [], `a match for one of ${guards.length} alternatives`, show(value)),
  ];
}

function inspectShape({ fields, exact }: ShapeRule, object: Record<PropertyKey, unknown>) {
  const findings: Finding[] = [];
  for (const [key, guard] of fields) {
    const value = readField(object, key, guard);
    // Most fields are sound, and one with no parts can be skipped at once.
    if (ruleOf(guard)?.kind !== 'leaf' || !guard(value)) findings.push({ guard, value, key });
  }
  if (!exact) return findings;
  const unknownKeys = Object.keys(object).filter((key) => !fields.has(key));
  for (const key of unknownKeys.slice(0, MAX_ISSUES)) {
    findings.push(
      createIssue('unknown-key', [key], 'no such key', show(object[key]), 'unknown key'),
    );
  }
  return findings;
}

function inspectTag({ tag, branches }: TaggedRule, value: Record<PropertyKey, unknown>): Finding {
  const found = readField(value, tag);
  const guard = branches.get(found);
  return guard
    ? { guard, value }
    : createIssue(
        found === undefined ? 'missing' : 'not-listed',
        [tag],
        either([...branches.keys()].map(show)),
        show(found),
      );
}

function* inspectItems(
  items: Iterable<unknown>,
  guardAt: (index: number) => Guard,
): Iterable<Finding> {
  let index = 0;
  for (const value of items) yield { guard: guardAt(index), value, key: index++ };
}

function* inspectEntries(
  entries: Iterable<[unknown, unknown]>,
  guards: { key: Guard; item: Guard },
): Iterable<Finding> {
  let index = 0;
  for (const [name, value] of entries) {
    // A Map's key can be anything, but a path holds only property keys.
    const key = typeof name === 'string' || typeof name === 'number' ? name : index;
    if (!isPass(guards.key(name)))
      yield createIssue('wrong-key', [key], `${expectedBy(guards.key)} as the key`, show(name));
    yield { guard: guards.item, value, key };
    index++;
  }
}
