// The parts of Standard Schema 1.1 and Standard JSON Schema (standardschema.dev) that we use.
import type { CheckResult } from '../guards/reports/check.ts';
import type { Guard } from '../guards/rules/guard.ts';
import type { Issue } from '../guards/rules/issue.ts';
import type { JsonSchema } from '../guards/rules/rule.ts';
import { type Dialect, dialectFor } from './dialect.ts';

export const VENDOR = 'datebrand';

/** A Standard Schema from any library. */
export interface ForeignSchema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => ForeignResult | Promise<ForeignResult>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type ForeignResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly ForeignIssue[] };

export interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

// A user's declaration file can spell out an alias that is not exported, but no other private type.
type ValidateOptions = { readonly libraryOptions?: Record<string, unknown> | undefined };

/** The `~standard` of our own schemas, which are always synchronous. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  // A call takes the first signature, on whose result `.value` can always be read. Inference takes
  // the last, whose failure has no `value` from which a framework would add `undefined`.
  readonly validate: {
    (value: unknown, options?: ValidateOptions): CheckResult<Output>;
    (
      value: unknown,
      options?: ValidateOptions,
    ):
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly Issue[] };
  };
  /** Exists only for the compiler. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

type JsonSchemaOptions = ValidateOptions & {
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | (string & {});
};

/**
 * A Standard Schema that is also a Standard JSON Schema.
 *
 * @example
 * ```ts
 * const schema: Schema<string, LocalDateString> = localDateSchema;
 * schema['~standard'].vendor; // => 'datebrand'
 * ```
 */
export interface Schema<Input, Output = Input> {
  readonly '~standard': StandardProps<Input, Output> & {
    readonly jsonSchema: {
      readonly input: (options: JsonSchemaOptions) => Record<string, unknown>;
      readonly output: (options: JsonSchemaOptions) => Record<string, unknown>;
    };
  };
}

// The key is a string, so that one copy of the package can read the schemas of another.
type Guarding = { '~guard'?: Guard };

/** Notes the guard that passes just the values that a schema of ours outputs. */
export function withGuard<S extends object>(guard: Guard, schema: S): S {
  return Object.defineProperty(schema, '~guard', { value: guard });
}

export function guardOf(schema: object): Guard | undefined {
  return (schema as Guarding)['~guard'];
}

type Describe = (dialect: Dialect) => JsonSchema;

export function createSchema<Input, Output>(
  validate: (value: unknown, options?: ValidateOptions) => CheckResult<Output>,
  input: Describe,
  output = input,
): Schema<Input, Output> {
  const converter = (describe: Describe) => (options: { target: string }) => {
    const dialect = dialectFor(options?.target);
    return { ...(dialect.uri && { $schema: dialect.uri }), ...describe(dialect) };
  };
  const jsonSchema = { input: converter(input), output: converter(output) };
  return { '~standard': { version: 1, vendor: VENDOR, validate, jsonSchema } };
}
