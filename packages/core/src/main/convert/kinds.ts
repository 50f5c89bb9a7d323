// What the compiler knows of a value's kind. These types must also work inside a user's generic
// helper, where a conditional type on `T` is never resolved. So they look the name of `T` up in a
// table: for such a look-up, the compiler tries every name that the constraint of `T` allows.

import type { TypeName } from '../../iso/record/kind.ts';
import type {
  AnyDateString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  MonthDayString,
  OffsetDateTimeString,
  PlainString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { ConvertWithAnAdapterFirst, IsoFormatted } from './inputs.ts';

export interface StringTypes {
  date: LocalDateString;
  time: LocalTimeString;
  dateTime: LocalDateTimeString;
  offset: OffsetDateTimeString;
  zoned: ZonedDateTimeString;
  yearMonth: YearMonthString;
  monthDay: MonthDayString;
}

/** Text whose kind is known only at run time. */
export type Untyped = PlainString | IsoFormatted | ConvertWithAnAdapterFirst;

/** Any date or time, branded or not. */
export type AnyValue = AnyDateString | Untyped;

/** The name of each type in `T`, or `untyped`. The `&` shows the compiler that it is a key. */
export type NameOf<T> = T extends unknown ? OrUntyped<BrandOf<T>> & (TypeName | 'untyped') : never;

type OrUntyped<Name> = [Name] extends [never] ? 'untyped' : Name;
type BrandOf<T> = IfAny<
  T,
  never,
  { [N in TypeName]: T extends StringTypes[N] ? N : never }[TypeName]
>;

/** Only `any` turns `1 & T` into a type that holds 0. */
type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

/** A `T`, or the result of a calendar function on one, so that a chain of calls keeps its `T`. */
export type Given<T> = T | InputTypes[NameOf<T>];

interface InputTypes extends StringTypes {
  untyped: PlainString;
}

/** What a `T` can be compared with. Values with an offset or a zone are all one kind. */
export type SameKind<T> = Comparable<T> | Untyped;

type Comparable<T> = ComparableTypes[NameOf<T>] | NotInferred<T> | AnyDateIfUntyped<T>;
type AnyDateIfUntyped<T> = [BrandOf<T>] extends [never] ? AnyDateString : never;

interface ComparableTypes extends Omit<StringTypes, 'offset' | 'zoned'> {
  offset: OffsetDateTimeString | ZonedDateTimeString;
  zoned: OffsetDateTimeString | ZonedDateTimeString;
  untyped: Untyped;
}

/**
 * Lets a generic helper compare two values of its `T`, without inferring `T` from the second. In a
 * union, the built-in `NoInfer` would accept any brand. So would a `T` as wide as `string`.
 */
type NotInferred<T> = { wide: AnyValue; narrow: T }[WidthOf<T>];
type WidthOf<T> = T extends unknown ? (string extends T ? 'wide' : 'narrow') & Width : never;
type Width = 'wide' | 'narrow';

/**
 * `SameKind<T>` if `T` is of a single kind, so that a list of dates and times cannot be sorted. The
 * test asks whether the function for each kind in `T` accepts all of them. That is false for a
 * union of kinds and for `any`, but true for a type parameter, which is one kind in any one call.
 */
export type OneKind<T> =
  (FunctionFor[KindOf<T>] extends (kind: KindOf<T>) => void ? Comparable<T> : never) | Untyped;

type FunctionFor = { [Name in Kind]: (kind: Name) => void };
type Kind = Exclude<TypeName, 'zoned'> | 'untyped';
type KindOf<T> = IfAny<T, Kind, KindByName[NameOf<T>]>;
type KindByName = { [Name in Kind | 'zoned']: Name extends 'zoned' ? 'offset' : Name };
