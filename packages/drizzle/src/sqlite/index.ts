export type { DefaultNow } from '../column/defaults.ts';
export type { ZonedOptions } from '../column/options.ts';
export * from './columns.ts';
export type { ColumnBuilder, ColumnFunction } from './define.ts';
