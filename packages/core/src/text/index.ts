export { display } from './display/display.ts';
export type { DurationDisplayOptions } from './display/duration.ts';
export type { PairDisplay } from './display/pair.ts';
export { displayRange } from './display/range.ts';
export { displayRelative, type RelativeDisplayOptions } from './display/relative.ts';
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
export * from './parse/public.ts';
export { type WeekInfo, weekInfo } from './week/week-info.ts';
