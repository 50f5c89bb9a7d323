export * from './conversions.ts';
export { temporalConverter } from './converter.ts';
export * from './to-temporal.ts';
export type { TemporalImplementation, TemporalKind, TemporalValue } from './types.ts';
