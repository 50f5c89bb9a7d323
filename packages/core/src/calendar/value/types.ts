// What the compiler knows of a value: its parts, and the type of a result. As in `kinds.ts`, these
// avoid a conditional type as their last step, so that they work inside a user's generic helper.

import type { TypeName } from '../../iso/record/kind.ts';
import type { InstantString, OffsetDateTimeString } from '../../iso/record/strings.ts';
import type { OtherForm } from '../../iso/record/unit-name.ts';
import type { Hint, Refused } from '../../main/convert/compile-errors.ts';
import type { NameOf, StringTypes, Untyped } from '../../main/convert/kinds.ts';
import type { PARTS, Part } from './value.ts';

export type { Only, Refused } from '../../main/convert/compile-errors.ts';

/** The parts of the type with this name. Untyped text may have any. */
type PartOf<Name> = Name extends TypeName ? keyof (typeof PARTS)[Name] : Part;

/** Any string type that has the given part, or a plain `string`, which is checked at run time. */
export type Having<Needed extends Part> =
  | { [Name in TypeName]: Needed extends PartOf<Name> ? StringTypes[Name] : never }[TypeName]
  | Untyped;

/** Any type that `add` takes. A month-day is excluded, since it has no year. */
export type Movable = Having<'year' | 'time'>;

/**
 * The type of a result for a `T`. It drops any brand of your own, which may not be true of a
 * changed value.
 */
export type SameType<T> = ResultTypes<T>[NameOf<T>];

interface ResultTypes<T> extends Omit<StringTypes, 'offset'> {
  offset: [T] extends [InstantString]
    ? Hint<OffsetDateTimeString, 'for an InstantString, use @datebrand/core/instant'>
    : OffsetDateTimeString;
  untyped: string;
}

/** The words that apply to every type in `T`. `Needs` gives the part that each word needs. */
export type WordFor<T, Needs> = keyof WordsAsKeys<T, Needs> & keyof Needs;

/** The names of the units that apply to `T`, both singular and plural. */
export type UnitNameFor<T, Needs> =
  WordFor<T, Needs> | WordFor<T, { [Word in keyof Needs as OtherForm<Word>]: Needs[Word] }>;

/** One object for each type in `T`. `keyof` a union of objects gives the keys that all share. */
type WordsAsKeys<T, Needs> = T extends unknown
  ? { [Word in keyof Needs as Needs[Word] extends PartOf<NameOf<T>> ? Word : never]: true }
  : never;

/** `number` if every type in `T` has the part, and `never` otherwise, found as in `WordFor`. */
type NumberIfHas<T, Needed> = keyof NumberAsKey<T, Needed> & number;

type NumberAsKey<T, Needed> = T extends unknown
  ? Record<Needed extends PartOf<NameOf<T>> ? number : never, true>
  : never;

/** An object with a number for any word that applies to `T`, and with none of the other words. */
export type NumbersFor<T, Needs extends Record<keyof Needs, Part>> = {
  readonly [Word in keyof Needs]?:
    | NumberIfHas<T, Needs[Word]>
    | (Word extends WordFor<T, Needs>
        ? never
        : Refused<`the value has no ${Needs[Word]}, so ${Word & string} cannot apply to it`>)
    | undefined;
} & { readonly toJSON?: never };

/** What `T` lacks, in words, as the reason for an `Only`. */
export type Lack<T> = MissingParts[NameOf<T>];

interface MissingParts extends Record<'dateTime' | 'offset' | 'zoned' | 'untyped', never> {
  date: 'a local date has no time';
  time: 'a local time has no date';
  yearMonth: 'a year-month has no day or time';
  monthDay: 'a month-day has no year or time';
}
