export { now } from '../calendar/now/now.ts';
export { add, type InstantDuration, range, subtract } from './arithmetic.ts';
export type { AnyInstant, InZone, ZoneOptions } from './instant.ts';
export { clamp, max, min } from './order.ts';
export { endOf, startOf } from './periods.ts';
export { cycleOf, periodsOf, splitRange } from './ranges.ts';
export { round } from './round.ts';
