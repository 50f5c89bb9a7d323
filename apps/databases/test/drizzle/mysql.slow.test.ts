import * as columns from '@datebrand/drizzle/mysql';
import { sql } from 'drizzle-orm';
import { datetime, int, mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/mysql2';
import { createConnection } from 'mysql2/promise';
import { afterAll, expect, inject, test } from 'vitest';
import { schemaOf } from './schema.ts';
import { describeColumns } from './suite.ts';
import { migration, ON_MARIADB, pending, related } from './version.ts';

const coarse = mysqlTable('coarse', { moment: columns.instant({ precision: 0 }).defaultNow() });
const schema = { ...schemaOf(mysqlTable, int, columns), coarse };

const client = await createConnection({ uri: inject('mariadbUrl'), timezone: '+09:00' });
afterAll(() => client.end());
// In its default mode, Drizzle's relational queries need lateral joins, which MariaDB lacks.
const db = drizzle({ client, ...related(schema), mode: 'planetscale' });
for (const statement of await migration('mysql', schema)) await db.execute(statement);

const setOffset = (offset) => db.execute(`set time_zone = '${offset}'`);

const { column, insert, rejection } = describeColumns({ db, schema, setOffset, ...ON_MARIADB });

test.each([
  ['localDate', '0000-00-00'],
  ['localDate', '2021-01-00'],
  ['localDateTime', '0000-00-00 00:00:00'],
  ['instant', '0000-00-00 00:00:00'],
  ['offsetDateTime', '2021-00-22 00:00:00'],
])('refuses the zero date in a %s: %s', async (name, stored) => {
  await insert(name, sql`${stored}`);
  expect(await rejection(() => column(name))).toMatchObject({
    code: 'invalid-value',
    message: expect.stringContaining("MySQL's zero date"),
  });
});

test.each(['24:00:00', '838:59:59', '-01:00:00'])('refuses the time %s', async (stored) => {
  await insert('localTime', sql`${stored}`);
  expect(await rejection(() => column('localTime'))).toMatchObject({ code: 'out-of-range' });
});

test('stores a moment in UTC', async () => {
  await setOffset('-11:00');
  await insert('offsetDateTime', '2021-01-22T13:57:00+13:00');
  const [rows] = await db.execute('select cast(offsetDateTime as char) as stored from items');
  expect(rows).toEqual([{ stored: '2021-01-22 00:57:00.000000' }]);
  expect(await column('offsetDateTime')).toEqual(['2021-01-22T00:57:00Z']);
});

test('cuts to a lower precision, where the server would round', async () => {
  await db.execute("set sql_mode = concat(@@sql_mode, ',TIME_ROUND_FRACTIONAL')");
  await db.insert(coarse).values({ moment: '2021-12-31T23:59:59.999Z' });
  expect(await db.select().from(coarse)).toEqual([{ moment: '2021-12-31T23:59:59.000Z' }]);
});

test('reads and writes an existing TIMESTAMP rightly once the connection is in UTC', async () => {
  const old = mysqlTable('old', { moment: columns.instant() });
  await db.execute('create table old (moment timestamp(3))');
  await setOffset('+00:00');
  await db.insert(old).values({ moment: '1970-01-02T00:00:00.000Z' });
  const rows = await db
    .select({ moment: old.moment, seconds: sql`unix_timestamp(moment)`.mapWith(Number) })
    .from(old);
  expect(rows).toEqual([{ moment: '1970-01-02T00:00:00.000Z', seconds: 86_400 }]);
});

test('drizzle-kit finds nothing to change in the defaults that it pushed', async () => {
  await db.execute('create database pushed');
  await db.execute('use pushed');
  const whole = mysqlTable('whole', {
    time: columns.localTime().default('10:00'),
    drizzles: datetime({ mode: 'string', fsp: 3 }).default('2024-03-10 07:30:00.120'),
    moment: columns.instant({ precision: 0 }).default('2024-03-10T20:30:00.500+13:00'),
  });
  const tables = { defaults: schema.defaults, whole };
  for (const statement of await migration('mysql', tables)) await db.execute(statement);
  const statements = await pending('mysql', tables, db, 'pushed');
  await db.execute('use test');
  const misread = ['drizzles', 'the_instant', 'the_localDateTime', 'the_offsetDateTime'];
  expect(statements.map((statement) => /COLUMN `(\w+)`/.exec(statement)[1]).sort()).toEqual(
    ON_MARIADB.seesFractionInDefault ? [] : misread,
  );
});
