// The string types on either side of a custom format, and whether its strings are ISO 8601.

import type {
  InstantString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import type { IsLiteral } from '../../main/literals/checked.ts';
import type { PatternProblem } from './format-types.ts';
import type { Has, TokensOf, WriteOnlyToken } from './pattern-types.ts';

type TypeWith<Tokens> =
  Has<Tokens, 'offset'> extends true
    ? OffsetDateTimeString
    : Has<Tokens, 'epoch'> extends true
      ? Has<Tokens, 'fraction'> extends true
        ? OffsetDateTimeString
        : InstantString
      : Has<Tokens, 'hours'> extends true
        ? Has<Tokens, 'year' | 'weekYear'> extends true
          ? LocalDateTimeString
          : LocalTimeString
        : Has<Tokens, 'year' | 'weekYear'> extends true
          ? Has<Tokens, 'day' | 'week'> extends true
            ? LocalDateString
            : YearMonthString
          : MonthDayString;

type Parsed =
  | LocalDateString
  | LocalTimeString
  | LocalDateTimeString
  | OffsetDateTimeString
  | YearMonthString
  | MonthDayString;

/** The standard type that a pattern's tokens make up. */
export type StandardOf<Pattern extends string> = Pattern extends unknown
  ? IsLiteral<Pattern> extends true
    ? TypeWith<TokensOf<Pattern>>
    : Parsed
  : never;

/** What `parse` gives. A zone adds its offset. */
export type ParsedOf<Pattern extends string, Zone> = Zone extends string
  ? OffsetDateTimeString
  : StandardOf<Pattern>;

/** What tells one format's brand from another's. */
export type BrandKey<Pattern extends string, Zone> = Zone extends string
  ? `${Pattern} in ${IsLiteral<Zone> extends true ? Zone : 'a time zone'}`
  : Pattern;

/** The strings that have every part a pattern needs. A date alone is at its midnight. */
export type SourceOf<Pattern extends string> =
  | StandardOf<Pattern>
  | LocalDateString
  | LocalDateTimeString
  | OffsetDateTimeString
  | ZonedDateTimeString
  | Untyped;

type IsoDate = 'YYYY-MM-DD' | 'YYYYMMDD';
type Seconds = 'HH:mm:ss' | 'HHmmss';
type Offset = '' | 'Z' | 'ZZ' | ' Z' | ' ZZ' | '[Z]';

/** Drops a fraction's `S`s, however many they are. */
type AfterFraction<Rest> = Rest extends `S${infer After}` ? AfterFraction<After> : Rest;

type IsIsoTime<Time, Clock extends string> = Time extends `${Seconds}${'.' | ','}S${infer Rest}`
  ? AfterFraction<Rest> extends Offset
    ? true
    : false
  : Time extends `${Clock | Seconds}${Offset}`
    ? true
    : false;

/** Whether the ISO reader gives a pattern's text the value that the format's `parse` does. */
type IsIso<Pattern> = Pattern extends IsoDate | 'YYYY-MM' | 'MM-DD' | '--MM-DD'
  ? true
  : Pattern extends `${IsoDate}${'T' | '[T]' | ' '}${infer Time}`
    ? IsIsoTime<Time, 'HH' | 'HHmm' | 'HH:mm'>
    : IsIsoTime<Pattern, 'HH:mm' | `${'T' | '[T]'}${'HH' | 'HHmm' | 'HH:mm' | Seconds}`>;

/**
 * What keeps a format's strings from functions that read ISO 8601, in the words of the compiler's
 * error. It is `never` for a pattern that is ISO 8601 itself, or that the compiler cannot see.
 */
export type ParseMark<Pattern extends string, Zone> = Zone extends string
  ? 'this text does not show its zone; call the parse of its format first'
  : Pattern extends unknown
    ? [IsLiteral<Pattern>, IsIso<Pattern>] extends [true, false]
      ? 'this is not ISO 8601; call the parse of its format first'
      : never
    : never;

type CannotBeRead<Token> = Token extends 'YY'
  ? 'YY has no century to read back; use YYYY, or the function format to write only'
  : Token extends WriteOnlyToken
    ? `${Token} cannot be read back; use the function format to write only`
    : never;

/** A conditional type, so that the compiler prints the messages and not this name. */
type Problem<Pattern extends string> = Pattern extends unknown
  ? PatternProblem<Pattern> | CannotBeRead<TokensOf<Pattern>>
  : never;

/**
 * Asks nothing more of a pattern whose tokens can be read, and else has the problem for the compiler
 * to print. It is a look-up and no conditional type, so that a caller's type parameter passes.
 */
export type ReadablePattern<Pattern extends string> = {
  fine: unknown;
  wrong: { readonly problem: Problem<Pattern> };
}[Verdict<Pattern>];

type Verdict<Pattern extends string> = Pattern extends unknown
  ? [Problem<Pattern>] extends [never]
    ? 'fine'
    : 'wrong'
  : never;
