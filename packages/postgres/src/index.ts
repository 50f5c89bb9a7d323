export { pgClient } from './drivers/pg.ts';
export { type PGliteTypes, pgliteTypes } from './drivers/pglite.ts';
export { withArrayTypes } from './drivers/postgres-js.ts';
export type { PostgresOptions } from './options.ts';
export type { PostgresArray } from './text/array.ts';
export type { PostgresRange } from './text/range.ts';
export { type PostgresType, type PostgresTypes, postgresTypes } from './types.ts';
