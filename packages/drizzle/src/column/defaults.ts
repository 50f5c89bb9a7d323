// The ways in which a column fills itself in.

import { type ColumnBuilderBase, type HasDefault, is, SQL, StringChunk } from 'drizzle-orm';

/** The extra method of an `instant` or `offsetDateTime` column. */
export interface DefaultNow {
  /** Has the database fill in the present moment, whatever the connection's zone. */
  defaultNow<Builder extends ColumnBuilderBase>(this: Builder): HasDefault<Builder>;
}

/** What is used of Drizzle's column builders. Only PostgreSQL's have `array`. */
export interface Builder {
  default(value: unknown): unknown;
  $defaultFn(give: () => unknown): unknown;
  $onUpdateFn(give: () => unknown): unknown;
  array?(size?: never): Builder;
}

type WriteDefault = (value: unknown) => string;

/** SQL for "now" that SQLite spells so that it sorts wrongly, and MySQL gives in the local zone. */
const PLAIN_NOW = /^[\s(]*(?:current_timestamp(?:\(\d?\))?|now\(\d?\)|datetime\('now'\))[\s)]*$/i;

export function withDefaults(builder: Builder, now: SQL | undefined, write: WriteDefault): Builder {
  writeDefaults(builder, write);
  return now ? withNow(builder, now) : builder;
}

/** drizzle-kit prints a default without `toDriver`, so it is written here. */
function writeDefaults(builder: Builder, write: WriteDefault, isArray = false): Builder {
  const setDefault = builder.default.bind(builder);
  const writeEach = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(writeEach) : write(value);
  builder.default = (value) => {
    // Text for a whole array is PostgreSQL's own literal.
    const isWritten = value === null || is(value, SQL) || (isArray && typeof value === 'string');
    return setDefault(isWritten ? value : writeEach(value));
  };

  const array = builder.array?.bind(builder);
  if (array) {
    builder.array = (size) => {
      // Drizzle 1 changes this builder, where 0.x makes a new one.
      const made = array(size);
      return made === builder ? made : writeDefaults(made, write, true);
    };
  }
  return builder;
}

/** Puts the column's own `now` for the database's, wherever a column can be told to fill itself in. */
function withNow(builder: Builder, now: SQL): Builder {
  const corrected = (value: unknown) => (is(value, SQL) && isPlainNow(value) ? now : value);
  const correcting = (method: Builder['$defaultFn']) => (give: () => unknown) =>
    method.call(builder, () => corrected(give()));
  const setDefault = builder.default.bind(builder);
  const $defaultFn = correcting(builder.$defaultFn);
  const $onUpdateFn = correcting(builder.$onUpdateFn);
  return Object.assign(builder, {
    default: (value: unknown) => setDefault(corrected(value)),
    defaultNow: () => setDefault(now),
    $defaultFn,
    $default: $defaultFn,
    $onUpdateFn,
    $onUpdate: $onUpdateFn,
  });
}

function isPlainNow({ queryChunks: [first, ...rest] }: SQL): boolean {
  // Its text is a list in Drizzle 0.x, and a string in 1.
  return (
    rest.length === 0 && is(first, StringChunk) && PLAIN_NOW.test([first.value].flat().join(''))
  );
}
