import { checkNoExtra } from '@datebrand/core/integration';
import type { PostgresOptions } from '../options.ts';
import { postgresTypes } from '../types.ts';

/** The two options of PGlite that say how types are read and written. */
export interface PGliteTypes {
  readonly parsers: Record<number, (text: string) => unknown>;
  readonly serializers: Record<number, (value: unknown) => string>;
}

/**
 * Gives PGlite's `parsers` and `serializers`, to spread among its options:
 * `new PGlite({ ...pgliteTypes() })`.
 *
 * @example
 * ```ts
 * Object.keys(pgliteTypes({ infinity: 'keep' })); // => ['parsers', 'serializers']
 * ```
 */
export function pgliteTypes(options?: PostgresOptions): PGliteTypes;
export function pgliteTypes(options?: PostgresOptions, ...extra: unknown[]): PGliteTypes {
  checkNoExtra('pgliteTypes', extra);
  const types = Object.values(postgresTypes(options));
  return {
    parsers: Object.fromEntries(types.map((type) => [type.to, type.parse])),
    serializers: Object.fromEntries(types.map((type) => [type.to, type.serialize])),
  };
}
