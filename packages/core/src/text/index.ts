export { display } from './display/display.ts';
export type { DurationDisplayOptions } from './display/duration.ts';
export type { PairDisplay } from './display/pair.ts';
export { displayRange } from './display/range.ts';
export { displayRelative } from './display/relative.ts';
export type { RelativeDisplayOptions } from './display/relative-options.ts';
export { parseDuration } from './duration/parse-duration.ts';
export type {
  DateFormat,
  DefineFormatOptions,
  FormatLiteral,
  FormatParser,
  FormatPrinter,
  FormattedString,
} from './format/date-format.ts';
export { defineFormat } from './format/define-format.ts';
export { type FormatOptions, format } from './format/format.ts';
export { translatePattern } from './format/translate-pattern.ts';
export { inferOrder } from './parse/infer-order.ts';
export type { Parser } from './parse/parser.ts';
export * from './parse/parsers.ts';
export type { DateOrder, ParseOptions } from './parse/request/options.ts';
export { fromSpreadsheetSerial, type SpreadsheetOptions } from './parse/spreadsheet.ts';
export { type WeekInfo, weekInfo } from './week/week-info.ts';
