import type { OptionRules } from '@datebrand/core/integration';
import { customType, type MySqlCustomColumnBuilder } from 'drizzle-orm/mysql-core';
import { type ColumnConfig, defineColumn } from '../column/define.ts';
import type { NoOptions } from '../column/options.ts';
import type { Storage } from '../column/storage.ts';

/** Drizzle's builder of a column that holds a `T`. */
export type ColumnBuilder<Name extends string, T, Methods> = MySqlCustomColumnBuilder<
  ColumnConfig<Name, T, 'MySqlCustomColumn'>
> &
  Methods;

/** Makes a column, with its key in the table as its name unless one is given. */
export interface ColumnFunction<T, Options = NoOptions, Methods = unknown> {
  (options?: Options): ColumnBuilder<'', T, Methods>;
  <Name extends string>(name: Name, options?: Options): ColumnBuilder<Name, T, Methods>;
}

export function column<T extends string, Options extends object, Methods>(
  rules: OptionRules<Options>,
  storageFor: (options: Partial<Options>) => Storage<T>,
): ColumnFunction<T, Options, Methods> {
  return defineColumn(customType, rules, storageFor) as ColumnFunction<T, Options, Methods>;
}
