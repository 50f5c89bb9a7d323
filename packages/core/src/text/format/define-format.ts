import { isRefusal, orThrow, type Refusal, throwing } from '../../iso/errors/refusal.ts';
import {
  tryPrintInstant,
  tryPrintLocalDate,
  tryPrintLocalDateTime,
  tryPrintLocalTime,
  tryPrintMonthDay,
  tryPrintOffsetDateTime,
  tryPrintYearMonth,
} from '../../iso/print/print.ts';
import { readInput } from '../../iso/read/input.ts';
import type { Brand } from '../../iso/record/brand.ts';
import { readOptions } from '../../iso/record/options.ts';
import {
  atOffset,
  type DateRecord,
  type ExactRecord,
  epochSecondsOf,
} from '../../iso/record/record.ts';
import type { PlainString } from '../../iso/record/strings.ts';
import type { Conversion } from '../../main/convert/conversion.ts';
import { failNotString } from '../../main/convert/read-string.ts';
import { withFormat } from '../../main/strings/labelled.ts';
import type { ParseMark, SourceOf, StandardOf } from './define-format-types.ts';
import type { FormatText } from './literal-problem.ts';
import { ENGLISH } from './names.ts';
import { type Plan, planOf } from './plan.ts';
import { readerOf, shapeOf } from './read.ts';
import { checkReadsBack } from './read-back.ts';
import { withNeededParts, write } from './write.ts';

/**
 * A real date or time in one custom format. Each pattern has its own brand.
 *
 * @example
 * ```ts
 * const day: FormattedString<'YYYYMMDD'> = defineFormat('YYYYMMDD').literal('19990223');
 * ```
 */
export type FormattedString<Pattern extends string> = Brand<string, 'FormattedString'> & {
  // The union is spread in here, so that the alias survives and declaration files can name it.
  // `-?` makes the compiler compare the keys, not guess from the variance of `Pattern`.
  readonly '~format': Pattern extends unknown ? { readonly [Key in Pattern]-?: true } : never;
  readonly '~parse': ParseMark<Pattern>;
};

/**
 * The functions of one custom format. Each also works apart from the object.
 *
 * @example
 * ```ts
 * const { is }: DateFormat<'H:mm'> = defineFormat('H:mm');
 * is('9:30'); // => true
 * ```
 */
export interface DateFormat<Pattern extends string> {
  /** Whether a value has this format and is a real date or time. It never throws. */
  readonly is: (value: unknown) => value is FormattedString<Pattern>;
  /** Writes a date string in this format. Zones and options work as in the `to…` functions. */
  readonly format: FormatPrinter<Pattern>;
  /** Reads text in this format as the standard type that the tokens make up. */
  readonly parse: FormatParser<Pattern>;
  /** Brands text in this format. A literal is checked by the compiler, and all text at run time. */
  readonly literal: FormatLiteral<Pattern>;
}

// These three have names so that a user's declaration file can refer to them.

/**
 * The `format` function of a custom format.
 *
 * @example
 * ```ts
 * const format: FormatPrinter<'H:mm'> = defineFormat('H:mm').format;
 * ```
 */
export interface FormatPrinter<Pattern extends string>
  extends Conversion<FormattedString<Pattern>, SourceOf<Pattern>> {}

/**
 * The `parse` function of a custom format.
 *
 * @example
 * ```ts
 * const parse: FormatParser<'H:mm'> = defineFormat('H:mm').parse;
 * ```
 */
export type FormatParser<Pattern extends string> = (
  text: FormattedString<Pattern> | PlainString,
) => StandardOf<Pattern>;

/**
 * The `literal` function of a custom format.
 *
 * @example
 * ```ts
 * const literal: FormatLiteral<'H:mm'> = defineFormat('H:mm').literal;
 * ```
 */
export type FormatLiteral<Pattern extends string> = <Text extends string>(
  text: FormatText<Pattern, Text>,
) => FormattedString<Pattern>;

/**
 * Defines a format for strings that must stay in another shape than ISO 8601, from the tokens of
 * `format`, with English names. It throws for a pattern that is unknown or cannot be read back in
 * one way.
 *
 * @example
 * ```ts
 * const british = defineFormat('DD/MM/YYYY');
 * british.format('2024-01-31'); // => '31/01/2024'
 * british.parse('31/01/2024'); // => '2024-01-31'
 * british.is('31/02/2024'); // => false
 * ```
 */
export function defineFormat<Pattern extends string>(pattern: Pattern): DateFormat<Pattern> {
  const plan = planOf(pattern);
  checkReadsBack(plan);
  const read = readerOf(plan);
  const print = printerOf(plan);
  const isUnixTime = plan.fields.epoch && !plan.fields.offset;
  const brand = (record: DateRecord) => write(record, plan, ENGLISH) as FormattedString<Pattern>;

  const is = (value: unknown): value is FormattedString<Pattern> => !isRefusal(read(value));

  const parse = throwing((text: string) => {
    const record = read(text);
    return isRefusal(record) ? record : (print(record) as StandardOf<Pattern> | Refusal);
  });

  const literal = (text: unknown) => brand(orThrow(read(text)));

  function format(value: unknown, second?: unknown) {
    if (typeof value !== 'string') failNotString(value);
    const options = readOptions(second);
    const record = withNeededParts(readInput(value, options), plan, options, 'fill');
    // A Unix time is read back in UTC, so that is where its year must be in range.
    return brand(isUnixTime ? atOffset(record, epochSecondsOf(record), 0) : record);
  }

  const mark = { name: pattern, pattern: shapeOf(plan), toIso: parse };
  return { is: withFormat(mark, is), format, parse, literal };
}

/** The printer of the standard type that a pattern's tokens make up. */
function printerOf({ fields, needs }: Plan): (record: DateRecord) => string | Refusal {
  if (needs.offset) {
    const print = fields.offset || fields.fraction ? tryPrintOffsetDateTime : tryPrintInstant;
    return (record) => print(record as ExactRecord);
  }
  if (needs.time) return needs.year ? tryPrintLocalDateTime : tryPrintLocalTime;
  if (!needs.year) return tryPrintMonthDay;
  return needs.day ? tryPrintLocalDate : tryPrintYearMonth;
}
