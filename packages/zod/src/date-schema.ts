import { jsonSchemaFor, type StringType, textReader } from '@datebrand/core/integration';
import * as z from 'zod';
import { errorMapOf, type Problem, problemOf } from './issues.ts';
import { describedBy } from './json-schema.ts';
import { limitsOf } from './limits.ts';
import { type DateOptions, readOptions } from './options.ts';
import type { Order } from './orders.ts';

/** A zod schema from `string` to one of the string types. */
export type DateSchema<Value> = z.ZodCodec<z.ZodString, z.ZodType<Value, Value>>;

/**
 * Makes a type's schema. It is a codec, not a transform or a custom schema, because only a codec
 * can both be encoded and be described as JSON Schema on either side.
 *
 * @param format The `format` of an issue, by zod's own name where it has one.
 */
export function dateSchema<Value extends string>(
  type: StringType<Value>,
  format: string,
  order: Order<Value>,
  given: DateOptions<string> | string | undefined,
): DateSchema<Value> {
  const options = readOptions(given, type);
  const { timeZone, disambiguation, isoForms } = options;
  const read = textReader(type, { timeZone, disambiguation, isoForms });
  const checkLimits = limitsOf(type, order, options, read);

  const error = errorMapOf(type, order, options.error);
  const input = describedBy(z.string({ error }), () => jsonSchemaFor(type, 'input', timeZone));
  const output = describedBy<z.ZodType>(z.string({ error }), () => jsonSchemaFor(type, 'output'));

  // An issue without `continue` stops every later refinement, the enclosing object's too.
  function refuse(problem: Problem, text: string, payload: z.core.ParsePayload): never {
    payload.issues.push({ ...problem, input: text, inst: input } as z.core.$ZodRawIssue);
    return z.NEVER;
  }

  function check(text: string, payload: z.core.ParsePayload): Value {
    const value = read(text);
    if (typeof value !== 'string') return refuse(problemOf(value, format), text, payload);
    const problem = checkLimits?.(value);
    return problem ? refuse(problem, text, payload) : value;
  }

  // Only what `check` gives reaches the output, which so has nothing left to check.
  return z.codec(input, output as z.ZodType<Value, Value>, { decode: check, encode: check });
}
