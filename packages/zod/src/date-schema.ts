import {
  checkNoExtra,
  jsonSchemaFor,
  type StringType,
  textReader,
} from '@datebrand/core/integration';
import * as z from 'zod';
import { allowInTemplates, keepMessageInOr } from './composing.ts';
import { errorMapOf, problemOf } from './issues.ts';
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
  [given, ...extra]: readonly [(DateOptions<string> | string | undefined)?, ...unknown[]],
): DateSchema<Value> {
  checkNoExtra('a date schema', extra, 'put all options in one object, with the message as error');
  const options = readOptions(given, type);
  const { timeZone, disambiguation, isoForms } = options;
  const read = textReader(type, {
    isoForms,
    ...(type.takesInZone && { timeZone, disambiguation }),
  });
  const checkLimits = limitsOf(type, order, options, read);

  const error = errorMapOf(type, order, options.error);

  function check(text: string, payload: z.core.ParsePayload): Value {
    const value = read(text);
    const problem =
      typeof value === 'string' ? checkLimits?.(value) : problemOf(value, format, options);
    if (!problem) return value as Value;
    // An issue without `continue` stops every later refinement, the enclosing object's too.
    payload.issues.push({ ...problem, input: text, inst: input } as z.core.$ZodRawIssue);
    return text as Value;
  }

  const input = describedBy(z.string({ error }), () => jsonSchemaFor(type, 'input', timeZone));
  // The output side does the reading, since `.out` and `z.output` run it alone.
  const reading = z.check<string>((payload) => {
    payload.value = check(payload.value, payload);
  });
  // The method `check` would give it a parent, which zod loses track of under our description.
  const checked = new z.ZodString({ type: 'string', error, checks: [reading] });
  const output = describedBy<z.ZodType>(checked, () => jsonSchemaFor(type, 'output'));
  const schema = z.codec(input, output as z.ZodType<Value, Value>, {
    decode: (text) => text as Value,
    // Before it refines a value to encode, zod tries it with the checks of both sides left out.
    encode: check,
  });

  // A template literal checks only a pattern, which cannot hold a limit.
  if (!checkLimits) allowInTemplates(schema, () => `${jsonSchemaFor(type, 'output').pattern}`);
  return keepMessageInOr(schema);
}
