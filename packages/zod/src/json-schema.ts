import * as z from 'zod';

type JsonSchema = Record<string, unknown>;

/** The one target that adds no `$schema`. A string is described alike in all of them. */
const NESTED = { target: 'openapi-3.0' } as const;

/**
 * Tells `z.toJSONSchema` what to write for a schema. Unlike `.meta`, this holds when the caller
 * brings a registry of their own, and costs nothing until it is asked.
 */
export function describedBy<Type extends z.ZodType>(
  schema: Type,
  describe: () => JsonSchema,
): Type {
  schema._zod.toJSONSchema = describe;
  return schema;
}

export function describeBlankable(schema: z.ZodType): JsonSchema {
  // An `id` would become a reference to definitions that the enclosing document does not have.
  const { id, ...meta } = schema.meta() ?? {};
  const filled = z.toJSONSchema(schema, { ...NESTED, io: 'input', metadata: z.registry() });
  return { ...meta, anyOf: [{ ...filled }, { type: 'string', pattern: '^\\s*$' }] };
}
