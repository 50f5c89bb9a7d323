import * as columns from '@datebrand/drizzle/sqlite';
import { sql } from 'drizzle-orm';
import { drizzle as overBetterSqlite3 } from 'drizzle-orm/better-sqlite3';
import { drizzle as overLibsql } from 'drizzle-orm/libsql';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { describe, expect, test, vi } from 'vitest';
import { schemaOf } from './schema.ts';
import { describeColumns } from './suite.ts';
import { migration, related } from './version.ts';

const schema = schemaOf(sqliteTable, integer, columns);

describe.each([
  ['better-sqlite3', overBetterSqlite3],
  ['libsql', overLibsql],
])('%s', async (_name, drizzle) => {
  const db = drizzle(':memory:', related(schema));
  for (const statement of await migration('sqlite', schema)) await db.run(statement);
  const { column, insert, rejection } = describeColumns({ db, schema, setOffset() {} });

  test.each([
    ['instant', '2024-03-10T02:30:00.000Z'],
    ['offsetDateTime', '2024-03-10T02:30:00Z'],
  ])("reads SQLite's own zoneless text in a %s as UTC", async (name, expected) => {
    vi.stubEnv('TZ', 'America/New_York');
    await insert(name, sql`datetime('2024-03-10T02:30Z')`);
    expect(await column(name)).toEqual([expected]);
  });

  test('sorts instants written in SQL among the others, once they are respelt', async () => {
    await insert('instant', sql`datetime('2024-03-10T09:00Z')`, '2024-03-10T08:00:00.000Z');
    await db.run("update items set instant = strftime('%Y-%m-%dT%H:%M:%fZ', instant)");
    expect(await column('instant')).toEqual([
      '2024-03-10T08:00:00.000Z',
      '2024-03-10T09:00:00.000Z',
    ]);
  });

  test('keeps offsets, nanoseconds and units', async () => {
    const row = { offsetDateTime: '2021-01-22T13:57:00.000000001-03:30', duration: 'P1WT90M' };
    expect(await db.insert(schema.items).values(row).returning()).toMatchObject([row]);
  });

  test.each(['unixepoch()', "julianday('now')", "'soon'"])(
    'does not guess at %s',
    async (value) => {
      await insert('instant', sql.raw(value));
      expect(await rejection(() => column('instant'))).toMatchObject({ name: 'DateStringError' });
    },
  );
});
