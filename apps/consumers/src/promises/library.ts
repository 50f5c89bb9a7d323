import { createRequire } from 'node:module';

/** The names that an expression may use. */
export type Library = Record<string, unknown>;

const CORE_ENTRIES = ['', '/brand', '/calendar', '/guards', '/schema', '/text'];

/** The core's exports by their own names, each other entry under one name, and the libraries. */
export function libraryIn(project: string): Library {
  const load = createRequire(`${project}/`);
  const dayjs = load('dayjs')
    .extend(load('dayjs/plugin/utc'))
    .extend(load('dayjs/plugin/timezone'));
  const columnIn = (dialect: string) => {
    const table = load(`drizzle-orm/${dialect}-core`)[`${dialect}Table`];
    return (builder: unknown) => table('table', { builder }).builder;
  };
  return {
    ...Object.assign({}, ...CORE_ENTRIES.map((entry) => load(`@datebrand/core${entry}`))),
    instants: load('@datebrand/core/instant'),
    withDate: load('@datebrand/date'),
    withDayjs: load('@datebrand/dayjs'),
    withLuxon: load('@datebrand/luxon'),
    withMoment: load('@datebrand/moment'),
    withTemporal: load('@datebrand/temporal'),
    dayjs,
    luxon: load('luxon'),
    moment: load('moment'),
    TZDate: load('@date-fns/tz').TZDate,
    UTCDate: load('@date-fns/utc').UTCDate,
    z: load('zod'),
    zd: load('@datebrand/zod'),
    pg: load('@datebrand/postgres'),
    drizzle: {
      pg: load('@datebrand/drizzle/pg'),
      mysql: load('@datebrand/drizzle/mysql'),
      sqlite: load('@datebrand/drizzle/sqlite'),
    },
    /** The column that Drizzle makes of a builder: `column.pg(drizzle.pg.localDate())`. */
    column: {
      pg: columnIn('pg'),
      mysql: columnIn('mysql'),
      sqlite: columnIn('sqlite'),
    },
  };
}
