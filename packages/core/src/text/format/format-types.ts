// What the compiler holds `format`'s arguments to. These types mirror `pattern.ts` and `format.ts`.

import type {
  AnyDateString,
  DurationString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  YearMonthString,
} from '../../iso/record/strings.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import type { Checked } from '../../main/literals/checked.ts';
import type { REMEDIES } from './pattern.ts';
import type { DurationToken, Has, TokenName, TokensFor, TokensOf } from './pattern-types.ts';

type Remedies = typeof REMEDIES;

type RemedyFor<Letters> = Letters extends `${infer Letter}${string}`
  ? {
      [Meant in keyof Remedies]: Meant extends `${string}${Letter}${string}`
        ? `${Remedies[Meant]}, and `
        : never;
    }[keyof Remedies]
  : never;

type OrNothing<Text> = [Text] extends [never] ? '' : Text;

type Unknown<Letters> = Letters extends `[${string}`
  ? 'the pattern has a [ with no ]'
  : Letters extends string
    ? `${Letters} is not a token; ${OrNothing<RemedyFor<Letters>>}put other letters in [brackets]`
    : never;

/** `H:M` or `H:MM`, unless it is inside brackets. */
type MonthAfterHours<Pattern extends string> = Pattern extends `${infer Before}:M${infer After}`
  ? [Before, Extract<After, `MM${string}`>] extends [`${string}${'H' | 'h'}`, never]
    ? [Extract<TokensOf<Before>, `[${string}`>] extends [never]
      ? 'the pattern has the month after the hour; minutes are mm'
      : never
    : never
  : never;

/** What is wrong with a pattern's letters, or `never`. */
export type PatternProblem<Pattern extends string> = Pattern extends unknown
  ? Unknown<Exclude<TokensOf<Pattern>, TokenName>> | MonthAfterHours<Pattern>
  : never;

/** A pattern, or else its problem. A union is taken member by member. */
export type CheckedPattern<Pattern extends string> = Pattern extends unknown
  ? Checked<Pattern, PatternProblem<Pattern>>
  : never;

type NotWholeDate = LocalTimeString | YearMonthString | MonthDayString;

/** The types that lack what a token writes. */
type Lacking<Token, Zone> = Token extends TokensFor['year']
  ? LocalTimeString | MonthDayString
  : Token extends TokensFor['month' | 'quarter']
    ? LocalTimeString
    : Token extends TokensFor['day']
      ? LocalTimeString | YearMonthString
      : Token extends TokensFor['weekYear' | 'week' | 'weekday']
        ? NotWholeDate
        : Token extends TokensFor['offset' | 'zone' | 'epoch']
          ?
              | NotWholeDate
              | ([Zone] extends [undefined] ? LocalDateString | LocalDateTimeString : never)
          : Token extends TokenName
            ? LocalDateString | YearMonthString | MonthDayString
            : never;

type LackedByDuration<Token> =
  Token extends Exclude<TokenName, DurationToken> ? DurationString : never;

/** The likeliest reason that a value lacks what a pattern with these tokens writes. */
type Hint<Tokens, Zone> = [Has<Tokens, 'offset' | 'zone' | 'epoch'>, Zone] extends [true, undefined]
  ? ', or a timeZone for its offset'
  : [Has<Tokens, 'minutes'>, Has<Tokens, 'hours' | 'seconds'>] extends [true, false]
    ? '; mm is the minute, and MM the month'
    : [Exclude<Tokens, DurationToken>] extends ['hh' | 'h']
      ? Tokens extends 'hh' | 'h'
        ? '; the hours of a duration are HH or H'
        : never
      : [Has<Tokens, 'hours'>, Has<Tokens, 'day'>] extends [true, true]
        ? ', so both a date and a time'
        : '';

/** A plain string too, which is there for the compiler to print in its error. */
type Need<
  Pattern extends string,
  Zone,
> = `an ISO 8601 string with every part that ${Pattern} writes${OrNothing<Hint<TokensOf<Pattern>, Zone>>}`;

type Refused<Tokens, Zone> = Lacking<Tokens, Zone> | LackedByDuration<Tokens>;

/** The strings that have every part a pattern writes. */
export type ValueFor<Pattern extends string, Zone> = NoInfer<
  | Exclude<AnyDateString | DurationString, Refused<TokensOf<Pattern>, Zone>>
  | Untyped
  | Need<Pattern, Zone>
>;
