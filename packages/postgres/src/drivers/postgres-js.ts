import { DateStringError } from '@datebrand/core';
import { checkNoExtra } from '@datebrand/core/integration';
import { type PostgresType, postgresTypes } from '../types.ts';

/** What is used of postgres.js's `sql`. Version 4 has no `sql.array`, and no such map. */
interface Sql {
  readonly options?: { readonly shared?: { readonly typeArrayMap?: Record<number, number> } };
}

/**
 * Makes `sql.array` work beside `postgresTypes()` in postgres.js 3, which does not look up the array
 * of a type that has a parser already. It returns the same `sql`.
 *
 * @example
 * ```ts
 * import postgres from 'postgres';
 *
 * const open = (url: string) => withArrayTypes(postgres(url, { types: postgresTypes() }));
 * ```
 */
export function withArrayTypes<Client extends { readonly options: object }>(sql: Client): Client;
export function withArrayTypes(sql: Sql, ...extra: unknown[]): Sql {
  checkNoExtra('withArrayTypes', extra, 'pass options to postgresTypes');
  if (!sql?.options) {
    throw new DateStringError('unsupported-input', 'withArrayTypes takes what postgres() returns');
  }
  const arrayOids = sql.options.shared?.typeArrayMap ?? {};
  const types: Record<string, PostgresType<unknown>> = postgresTypes();
  for (const [name, { to }] of Object.entries(types)) {
    const array = types[`${name}Array`];
    if (array) arrayOids[to] = array.to;
  }
  return sql;
}
