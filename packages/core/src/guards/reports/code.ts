import { dateTypeOf, formatOf } from '../../main/strings/labelled.ts';
import type { Guard } from '../rules/guard.ts';
import type { IssueCode } from '../rules/issue.ts';
import { type JsonSchema, ruleOf } from '../rules/rule.ts';

/** The code for a value that `guard` has refused as a whole. */
export function codeFor(guard: Guard, value: unknown): IssueCode {
  if (value === undefined) return 'missing';
  const rule = ruleOf(guard);
  switch (rule?.kind) {
    case undefined:
      if (!dateTypeOf(guard) && !formatOf(guard)) return 'custom';
      return typeof value === 'string' ? 'invalid-date' : 'wrong-type';
    case 'leaf':
      return leafCode(rule.json ?? {}, value);
    case 'pattern':
      return typeof value === 'string' ? 'wrong-format' : 'wrong-type';
    case 'values':
      // `optional`, `nullable` and `nullish` add these, and should not change the code.
      return rule.values.every((nil) => nil === undefined || nil === null)
        ? 'wrong-type'
        : 'not-listed';
    case 'equal':
      return 'not-listed';
    case 'refined':
      return rule.base(value)
        ? (rule.codeOf?.(value as never) ?? 'custom')
        : codeFor(rule.base, value);
    case 'lazy':
      return codeFor(rule.resolve(), value);
    case 'parser':
      return rule.issues(value)[0]?.code ?? 'custom';
    case 'all': {
      const refusing = rule.guards.find((part) => !part(value));
      return refusing ? codeFor(refusing, value) : 'custom';
    }
    case 'any':
      return (
        rule.guards.map((part) => codeFor(part, value)).find((code) => code !== 'wrong-type') ??
        'wrong-type'
      );
    case 'tuple':
      if (!Array.isArray(value) || value.length === rule.items.length) return 'wrong-type';
      return value.length < rule.items.length ? 'too-short' : 'too-long';
    default:
      return 'wrong-type';
  }
}

/** A leaf's JSON Schema says what it asks of a value that has the right type. */
function leafCode(json: JsonSchema, value: unknown): IssueCode {
  const type = Array.isArray(value) ? 'array' : typeof value;
  if (type !== json.type || Number.isNaN(value)) return 'wrong-type';
  if (json.minLength || json.minItems) return 'too-short';
  if ('minimum' in json || 'exclusiveMinimum' in json) return 'too-small';
  if ('maximum' in json || 'exclusiveMaximum' in json) return 'too-big';
  return type === 'string' ? 'wrong-format' : 'wrong-type';
}
