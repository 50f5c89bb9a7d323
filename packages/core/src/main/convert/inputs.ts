import type { PlainString } from '../../iso/record/strings.ts';

/**
 * Keeps look-alikes out of the plain-object types. Every library's date has `toJSON`, and the
 * singular names are the likely misspellings.
 */
export interface PlainFields {
  /** @hidden */ readonly toJSON?: never;
  /** @hidden */ readonly hour?: never;
  /** @hidden */ readonly minute?: never;
  /** @hidden */ readonly second?: never;
  /** @hidden */ readonly millisecond?: never;
}

/** A date as a plain object: `{ year: 2021, month: 1, day: 22 }`. */
export interface LiteralLocalDate extends PlainFields {
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  /** 1 when absent. */
  readonly day?: number | undefined;
  /** The zone that the fields are in. */
  readonly timeZone?: string | undefined;
}

/** A time as a plain object: `{ hours: 13, minutes: 57 }`. Absent fields are 0. */
export interface LiteralLocalTime extends PlainFields {
  readonly hours: number;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
  readonly microseconds?: number | undefined;
  readonly nanoseconds?: number | undefined;
}

/** A date and a time as one plain object. */
export interface LiteralLocalDateTime extends LiteralLocalDate, LiteralLocalTime {}

/** A date, a time and an offset as one plain object. */
export interface LiteralOffsetDateTime extends LiteralLocalDateTime {
  /** Minutes east of UTC. */
  readonly offset: number;
}

/** A day of the year as a plain object: `{ month: 1, day: 22 }`. */
export interface LiteralMonthDay extends PlainFields {
  readonly month: number;
  readonly day: number;
}

/**
 * A string of a custom format that reads the same as ISO 8601. Any other format's string has a
 * `~parse` mark, whose text the compiler prints when it refuses one in this type's place.
 *
 * The compiler explains a refusal by the member of a union that shares most keys with the value.
 * This type leaves out a brand's `~base`, so that it is not picked for a date of the wrong kind.
 */
export type IsoFormatted = string & {
  readonly '~brands': { readonly FormattedString: true };
  readonly '~format': object;
  readonly '~parse'?: never;
};

/** Adds nothing to a union of strings, but its name explains the refusal of a library's date. */
export type ConvertWithAnAdapterFirst = PlainString & { toJSON(): unknown };

/**
 * What the core's conversions take: ISO 8601 text, epoch milliseconds, or a plain object. A string
 * of another format goes through that format's `parse` first.
 */
export type DateLike =
  | (string & { readonly '~format'?: object; readonly '~parse'?: never })
  | ConvertWithAnAdapterFirst
  | number
  | LiteralLocalDate
  | LiteralLocalTime
  | LiteralLocalDateTime
  | LiteralOffsetDateTime
  | LiteralMonthDay;

/**
 * Any value, `unknown` too, but for a library's date that is not among the `Known`, and a string
 * that needs its format's `parse`.
 */
export type Unchecked<Input, Known> = Input extends Known
  ? Input
  : Input extends { toJSON(): unknown }
    ? never
    : Input extends { readonly '~parse': string }
      ? Input extends IsoFormatted
        ? Input
        : IsoFormatted
      : Input;
