import { DateStringError } from '@datebrand/core';
import { checkOptions, type OptionRules } from '@datebrand/core/integration';
import { type ColumnBuilderBase, type HasDefault, is, SQL, StringChunk } from 'drizzle-orm';
import type { Storage } from './storage.ts';
import { quote } from './strings.ts';

/** What a column that holds a moment has besides. */
export interface DefaultNow {
  /** Has the database fill in the present moment, whatever the connection's zone. */
  defaultNow<Builder extends ColumnBuilderBase>(this: Builder): HasDefault<Builder>;
}

/** What is used of Drizzle's column builders. */
interface Builder {
  default(value: unknown): unknown;
  $defaultFn(give: () => unknown): unknown;
  $onUpdateFn(give: () => unknown): unknown;
}

/** The `customType` of any dialect. */
type CustomType = (definition: {
  dataType(): string;
  toDriver(value: unknown): unknown;
  fromDriver(value: unknown): unknown;
}) => (name: string) => Builder;

/** SQL for "now" that SQLite spells so that it sorts wrongly, and MySQL gives in the local zone. */
const PLAIN_NOW = /^[\s(]*(?:current_timestamp(?:\(\d?\))?|now\(\d?\)|datetime\('now'\))[\s)]*$/i;

/** Makes a function that is called as Drizzle's own columns are: a name, options, both or none. */
export function defineColumn<T extends string, Options extends object>(
  customType: CustomType,
  rules: OptionRules<Options>,
  storageFor: (options: Partial<Options>) => Storage<T>,
): (nameOrOptions?: string | Options, options?: Options) => Builder {
  return (first, second) => {
    const options = (typeof first === 'object' ? first : second) ?? {};
    // The copy lets an instance of a class serve as the options.
    checkOptions({ ...options }, rules);
    const storage = storageFor(options);
    const builder = customType({
      dataType: () => storage.sqlType,
      toDriver: (value) => write(storage, value),
      fromDriver: (value) => read(storage, value),
    })(typeof first === 'string' ? first : '');
    return withDefaults(builder, storage);
  };
}

/** drizzle-kit prints a default without `toDriver`, so it is written here. */
function withDefaults<T extends string>(builder: Builder, storage: Storage<T>): Builder {
  const setDefault = builder.default.bind(builder);
  builder.default = (value) => setDefault(is(value, SQL) ? value : write(storage, value));
  return storage.now ? withNow(builder, storage.now) : builder;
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
  return rest.length === 0 && is(first, StringChunk) && PLAIN_NOW.test(first.value.join(''));
}

function write<T extends string>({ type, write }: Storage<T>, value: unknown): string | null {
  // Drizzle leaves out nulls itself, but for a prepared statement's.
  if (value === null) return null;
  if (typeof value === 'string' && type.takes(value)) return write(type.convert(value));
  throw new DateStringError(
    typeof value === 'string' ? 'unreadable' : 'unsupported-input',
    `this column takes a valid ${type.name}, not ${describe(value)}`,
  );
}

function read<T extends string>({ type, read }: Storage<T>, value: unknown): T | null {
  // Drizzle hands over the nulls in an array, as that text unless they came through JSON.
  if (value === null || value === 'NULL') return null;
  if (typeof value === 'string') return read(value);
  throw new DateStringError(
    'unsupported-input',
    `a column of ${type.name} needs text from the driver, not ${describe(value)}`,
  );
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return value instanceof Date ? 'a Date' : `a value of type ${typeof value}`;
}
