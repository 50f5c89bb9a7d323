export * from './columns.ts';
export type { ColumnBuilder, ColumnFunction } from './define.ts';
export type * from './options.ts';
