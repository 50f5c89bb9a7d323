export type { DefaultNow } from '../column/defaults.ts';
export type { PrecisionOptions, ZonedOptions } from '../column/options.ts';
export * from './columns.ts';
export type { ColumnBuilder, ColumnFunction } from './define.ts';
