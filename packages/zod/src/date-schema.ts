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
  const reading = { isoForms, ...(type.takesInZone && { timeZone, disambiguation }) };
  // An issue has one message for all bad text, but the error for a bad limit names its cause.
  const read = textReader(type, { ...reading, findCause: false });
  const checkLimits = limitsOf(type, order, options, textReader(type, reading));

  const error = errorMapOf(type, order, options.error);

  function check(payload: z.core.ParsePayload<string>): void {
    const value = read(payload.value);
    const isRead = typeof value === 'string';
    const problem = isRead ? checkLimits?.(value) : problemOf(value, format, options);
    if (problem) {
      // An issue without `continue` stops every later refinement, the enclosing object's too.
      payload.issues.push({ ...problem, input: payload.value, inst: input } as z.core.$ZodRawIssue);
    } else if (isRead) payload.value = value;
  }

  const input = describedBy(z.string({ error }), () => jsonSchemaFor(type, 'input', { timeZone }));
  // The output side does the reading, since `.out` and `z.output` run it alone.
  const output = describedBy(checkedString(check, error), () => jsonSchemaFor(type, 'output'));
  const schema = z.codec(input, output as z.ZodType<Value, Value>, {
    decode: (text) => text as Value,
    encode: (value) => value,
  });

  // A template literal checks only a pattern, which cannot hold a limit.
  if (!checkLimits) allowInTemplates(schema, () => `${jsonSchemaFor(type, 'output').pattern}`);
  return keepMessageInOr(schema);
}

/** A string with one check. The method `check` would add a parent, which breaks `describedBy`. */
function checkedString(
  check: (payload: z.core.ParsePayload<string>) => void,
  error: z.core.$ZodErrorMap,
): z.ZodType {
  const schema = new z.ZodString({ type: 'string', error, checks: [z.check(check)] });
  // zod's own loop over checks would add a third to a parse. It also skips them when it asks whether
  // a value to encode may be refined, which would show a refinement a bad date.
  schema._zod.run = (payload, context) => {
    if (typeof payload.value !== 'string') return schema._zod.parse(payload, context);
    check(payload);
    return payload;
  };
  return schema;
}
