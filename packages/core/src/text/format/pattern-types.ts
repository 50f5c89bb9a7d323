// A pattern as the compiler reads it. These types mirror `tokens.ts` and `pattern.ts`.

import type { IsLiteral } from '../../main/literals/checked.ts';

/** The tokens for each field. */
export interface TokensFor {
  year: 'YYYY' | 'YY';
  quarter: 'Q';
  month: 'MMMM' | 'MMM' | 'MM' | 'M';
  day: 'DD' | 'D' | 'Do';
  weekYear: 'GGGG' | 'gggg';
  week: 'WW' | 'W' | 'ww' | 'w';
  weekday: 'dddd' | 'ddd';
  hours: 'HH' | 'H' | 'hh' | 'h';
  period: 'A' | 'a';
  minutes: 'mm' | 'm';
  seconds: 'ss' | 's';
  fraction: `${'' | 'SSS' | 'SSSSSS'}${'S' | 'SS' | 'SSS'}`;
  offset: 'Z' | 'ZZ';
  zone: 'z' | 'zzz';
  epoch: 'X' | 'x';
}

export type TokenName = TokensFor[keyof TokensFor];

/** The tokens that only `format` has. */
export type WriteOnlyToken = 'gggg' | 'ww' | 'w' | TokensFor['zone'];

/** The tokens that write a duration. */
export type DurationToken = 'DD' | 'D' | 'HH' | 'H' | TokensFor['minutes' | 'seconds' | 'fraction'];

type CharactersOf<Text, Done = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Done | First>
  : Done;

/** All but `T`, which stands for itself. */
type Letter = CharactersOf<'ABCDEFGHIJKLMNOPQRSUVWXYZabcdefghijklmnopqrstuvwxyz'>;

/** The run of one character that starts the text, and the rest. */
type RunOf<
  Character extends string,
  Text,
  Run extends string = '',
> = Text extends `${Character}${infer Rest}`
  ? RunOf<Character, Rest, `${Run}${Character}`>
  : [Run, Text];

/** The runs of letters in a pattern, in order. Text that stands for itself is wrapped in a tuple. */
export type PiecesOf<
  Pattern,
  Done extends unknown[] = [],
> = Pattern extends `[${infer Text}]${infer Rest}`
  ? PiecesOf<Rest, [...Done, [Text]]>
  : Pattern extends `Do${infer Rest}`
    ? PiecesOf<Rest, [...Done, 'Do']>
    : Pattern extends `${infer First}${infer Rest}`
      ? First extends Letter | '['
        ? RunOf<First, Pattern> extends [infer Run, infer After]
          ? PiecesOf<After, [...Done, Run]>
          : never
        : PiecesOf<Rest, [...Done, [First]]>
      : Done;

/** The union of a pattern's runs of letters. One that the compiler cannot see has none. */
export type TokensOf<Pattern extends string> = Pattern extends unknown
  ? IsLiteral<Pattern> extends true
    ? Extract<PiecesOf<Pattern>[number], string>
    : never
  : never;

/** Whether one of the tokens is for the field. */
export type Has<Tokens, Field extends keyof TokensFor> = [Tokens & TokensFor[Field]] extends [never]
  ? false
  : true;
