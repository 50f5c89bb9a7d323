import * as columns from '@datebrand/drizzle/pg';
import { eq, sql } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { ROW, schemaOf } from './schema.ts';
import { describeColumns } from './suite.ts';
import { migration } from './version.ts';

const lists = pgTable(
  'lists',
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, column().array()])),
);

const listDefaults = pgTable(
  'list_defaults',
  Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [name, column().array().default([ROW[name]])]),
  ),
);

const coarse = pgTable('coarse', {
  time: columns.localTime({ precision: 0 }),
  moment: columns.instant('moment', { precision: 1 }),
});

export const schema = { ...schemaOf(pgTable, integer, columns), lists, listDefaults, coarse };

/** What holds for every driver of PostgreSQL. `db` has one connection, to an empty database. */
export async function describePgDriver(db) {
  for (const statement of await migration('pg', schema)) await db.execute(statement);
  const setOffset = (offset) => db.execute(`set time zone interval '${offset}' hour to minute`);
  const { column, insert, rejection } = describeColumns({ db, schema, setOffset });

  test('holds arrays, with their nulls', async () => {
    const row = Object.fromEntries(
      Object.entries(ROW).map(([name, value]) => [name, [value, null]]),
    );
    expect(await db.insert(lists).values(row).returning()).toEqual([row]);
  });

  test("gives back an array's default", async () => {
    const row = Object.fromEntries(Object.entries(ROW).map(([name, value]) => [name, [value]]));
    expect(await db.insert(listDefaults).values({}).returning()).toEqual([row]);
  });

  test('cuts to a lower precision, in where too', async () => {
    const time = '23:59:59.900';
    await db.insert(coarse).values({ time, moment: '2021-12-31T23:59:59.999Z' });
    expect(await db.select().from(coarse).where(eq(coarse.time, time))).toEqual([
      { time: '23:59:59', moment: '2021-12-31T23:59:59.900Z' },
    ]);
  });

  test('reads an offset date-time in UTC', async () => {
    await insert('offsetDateTime', '2021-01-22T13:57:00+13:00');
    expect(await column('offsetDateTime')).toEqual(['2021-01-22T00:57:00Z']);
  });

  test('reads old offsets, eras and ISO intervals through JSON', async () => {
    const row = {
      instant: '0001-01-01T00:00:00.000Z',
      localDate: '0000-02-29',
      duration: '-PT3H5M',
    };
    await db.execute("set timezone = 'America/New_York'");
    await db.execute("set intervalstyle = 'iso_8601'");
    await db.insert(schema.owners).values({ id: 1 });
    await db.insert(schema.items).values({ owner: 1, ...row });
    expect(await db.query.owners.findMany({ with: { items: true } })).toMatchObject([
      { items: [row] },
    ]);
    await db.execute('reset intervalstyle');
  });

  test('refuses infinity', async () => {
    await insert('instant', sql`'infinity'`);
    expect(await rejection(() => column('instant'))).toMatchObject({ code: 'out-of-range' });
  });
}
