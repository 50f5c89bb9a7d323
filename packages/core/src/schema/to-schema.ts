import { check } from '../guards/reports/check.ts';
import { requireGuard } from '../guards/rules/compose.ts';
import type { Guard } from '../guards/rules/guard.ts';
import { checkNoExtra } from '../iso/record/extra-arguments.ts';
import { jsonSchemaOf } from './json-schema.ts';
import { createSchema, type Schema, withGuard } from './standard.ts';

/**
 * Makes a Standard Schema and Standard JSON Schema of a guard. It outputs the value that it was
 * given, unchanged.
 *
 * @example
 * ```ts
 * const schema = toSchema(shape({ due: isLocalDateString }));
 * schema['~standard'].validate({ due: 'soon' }).issues?.[0]?.path; // => ['due']
 * ```
 */
export function toSchema<T>(guard: Guard<T>): Schema<T>;
export function toSchema<T>(guard: Guard<T>, ...extra: unknown[]): Schema<T> {
  checkNoExtra('toSchema', extra);
  const schema = createSchema<T, T>(
    (value) => check(guard, value),
    (dialect) => jsonSchemaOf(guard, dialect),
  );
  return withGuard(requireGuard(guard), schema);
}
