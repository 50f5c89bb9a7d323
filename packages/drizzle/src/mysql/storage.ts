import { DateStringError, type LocalDateString } from '@datebrand/core';
import { LOCAL_DATE, type StringType } from '@datebrand/core/integration';
import { sql } from 'drizzle-orm';
import { cutFraction, IN_UTC, quote, type Storage } from '../column/storage.ts';

/** What a lax `sql_mode` stores for a date that is bad, missing or partly known. */
const ZERO_DATE = /^\d{4}-(?:00|\d\d-00)/;

/** A `time` is an amount too, of up to 838 hours either way. */
const OUTSIDE_A_DAY = /^(?:-\d+|\d{3}|2[4-9]|[3-9]\d):/;

export const DATE: Storage<LocalDateString> = {
  type: LOCAL_DATE,
  sqlType: 'date',
  codec: 'date:string',
  read: (text) => LOCAL_DATE.convert(checked(text)),
  write: (value) => value,
};

/** A `time` or a `datetime`, with so many digits of a second. `zone` is the zone that it is kept in. */
export function timed<T extends string>(
  type: StringType<T>,
  name: 'time' | 'datetime',
  precision: number,
  zone?: typeof IN_UTC,
): Storage<T> {
  const write = (value: T) =>
    cutFraction(zone ? type.convert(value, zone) : value, precision)
      .replace('T', ' ')
      .replace('Z', '');
  return {
    type,
    sqlType: precision ? `${name}(${precision})` : name,
    codec: name === 'time' ? name : 'datetime:string',
    read: (text) => type.convert(checked(text), zone),
    write,
    writeDefault: (value) => withAllDigits(write(value), precision),
  };
}

/** A `datetime` in UTC. */
export function moment<T extends string>(type: StringType<T>, precision: number): Storage<T> {
  const now = sql.raw(`(utc_timestamp(${precision}))`);
  return { ...timed(type, 'datetime', precision, IN_UTC), now };
}

/** MySQL prints every digit that the column holds. */
function withAllDigits(text: string, precision: number): string {
  const [whole, fraction = ''] = text.split('.');
  return precision ? `${whole}.${fraction.padEnd(precision, '0')}` : text;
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
