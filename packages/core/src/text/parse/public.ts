export { inferOrder } from './infer-order.ts';
export type { Parser } from './parser.ts';
export {
  parseInstant,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseMonthDay,
  parseOffsetDateTime,
  parseYearMonth,
  parseZonedDateTime,
} from './parsers.ts';
export type { DateOrder, ParseOptions } from './request/options.ts';
export { fromSpreadsheetSerial, type SpreadsheetOptions } from './spreadsheet.ts';
