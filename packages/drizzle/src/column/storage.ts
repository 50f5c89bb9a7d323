import { type ConversionOptions, DateStringError, isOffsetDateTimeString } from '@datebrand/core';
import { type StringType, ZONED_DATE_TIME } from '@datebrand/core/integration';
import type { SQL } from 'drizzle-orm';

/** How one dialect keeps one of the string types. */
export interface Storage<T extends string> {
  readonly type: StringType<T>;
  readonly sqlType: string;
  /** Drizzle 1's name for the type as text. It tells Drizzle how to carry arrays and JSON. */
  readonly codec: string;
  readonly read: (text: string) => T;
  /** Takes a value in its canonical spelling. */
  readonly write: (value: T) => string;
  /**
   * A default as the database prints it, where `write` differs. `drizzle-kit push` compares the two
   * as text, and would otherwise alter the column each time.
   */
  readonly writeDefault?: (value: T) => string;
  /** The present moment as the column holds it, whatever the connection's zone. */
  readonly now?: SQL;
}

export const IN_UTC = { timeZone: 'UTC' };

/** Keeps the string as it is, where a database has no type for it. */
export function asText<T extends string>(type: StringType<T>, sqlType = 'text'): Storage<T> {
  return {
    type,
    sqlType,
    codec: 'text',
    read: (text) => type.convert(text),
    write: (value) => value,
  };
}

/** `offset` settles a value that its zone's rules no longer agree with, which the guard refuses. */
export const zoned = (offset: ConversionOptions['offset']): typeof ZONED_DATE_TIME => ({
  ...ZONED_DATE_TIME,
  takes: (text) => text.endsWith(']') && isOffsetDateTimeString(text.slice(0, text.indexOf('['))),
  convert(text) {
    if (text.endsWith(']')) return ZONED_DATE_TIME.convert(text, { offset });
    throw new DateStringError('missing-part', `${quote(text)} has no zone in brackets`);
  },
});

/** A database would round, which takes the last moment of a day into the next. */
export function cutFraction(text: string, digits: number): string {
  return text.replace(/\.\d+/, (fraction) => (digits ? fraction.slice(0, digits + 1) : ''));
}

export const quote = (text: string): string => JSON.stringify(text.slice(0, 80));
