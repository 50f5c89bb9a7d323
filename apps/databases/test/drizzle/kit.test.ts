import * as mysql from '@datebrand/drizzle/mysql';
import * as pg from '@datebrand/drizzle/pg';
import * as sqlite from '@datebrand/drizzle/sqlite';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { integer as sqliteInteger, sqliteTable } from 'drizzle-orm/sqlite-core';
import { expect, test } from 'vitest';
import { schemaOf } from './schema.ts';
import { migration } from './version.ts';

const statements = async (dialect, { defaults, stamps }) =>
  (await migration(dialect, { defaults, stamps })).join('').replaceAll('\t', '  ');

test("drizzle-kit writes PostgreSQL's ordinary types", async () => {
  expect(await statements('pg', schemaOf(pgTable, integer, pg))).toMatchInlineSnapshot(`
    "CREATE TABLE "defaults" (
      "the_localDate" date DEFAULT '2021-01-22',
      "the_localTime" time DEFAULT '13:57:00.000001',
      "the_localDateTime" timestamp DEFAULT '2021-09-26 02:30:00.1234',
      "the_instant" timestamp(3) with time zone DEFAULT '2024-03-10 07:30:00.12+00',
      "the_offsetDateTime" timestamp with time zone DEFAULT '2021-01-22 23:59:59.999999+00',
      "the_zonedDateTime" text DEFAULT '2021-01-22T13:57:00+13:00[Pacific/Auckland]',
      "the_yearMonth" text DEFAULT '2021-01',
      "the_monthDay" text DEFAULT '02-29',
      "the_duration" interval DEFAULT '-1 years -2 mons -3 days -04:05:06.5'
    );
    CREATE TABLE "stamps" (
      "instant" timestamp(3) with time zone DEFAULT now() NOT NULL,
      "offsetDateTime" timestamp with time zone DEFAULT now() NOT NULL,
      "plain" timestamp(3) with time zone DEFAULT now()
    );
    "
  `);
});

test("drizzle-kit writes MySQL's ordinary types", async () => {
  expect(await statements('mysql', schemaOf(mysqlTable, int, mysql))).toMatchInlineSnapshot(`
    "CREATE TABLE \`defaults\` (
      \`the_localDate\` date DEFAULT '2021-01-22',
      \`the_localTime\` time(6) DEFAULT '13:57:00.000001',
      \`the_localDateTime\` datetime(6) DEFAULT '2021-09-26 02:30:00.123400',
      \`the_instant\` datetime(3) DEFAULT '2024-03-10 07:30:00.120',
      \`the_offsetDateTime\` datetime(6) DEFAULT '2021-01-22 23:59:59.999999',
      \`the_zonedDateTime\` varchar(128) DEFAULT '2021-01-22T13:57:00+13:00[Pacific/Auckland]',
      \`the_yearMonth\` char(7) DEFAULT '2021-01',
      \`the_monthDay\` char(5) DEFAULT '02-29',
      \`the_duration\` varchar(128) DEFAULT '-P1Y2M3DT4H5M6.5S'
    );
    CREATE TABLE \`stamps\` (
      \`instant\` datetime(3) NOT NULL DEFAULT (utc_timestamp(3)),
      \`offsetDateTime\` datetime(6) NOT NULL DEFAULT (utc_timestamp(6)),
      \`plain\` datetime(3) DEFAULT (utc_timestamp(3))
    );
    "
  `);
});

test("drizzle-kit writes SQLite's ordinary types", async () => {
  expect(
    await statements('sqlite', schemaOf(sqliteTable, sqliteInteger, sqlite)),
  ).toMatchInlineSnapshot(`
    "CREATE TABLE \`defaults\` (
      \`the_localDate\` text DEFAULT '2021-01-22',
      \`the_localTime\` text DEFAULT '13:57:00.000001',
      \`the_localDateTime\` text DEFAULT '2021-09-26T02:30:00.123400',
      \`the_instant\` text DEFAULT '2024-03-10T07:30:00.120Z',
      \`the_offsetDateTime\` text DEFAULT '2021-01-22T23:59:59.999999Z',
      \`the_zonedDateTime\` text DEFAULT '2021-01-22T13:57:00+13:00[Pacific/Auckland]',
      \`the_yearMonth\` text DEFAULT '2021-01',
      \`the_monthDay\` text DEFAULT '02-29',
      \`the_duration\` text DEFAULT '-P1Y2M3DT4H5M6.5S'
    );
    CREATE TABLE \`stamps\` (
      \`instant\` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')) NOT NULL,
      \`offsetDateTime\` text DEFAULT (replace(strftime('%Y-%m-%dT%H:%M:%fZ', 'now'), '.000', '')) NOT NULL,
      \`plain\` text DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))
    );
    "
  `);
});

test.each([
  [() => pg.localTime({ precision: '0); drop table items' }), 'known precision; use 0, 1,'],
  [() => mysql.instant('at', { fsp: 3 }), '"fsp" is not a known option; use precision'],
  [() => sqlite.localDate({ precision: 3 }), 'takes no options'],
  [() => pg.localDate().default('2023-02-30'), '2023-02 has 28 days'],
  [() => pg.localDate().array().default(['2023-02-30']), '2023-02 has 28 days'],
  [() => pg.instant({}, { precision: 0 }), 'does not take options'],
  [() => mysql.instant('at', {}, 'UTC'), 'does not take the argument "UTC"'],
])('a bad column is refused before it reaches drizzle-kit: %#', (define, message) => {
  expect(define).toThrow(message);
});
