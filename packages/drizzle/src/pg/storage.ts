import type { StringType } from '@datebrand/core/integration';
import { type PostgresType, postgresTypes } from '@datebrand/postgres';
import { sql } from 'drizzle-orm';
import { cutFraction, type Storage } from '../column/storage.ts';
import { inUtc } from '../column/strings.ts';

export const POSTGRES = /* @__PURE__ */ postgresTypes();

export const INSTANTS = /* @__PURE__ */ postgresTypes({ timestamptz: 'instant' }).timestamptz;

/** A type with a fraction of a second: six digits, unless `precision` is given. */
export function timed<T extends string>(
  type: StringType<T>,
  { parse, serialize }: PostgresType<T>,
  name: string,
  precision: number | undefined,
): Storage<T> {
  return {
    type,
    sqlType: precision === undefined ? name : `${name}(${precision})`,
    read: parse,
    write: (value) => serialize(cutFraction(value, precision ?? 6)),
  };
}

/** A `timestamp with time zone`, which is read and written in UTC. */
export function moment<T extends string>(
  type: StringType<T>,
  timestamptz: PostgresType<T>,
  precision: number | undefined,
): Storage<T> {
  const storage = timed(inUtc(type), timestamptz, 'timestamp', precision);
  return { ...storage, sqlType: `${storage.sqlType} with time zone`, now: sql`now()` };
}
