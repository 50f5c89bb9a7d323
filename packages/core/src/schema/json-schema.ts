import { isPrimitive, isString } from '../guards/basics/primitives.ts';
import { isJsonValue } from '../guards/combinators/json.ts';
import { expectedBy } from '../guards/reports/expected.ts';
import type { Guard } from '../guards/rules/guard.ts';
import { prefixOf } from '../guards/rules/issue.ts';
import {
  type JsonSchema,
  type LazyRule,
  type RefinedRule,
  ruleOf,
  type ShapeRule,
} from '../guards/rules/rule.ts';
import { show } from '../guards/rules/show.ts';
import { dateTypeOf, formatOf } from '../main/strings/labelled.ts';
import { acceptedForm } from './date-forms.ts';
import { type Dialect, enumerate, intersect, translate, unite } from './dialect.ts';

/** Where a guard is, and what the whole conversion shares. */
interface Place {
  dialect: Dialect;
  path: readonly PropertyKey[];
  /** The recursive guards that enclose this one. */
  open: readonly LazyRule[];
  /** Those that were found inside themselves, each with its name and, in the end, its schema. */
  definitions: Map<LazyRule, { name: string; schema?: JsonSchema }>;
}

const MAX_OPEN = 64;

/** The JSON Schema that accepts the same JSON values as a guard. */
export function jsonSchemaOf(guard: Guard, dialect: Dialect): JsonSchema {
  const place: Place = { dialect, path: [], open: [], definitions: new Map() };
  const root = convert(guard, place);
  if (!dialect.definitionsKey || place.definitions.size === 0) return root;
  const definitions = [...place.definitions.values()].map(({ name, schema }) => [name, schema]);
  // Draft 07 ignores whatever stands beside a `$ref`.
  return {
    ...('$ref' in root ? { allOf: [root] } : root),
    [dialect.definitionsKey]: Object.fromEntries(definitions),
  };
}

function convert(guard: Guard, place: Place): JsonSchema {
  const { dialect } = place;
  const rule = ruleOf(guard);
  switch (rule?.kind) {
    case undefined: {
      const format = formatOf(guard);
      if (format) return { type: 'string', pattern: format.pattern };
      const type = dateTypeOf(guard);
      return type
        ? acceptedForm(type)
        : refuse(`a predicate of your own (${expectedBy(guard)})`, place);
    }
    case 'leaf':
      return rule.json ? translate(rule.json, dialect) : refuse(rule.expected, place);
    case 'refined':
      return convertRefined(rule, place);
    case 'pattern':
      return isPortable(rule.pattern)
        ? { type: 'string', pattern: rule.pattern.source }
        : refuse(`${rule.pattern}: validators apply only the u flag`, place);
    case 'values':
      if (!rule.values.every(isPrimitive)) refuse('an object that is compared by identity', place);
      return convertValues(rule.values, place);
    case 'equal':
      return convertValues([rule.value], place);
    case 'any':
    case 'tagged':
      return convertUnion(rule.guards, place);
    case 'all':
      return intersect(rule.guards.map((part) => convert(part, place)));
    case 'shape':
      return convertShape(rule, place);
    case 'array':
      return { type: 'array', items: convert(rule.item, inside(place, 0)) };
    case 'tuple':
      return convertTuple(rule.items, place);
    case 'record':
      return convertRecord(rule.key, rule.item, place);
    case 'lazy':
      return rule.json ? translate(rule.json, dialect) : convertLazy(rule, place);
    case 'parser':
      return refuse(`${rule.expected}, which is defined by a schema`, place);
    case 'map':
    case 'set':
      return refuse(expectedBy(guard), place);
  }
}

function convertRefined({ base, expected, json }: RefinedRule, place: Place): JsonSchema {
  const schema = convert(base, place);
  if (!json) return refuse(`the condition "${expected}"`, place);
  // A limit on length comes with the keywords for both strings and arrays.
  const idle = schema.type === 'string' ? 'Items' : schema.type === 'array' ? 'Length' : undefined;
  const keywords = Object.entries(json).filter(([keyword]) => !(idle && keyword.endsWith(idle)));
  return intersect([schema, translate(Object.fromEntries(keywords), place.dialect)]);
}

function isPortable({ source, flags }: RegExp): boolean {
  try {
    return !/[imsv]/.test(flags) && Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

function convertValues(values: readonly unknown[], place: Place): JsonSchema {
  const present = values.filter((value) => value !== undefined);
  if (present.length === 0 && values.length > 0) refuse('undefined', place);
  for (const value of present) if (!isJsonValue(value)) refuse(show(value), place);
  return enumerate(present, place.dialect);
}

function convertUnion(guards: readonly Guard[], place: Place): JsonSchema {
  // JSON has no undefined: it is a key left out of `required`.
  const present = guards.filter((guard) => !isOnlyUndefined(guard));
  return unite((present.length > 0 ? present : guards).map((guard) => convert(guard, place)));
}

function isOnlyUndefined(guard: Guard): boolean {
  const rule = ruleOf(guard);
  return rule?.kind === 'values' && rule.values.every((value) => value === undefined);
}

function convertShape({ fields, exact }: ShapeRule, place: Place): JsonSchema {
  const properties = [...fields].map(([key, guard]) =>
    typeof key === 'symbol'
      ? refuse('a symbol as a key', inside(place, key))
      : [key, convert(guard, inside(place, key))],
  );
  const required = [...fields].filter(([, guard]) => !guard(undefined)).map(([key]) => key);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(exact && { additionalProperties: false }),
  };
}

function convertTuple(guards: readonly Guard[], place: Place): JsonSchema {
  const items = guards.map((guard, index) => convert(guard, inside(place, index)));
  const keywords =
    items.length === 0 ? { items: {} } : (place.dialect.tuple?.(items) ?? refuse('a tuple', place));
  return { type: 'array', ...keywords, minItems: items.length, maxItems: items.length };
}

function convertRecord(key: Guard, item: Guard, place: Place): JsonSchema {
  const schema = { type: 'object', additionalProperties: convert(item, inside(place, '*')) };
  if (key === isString) return schema;
  if (place.dialect.isOpenApi) refuse('a guard for keys', place);
  return { ...schema, propertyNames: convert(key, place) };
}

function convertLazy(rule: LazyRule, place: Place): JsonSchema {
  const { definitions, dialect, open } = place;
  if (open.length === MAX_OPEN)
    refuse('a recursive guard that builds a new guard for each level', place);
  if (!definitions.has(rule)) {
    if (open.includes(rule)) definitions.set(rule, { name: `schema${definitions.size}` });
    else {
      const schema = convert(rule.resolve(), { ...place, open: [...open, rule] });
      const definition = definitions.get(rule);
      if (!definition) return schema;
      definition.schema = schema;
    }
  }
  const key = dialect.definitionsKey ?? refuse('a recursive guard', place);
  return { $ref: `#/${key}/${definitions.get(rule)?.name}` };
}

function inside(place: Place, key: PropertyKey): Place {
  return { ...place, path: [...place.path, key] };
}

function refuse(what: string, { dialect, path }: Place): never {
  throw new TypeError(`${prefixOf(path)}JSON Schema (${dialect.name}) cannot express ${what}`);
}
