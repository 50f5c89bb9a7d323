import { checkNoExtra } from '@datebrand/core/integration';
import * as z from 'zod';
import { isBlank } from './issues.ts';
import { describeBlankable, describedBy } from './json-schema.ts';

/** A schema whose field may be blank or missing. */
export type Blankable<Type extends z.ZodType> = z.ZodCodec<
  z.ZodOptional<z.ZodType<string, string>>,
  z.ZodOptional<Type>
>;

/**
 * Makes a schema optional, and reads a blank field as absent. Encoding gives `''` back for
 * `undefined`.
 *
 * @example
 * ```ts
 * const due = blankable(localDate());
 * due.parse(''); // => undefined
 * due.parse('2024-02-29'); // => '2024-02-29'
 * ```
 */
export function blankable<Type extends z.ZodType<unknown, string>>(schema: Type): Blankable<Type>;
export function blankable(schema: z.ZodType, ...extra: unknown[]): z.ZodType {
  checkNoExtra('blankable', extra, 'pass options to the schema inside it');
  // This side lets everything through, so that it is the given schema that words a refusal.
  const field = describedBy<z.ZodType>(z.unknown(), () => describeBlankable(schema));
  return z.codec(field.optional(), z.optional<z.ZodType>(schema), {
    decode: (value) => (isBlank(value) ? undefined : value),
    encode: (value) => (value === undefined ? '' : value),
  });
}
