export type { Incidental } from '../iso/record/options.ts';
export type { Hint } from '../main/convert/compile-errors.ts';
export type { AnyValue, Given, SameKind } from '../main/convert/kinds.ts';
export { add, type DurationFor, subtract } from './arithmetic/add.ts';
export {
  countBetween,
  type DurationBetweenOptions,
  durationBetween,
  type Unit,
  type UnitName,
} from './arithmetic/between.ts';
export type { OverflowOptions } from './arithmetic/months.ts';
export type { PrecisionOptions } from './arithmetic/precision.ts';
export { type RangeOptions, range } from './arithmetic/range.ts';
export {
  addDurations,
  compareDurations,
  multiplyDuration,
  type RoundDurationOptions,
  roundDuration,
} from './durations/arithmetic.ts';
export {
  type AnyDuration,
  type DurationFields,
  durationFields,
  negateDuration,
} from './durations/fields.ts';
export type { RelativeOptions } from './durations/start.ts';
export { type DurationTotalOptions, durationTotal } from './durations/total.ts';
export { combine } from './fields/combine.ts';
export type { CombineOptions } from './fields/combine-times.ts';
export { dayOfWeek, dayOfYear, daysInMonth, isLeapYear, isoWeek, quarter } from './fields/facts.ts';
export { type AllFields, type FieldsOf, fieldsOf, type LeastFields } from './fields/fields-of.ts';
export { type WithFieldsOptions, withFields } from './fields/with-fields.ts';
export { now, type TodayOptions, today } from './now/now.ts';
export { isFuture, isPast, isToday } from './now/past-future.ts';
export { type Extreme, max, min } from './order/min-max.ts';
export { isAfter, isBefore } from './order/order.ts';
export { type BetweenOptions, clamp, isBetween } from './order/ranges.ts';
export { sortByDate } from './order/sort.ts';
export { countPeriods } from './periods/count.ts';
export { daysOf, isSame } from './periods/members.ts';
export type { CalendarOptions, Period, PeriodName, PeriodOptions } from './periods/period.ts';
export { type RoundingUnit, type RoundOptions, round } from './periods/round.ts';
export { endOf, startOf } from './periods/start-end.ts';
export { type Cycle, cycleOf } from './ranges/cycle.ts';
export { overlaps } from './ranges/overlaps.ts';
export { periodsOf } from './ranges/periods-of.ts';
export { intersectRanges, mergeRanges, subtractRanges } from './ranges/sets.ts';
export { type SplitOptions, splitRange } from './ranges/split.ts';
export type { AnyRange, DateRange } from './ranges/types.ts';
export type { RoundingMode } from './value/rounding.ts';
export type {
  Having,
  Lack,
  Movable,
  NumbersFor,
  Only,
  Refused,
  SameType,
  UnitNameFor,
  WordFor,
} from './value/types.ts';
export type { DayOfWeek, WeekOptions } from './value/week.ts';
export type { NoTimeZone, TimeZoneOptions } from './value/zone.ts';
export {
  addBusinessDays,
  countBusinessDays,
  isBusinessDay,
  rollToBusinessDay,
} from './weekdays/business-days.ts';
export { weekOf } from './weekdays/week-of.ts';
export {
  nextWeekday,
  nthWeekday,
  previousWeekday,
  type WeekdayOptions,
} from './weekdays/weekdays.ts';
export type { BusinessDayOptions } from './weekdays/working-week.ts';
