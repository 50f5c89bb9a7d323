import { DateStringError, type LocalDateString } from '@datebrand/core';
import { LOCAL_DATE, type StringType } from '@datebrand/core/integration';
import { sql } from 'drizzle-orm';
import { cutFraction, type Storage } from '../column/storage.ts';
import { inUtc, quote } from '../column/strings.ts';

/** What a lax `sql_mode` stores for a date that is bad, missing or partly known. */
const ZERO_DATE = /^\d{4}-(?:00|\d\d-00)/;

/** A `time` is an amount too, of up to 838 hours either way. */
const OUTSIDE_A_DAY = /^(?:-\d+|\d{3}|2[4-9]|[3-9]\d):/;

export const DATE: Storage<LocalDateString> = {
  type: LOCAL_DATE,
  sqlType: 'date',
  read: (text) => LOCAL_DATE.convert(checked(text)),
  write: (value) => value,
};

/** A `time` or a `datetime`, with so many digits of a second. */
export function timed<T extends string>(
  type: StringType<T>,
  name: string,
  precision: number,
): Storage<T> {
  return {
    type,
    sqlType: precision ? `${name}(${precision})` : name,
    read: (text) => type.convert(checked(text)),
    write: (value) => cutFraction(value, precision).replace('T', ' ').replace('Z', ''),
  };
}

/** A `datetime` in UTC. */
export function moment<T extends string>(type: StringType<T>, precision: number): Storage<T> {
  return {
    ...timed(inUtc(type), 'datetime', precision),
    now: sql.raw(`(utc_timestamp(${precision}))`),
  };
}

function checked(text: string): string {
  if (ZERO_DATE.test(text)) {
    throw new DateStringError(
      'invalid-value',
      `MySQL's zero date ${quote(text)} is not a date; store NULL in its place`,
    );
  }
  if (OUTSIDE_A_DAY.test(text)) {
    throw new DateStringError('out-of-range', `MySQL's ${quote(text)} is not a time of day`);
  }
  return text;
}
