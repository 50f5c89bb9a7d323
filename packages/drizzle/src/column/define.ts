import { DateStringError } from '@datebrand/core';
import {
  checkNoExtra,
  checkOptions,
  type OptionRules,
  textReader,
} from '@datebrand/core/integration';
import { is, SQL } from 'drizzle-orm';
import { type Builder, withDefaults } from './defaults.ts';
import type { Storage } from './storage.ts';

/** Drizzle's `ConvertCustomConfig`, whose parameters differ between 0.x and 1, as both take it. */
export type ColumnConfig<Name extends string, T, ColumnType extends string> = {
  name: Name;
  dataType: 'custom';
  columnType: ColumnType;
  data: T;
  driverParam: string;
  enumValues: undefined;
};

/** The `customType` of any dialect. */
type CustomType = (definition: {
  dataType(): string;
  toDriver(value: unknown): unknown;
  fromDriver(value: unknown): unknown;
}) => (name: string) => Builder;

/** Makes a function that is called as Drizzle's own columns are: a name, options, both or none. */
export function defineColumn<T extends string, Options extends object>(
  customType: CustomType,
  rules: OptionRules<Options>,
  storageFor: (options: Partial<Options>) => Storage<T>,
): (...args: unknown[]) => Builder {
  return (...args) => {
    const [first] = args;
    const [given, ...extra] = typeof first === 'object' ? args : args.slice(1);
    checkNoExtra('a column', extra, 'pass its name, and then all options in one object');
    const options: Partial<Options> = given ?? {};
    // The copy lets an instance of a class serve as the options.
    checkOptions({ ...options }, rules);
    return builderOf(customType, typeof first === 'string' ? first : '', storageFor(options));
  };
}

function builderOf<T extends string>(customType: CustomType, name: string, storage: Storage<T>) {
  const { type, write, writeDefault = write } = storage;
  const readText = textReader(type);
  let writtenDefault: string | undefined;

  function check(value: unknown): T {
    if (typeof value !== 'string') throw notText(`this column takes a ${type.name}`, value);
    const result = readText(value);
    if (typeof result === 'string') return result;
    throw new DateStringError(
      result.code,
      `this column takes a valid ${type.name}, but ${result.describe()}`,
    );
  }

  const definition = {
    dataType: () => storage.sqlType,
    codec: storage.codec,
    toDriver(value: unknown) {
      // Drizzle hands over a prepared statement's nulls, and before 0.45 the SQL of `$onUpdate`.
      if (value === null || is(value, SQL)) return value;
      // drizzle-kit 1 hands over a MySQL default, which is written already.
      if (writtenDefault && value === writtenDefault) return value;
      return write(check(value));
    },
    fromDriver(value: unknown) {
      // Drizzle hands over the nulls in an array, as that text unless they came through JSON.
      if (value === null || value === 'NULL') return null;
      if (typeof value === 'string') return storage.read(value);
      throw notText(`a column of ${type.name} needs text from the driver`, value);
    },
  };

  return withDefaults(customType(definition)(name), storage.now, (value) => {
    writtenDefault = writeDefault(check(value));
    return writtenDefault;
  });
}

function notText(wanted: string, value: unknown): DateStringError {
  const found = value instanceof Date ? 'a Date' : `a value of type ${typeof value}`;
  return new DateStringError('unsupported-input', `${wanted}, not ${found}`);
}
