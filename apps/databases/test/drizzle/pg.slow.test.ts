import * as columns from '@datebrand/drizzle/pg';
import { postgresTypes } from '@datebrand/postgres';
import { PGlite } from '@electric-sql/pglite';
import { drizzle as overPg } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { drizzle as overPGlite } from 'drizzle-orm/pglite';
import { drizzle as overPostgresJs } from 'drizzle-orm/postgres-js';
import { Pool } from 'pg';
import postgres from 'postgres';
import postgres3 from 'postgres-3';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { openPool } from '../../src/recipes/pg.ts';
import { newPostgresUrl } from '../databases.ts';
import { describePgDriver, schema } from './pg-suite.ts';
import { pending, related } from './version.ts';

const ONE = { max: 1 };

describe.each([
  ['pg', overPg, (url) => new Pool({ connectionString: url, ...ONE })],
  ['pg with pgClient', overPg, openPool],
  ['postgres.js', overPostgresJs, (url) => postgres(url, ONE)],
  ['postgres.js 3', overPostgresJs, (url) => postgres3(url, ONE)],
  [
    'postgres.js with postgresTypes',
    overPostgresJs,
    (url) => postgres(url, { ...ONE, types: postgresTypes() }),
  ],
  ['PGlite', overPGlite, () => new PGlite()],
])('%s', async (_name, drizzle, open) => {
  const client = open(await newPostgresUrl());
  afterAll(() => (client instanceof PGlite ? client.close() : client.end()));
  await describePgDriver(drizzle({ client, ...related(schema) }));
});

const DEFAULTS = [
  ...['PT0S', 'P1Y1M1D', '-P1Y1M1D', 'P14M1WT90M', 'PT100H', '-PT0.5S', 'PT1.0000001S'].map(
    (value) => columns.duration().default(value),
  ),
  columns.localDate().default('0000-01-01'),
  columns.localTime().default('10:00'),
  columns.localTime({ precision: 1 }).default('10:00:00.05'),
  columns.localDateTime().default('0000-01-01T00:00:10.000'),
  columns.instant().default('2024-03-10T20:30:00.000+13:00'),
];

test('drizzle-kit finds nothing to change in the columns that it pushed, in UTC', async () => {
  const db = overPg(`${await newPostgresUrl()}?options=-c timezone=UTC`);
  onTestFinished(() => db.$client.end());
  const more = pgTable('more', Object.fromEntries(DEFAULTS.map((one, at) => [`c${at}`, one])));
  for (const statement of await pending('pg', { ...schema, more }, db)) await db.execute(statement);
  expect(await pending('pg', { ...schema, more }, db)).toEqual([]);
});
