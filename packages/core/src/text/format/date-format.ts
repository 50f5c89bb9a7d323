// The public types of a custom format. `Zone` is its `timeZone` option, or `undefined` for none.

import type { Brand } from '../../iso/record/brand.ts';
import type { ConversionOptions } from '../../iso/record/options.ts';
import type { PlainString } from '../../iso/record/strings.ts';
import type { Conversion } from '../../main/convert/conversion.ts';
import type { BrandKey, ParsedOf, ParseMark, SourceOf } from './define-format-types.ts';
import type { FormatText } from './literal-problem.ts';

/** The zone of a custom format. */
export interface DefineFormatOptions<Zone extends string | undefined = string | undefined> {
  /** The zone whose wall clock the text shows. `format` moves a value there, and `parse` adds its offset. */
  readonly timeZone: Zone;
  /** What a time means when a clock change in that zone repeats or skips it, as in the conversions. */
  readonly disambiguation?: ConversionOptions['disambiguation'];
}

/**
 * A real date or time in one custom format. Each pattern has its own brand, and another for each zone.
 *
 * @example
 * ```ts
 * const day: FormattedString<'YYYYMMDD'> = defineFormat('YYYYMMDD').literal('19990223');
 * ```
 */
export type FormattedString<
  Pattern extends string,
  Zone extends string | undefined = undefined,
> = Brand<string, 'FormattedString'> & {
  // The union is spread in here, so that the alias survives and declaration files can name it.
  // `-?` makes the compiler compare the keys, not guess from the variance of `Pattern`.
  readonly '~format': Pattern extends unknown
    ? { readonly [Key in BrandKey<Pattern, Zone>]-?: true }
    : never;
  readonly '~parse': ParseMark<Pattern, Zone>;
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
export interface DateFormat<Pattern extends string, Zone extends string | undefined = undefined> {
  /** Whether a value has this format and is a real date or time. It never throws. */
  readonly is: (value: unknown) => value is FormattedString<Pattern, Zone>;
  /** Writes a date string in this format. Zones and options work as in the `to…` functions. */
  readonly format: FormatPrinter<Pattern, Zone>;
  /** Reads text in this format as the standard type that the tokens make up. */
  readonly parse: FormatParser<Pattern, Zone>;
  /** Brands text in this format. A literal is checked by the compiler, and all text at run time. */
  readonly literal: FormatLiteral<Pattern, Zone>;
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
export interface FormatPrinter<Pattern extends string, Zone extends string | undefined = undefined>
  extends Conversion<FormattedString<Pattern, Zone>, SourceOf<Pattern>> {}

/**
 * The `parse` function of a custom format.
 *
 * @example
 * ```ts
 * const parse: FormatParser<'H:mm'> = defineFormat('H:mm').parse;
 * ```
 */
export type FormatParser<Pattern extends string, Zone extends string | undefined = undefined> = (
  text: FormattedString<Pattern, Zone> | PlainString,
) => ParsedOf<Pattern, Zone>;

/**
 * The `literal` function of a custom format.
 *
 * @example
 * ```ts
 * const literal: FormatLiteral<'H:mm'> = defineFormat('H:mm').literal;
 * ```
 */
export type FormatLiteral<Pattern extends string, Zone extends string | undefined = undefined> = <
  Text extends string,
>(
  text: FormatText<Pattern, Text>,
) => FormattedString<Pattern, Zone>;
