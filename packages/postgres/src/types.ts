import type {
  DurationString,
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
} from '@datebrand/core';
import { checkNoExtra, checkOptions } from '@datebrand/core/integration';
import { type Kept, type Moment, OPTION_RULES, type PostgresOptions } from './options.ts';
import { type PostgresArray, readArray, writeArray } from './text/array.ts';
import { type PostgresRange, readRange, writeRange } from './text/range.ts';
import {
  readDate,
  readInstant,
  readTime,
  readTimestamp,
  readTimestamptz,
} from './text/read-dates.ts';
import { readInterval } from './text/read-interval.ts';
import { isInfinite } from './text/refuse.ts';
import {
  writeDate,
  writeInterval,
  writeTime,
  writeTimestamp,
  writeTimestamptz,
} from './text/write.ts';

/** One of PostgreSQL's types, in the shape that postgres.js takes. */
export interface PostgresType<T> {
  /** The type's OID. */
  readonly to: number;
  /** The same OID, as a list. */
  readonly from: number[];
  /** Reads the text that PostgreSQL sends. */
  readonly parse: (text: string) => T;
  /** Writes a value as text that PostgreSQL reads. */
  readonly serialize: (value: unknown) => string;
}

interface Values<Options> {
  date: Kept<LocalDateString, Options>;
  time: LocalTimeString;
  timestamp: Kept<LocalDateTimeString, Options>;
  timestamptz: Kept<Moment<Options>, Options>;
  interval: Kept<DurationString, Options>;
  daterange: PostgresRange<this['date']> | 'empty';
  tsrange: PostgresRange<this['timestamp']> | 'empty';
  tstzrange: PostgresRange<this['timestamptz']> | 'empty';
}

type Name = keyof Values<unknown>;

/** Each type by its name in SQL, and its array as `dateArray` and so on. */
export type PostgresTypes<Options = unknown> = {
  readonly [Key in Name]: PostgresType<Values<Options>[Key]>;
} & {
  readonly [Key in Name as `${Key}Array`]: PostgresType<PostgresArray<Values<Options>[Key]>>;
};

type Read = (text: string) => unknown;
type Write = (value: unknown) => string;

/**
 * Gives a parser and a serializer for each of PostgreSQL's date and time types. Pass it to
 * postgres.js as `types`, or call its functions where no driver does.
 *
 * @example
 * ```ts
 * const { interval, timestamptz } = postgresTypes();
 * timestamptz.parse('2024-03-10 07:30:00.12-05'); // => '2024-03-10T12:30:00.120Z'
 * interval.serialize('-P1DT2H'); // => 'P-1DT-2H'
 * ```
 */
export function postgresTypes<const Options extends PostgresOptions = Record<never, never>>(
  options?: Options,
): PostgresTypes<Options>;
export function postgresTypes(options?: PostgresOptions, ...extra: unknown[]): PostgresTypes {
  checkNoExtra('postgresTypes', extra);
  // The copy lets an instance of a class serve as the options.
  checkOptions({ ...options }, OPTION_RULES);
  const { timestamptz, infinity } = options ?? {};
  const readMoment = timestamptz === 'instant' ? readInstant : readTimestamptz;
  const keepsInfinity = infinity === 'keep';

  const endless = (read: Read): Read =>
    keepsInfinity ? (text) => (isInfinite(text) ? text : read(text)) : read;

  const range = (read: Read, write: Write): [Read, Write] => [
    (text) => readRange(text, read, keepsInfinity),
    (value) => writeRange(value, write),
  ];

  const table: Record<Name, [oid: number, arrayOid: number, Read, Write]> = {
    date: [1082, 1182, endless(readDate), writeDate],
    time: [1083, 1183, readTime, writeTime],
    timestamp: [1114, 1115, endless(readTimestamp), writeTimestamp],
    timestamptz: [1184, 1185, endless(readMoment), writeTimestamptz],
    interval: [1186, 1187, endless(readInterval), writeInterval],
    daterange: [3912, 3913, ...range(readDate, writeDate)],
    tsrange: [3908, 3909, ...range(readTimestamp, writeTimestamp)],
    tstzrange: [3910, 3911, ...range(readMoment, writeTimestamptz)],
  };

  return Object.fromEntries(
    Object.entries(table).flatMap(([name, [oid, arrayOid, read, write]]) => [
      [name, type(oid, read, write)],
      [`${name}Array`, arrayType(arrayOid, read, write)],
    ]),
  ) as PostgresTypes;
}

function type(oid: number, parse: Read, serialize: Write): PostgresType<unknown> {
  return { to: oid, from: [oid], parse, serialize };
}

function arrayType(oid: number, read: Read, write: Write): PostgresType<unknown> {
  return type(
    oid,
    (text) => readArray(text, read),
    (value) => writeArray(value, write),
  );
}
