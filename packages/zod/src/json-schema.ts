import * as z from 'zod';

type JsonSchema = Record<string, unknown>;

/**
 * Tells generators what to write for a schema. Unlike a call of `.meta`, this holds when the caller
 * brings a registry of their own, and costs nothing until it is asked.
 */
export function describedBy<Type extends z.ZodType>(
  schema: Type,
  describe: () => JsonSchema,
): Type {
  schema._zod.toJSONSchema = describe;

  // zod-to-openapi, which Hono uses, asks `.meta()`. Given a `type`, it would drop null and defaults.
  function meta(given?: z.core.GlobalMeta) {
    if (given) return (schema as z.ZodType).clone().register(z.globalRegistry, given);
    const { type, ...keywords } = describe();
    return keywords;
  }
  return Object.defineProperty(schema, 'meta', { value: meta, writable: true, configurable: true });
}

/** zod does not say which draft it is writing, so this holds in all of them. */
export function describeBlankable(schema: z.ZodType): JsonSchema {
  // An `id` would become a reference to definitions that the enclosing document does not have.
  const { id, ...meta } = schema.meta() ?? {};
  // This is the one target that adds no `$schema`.
  const options = {
    target: 'openapi-3.0',
    io: 'input',
    metadata: z.registry<z.core.GlobalMeta>(),
  } as const;
  const filled = JSON.parse(JSON.stringify(z.toJSONSchema(schema, options)), withoutNullable);
  return { ...meta, anyOf: [filled, { type: 'string', pattern: '^\\s*$' }] };
}

/** Only OpenAPI 3.0 knows `nullable`, and only the others know the type `null`. All know `enum`. */
function withoutNullable(_key: string, value: JsonSchema | null): unknown {
  if (value?.nullable !== true) return value;
  const { nullable, ...rest } = value;
  return { anyOf: [rest, { enum: [null] }] };
}
