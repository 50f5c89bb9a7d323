import type { DurationString } from '@datebrand/core';
import { DURATION, LOCAL_DATE, type StringType } from '@datebrand/core/integration';
import { type PostgresType, postgresTypes } from '@datebrand/postgres';
import { sql } from 'drizzle-orm';
import { cutFraction, IN_UTC, type Storage } from '../column/storage.ts';
import { printedDateTime, printedInterval } from './printed.ts';

export const POSTGRES = /* @__PURE__ */ postgresTypes();

export const INSTANTS = /* @__PURE__ */ postgresTypes({ timestamptz: 'instant' }).timestamptz;

export const date = () => ({
  type: LOCAL_DATE,
  sqlType: 'date',
  codec: 'date:string',
  read: POSTGRES.date.parse,
  write: POSTGRES.date.serialize,
});

/** A type with a fraction of a second: six digits, unless `precision` is given. */
export function timed<T extends string>(
  type: StringType<T>,
  { parse, serialize }: PostgresType<T>,
  name: 'time' | 'timestamp' | 'interval',
  precision: number | undefined,
): Storage<T> {
  const write = (value: T) => serialize(cutFraction(value, precision ?? 6));
  return {
    type,
    sqlType: precision === undefined ? name : `${name}(${precision})`,
    codec: name === 'timestamp' ? 'timestamp:string' : name,
    read: parse,
    write,
    writeDefault: (value) => printedDateTime(write(value)),
  };
}

/** A `timestamp with time zone`, which is read and written in UTC. */
export function moment<T extends string>(
  type: StringType<T>,
  timestamptz: PostgresType<T>,
  precision: number | undefined,
): Storage<T> {
  const storage = timed(type, timestamptz, 'timestamp', precision);
  const write = (value: T) => storage.write(type.convert(value, IN_UTC));
  return {
    ...storage,
    sqlType: `${storage.sqlType} with time zone`,
    codec: 'timestamptz:string',
    write,
    writeDefault: (value) => printedDateTime(write(value)),
    now: sql`now()`,
  };
}

export function interval(precision: number | undefined): Storage<DurationString> {
  return {
    ...timed(DURATION, POSTGRES.interval, 'interval', precision),
    writeDefault: (value) => printedInterval(cutFraction(value, precision ?? 6)),
  };
}
