export type { ConversionResult } from '../iso/errors/attempt.ts';
export { DateStringError, type DateStringErrorCode } from '../iso/errors/date-string-error.ts';
export type { LiteralDuration } from '../iso/record/duration.ts';
export type { ConversionOptions } from '../iso/record/options.ts';
export type { DateParts, InstantParts } from '../iso/record/parts.ts';
export type * from '../iso/record/strings.ts';
export type { EitherForm } from '../iso/record/unit-name.ts';
export type { Converter } from './adapter/converter.ts';
export { creator, localCreator } from './adapter/creator.ts';
export { widen } from './adapter/widen.ts';
export { type Conversions, withConverters } from './adapter/with-converters.ts';
export { type Comparison, compare, equals } from './convert/compare.ts';
export type { Conversion } from './convert/conversion.ts';
export * from './convert/conversions.ts';
export { type DurationConversion, toDurationString } from './convert/duration.ts';
export type {
  DateLike,
  LiteralLocalDate,
  LiteralLocalDateTime,
  LiteralLocalTime,
  LiteralMonthDay,
  LiteralOffsetDateTime,
} from './convert/inputs.ts';
export type { Untyped } from './convert/kinds.ts';
export { isValid, tryConvert, type ValidityCheck } from './convert/validity.ts';
export { type EpochUnit, fromEpoch } from './epoch/from-epoch.ts';
export { type Epoch, toEpoch } from './epoch/to-epoch.ts';
export * from './literals/literals.ts';
export { isDurationString } from './strings/duration-guard.ts';
export * from './strings/guards.ts';
export { isZonedDateTimeString } from './strings/zoned-guard.ts';
export { isTimeZone, systemTimeZone, type TimeZoneId } from './time-zone.ts';
