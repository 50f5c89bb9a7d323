// What zod does for its own string formats, but not for a codec.

import * as z from 'zod';

/** Gives a schema the pattern that `z.templateLiteral` asks for, built only when it is asked. */
export function allowInTemplates(schema: z.ZodType, source: () => string): void {
  Object.defineProperty(schema._zod, 'pattern', { get: () => new RegExp(source()) });
}

/**
 * Makes `.or(z.literal(''))` report the date's message, and not "Invalid input". zod would do so
 * itself only if the issue let refinements go on to see the bad date.
 */
export function keepMessageInOr<Type extends z.ZodType>(schema: Type): Type {
  const or = (other: z.core.SomeType) => z.union([schema, other], { error: firstMemberMessage });
  return Object.defineProperty(schema, 'or', { value: or, writable: true, configurable: true });
}

/** The first member's message, if the input is not even of the other member's kind. */
function firstMemberMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_union') return undefined;
  const [[first] = [], others = []] = issue.errors;
  const isOtherKind = others.every(
    ({ code }) => code === 'invalid_type' || code === 'invalid_value',
  );
  return isOtherKind ? first?.message : undefined;
}
