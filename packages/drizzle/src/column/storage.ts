import type { StringType } from '@datebrand/core/integration';
import type { SQL } from 'drizzle-orm';

/** How one dialect keeps one of the string types. */
export interface Storage<T extends string> {
  readonly type: StringType<T>;
  readonly sqlType: string;
  readonly read: (text: string) => T;
  /** Takes a value in its one spelling. */
  readonly write: (value: T) => string;
  /** The present moment as the column holds it, whatever the connection's zone. */
  readonly now?: SQL;
}

/** Keeps the string as it is, where a database has no type for it. */
export function asText<T extends string>(type: StringType<T>, sqlType = 'text'): Storage<T> {
  return { type, sqlType, read: type.convert, write: (value) => value };
}

/** A database would round, which takes the last moment of a day into the next. */
export function cutFraction(text: string, digits: number): string {
  return text.replace(/\.\d+/, (fraction) => (digits ? fraction.slice(0, digits + 1) : ''));
}
