import type * as core from '@datebrand/core';
import { instant, localDate } from '@datebrand/core';
import * as pg from '@datebrand/drizzle/pg';
import { pgClient, postgresTypes } from '@datebrand/postgres';
import type { TRPCClient } from '@trpc/client';
import { max, relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { Client } from 'pg';
import { expectTypeOf } from 'vitest';
import { openKysely } from '../src/recipes/kysely.ts';
import { openSql } from '../src/recipes/postgres-js.ts';
import type { Router } from '../src/trip/router.ts';

const [day, moment] = [localDate('2021-01-22'), instant('2021-01-22T00:57:00.000Z')];

// Relational queries, arrays and aggregates.
const tasks = pgTable('tasks', { due: pg.localDate().notNull() });
type Row = { due: core.LocalDateString };
const lists = pgTable('lists', { id: integer(), days: pg.localDate().array().notNull() });
const listsRelations = relations(lists, ({ many }) => ({ tasks: many(tasks) }));
const db = drizzle.mock({ schema: { lists, tasks, listsRelations } });
expectTypeOf(await db.query.lists.findMany({ with: { tasks: true } })).toEqualTypeOf<
  { id: number | null; days: core.LocalDateString[]; tasks: Row[] }[]
>();
expectTypeOf(await db.select({ last: max(tasks.due) }).from(tasks)).toEqualTypeOf<
  { last: core.LocalDateString | null }[]
>();

// The drivers.
expectTypeOf(new (pgClient(Client))('')).toEqualTypeOf<Client>();
openSql('')`select ${day}, ${[day]}, ${{ start: day, end: null }}`;
expectTypeOf(postgresTypes().timestamptz.parse('')).toEqualTypeOf<core.OffsetDateTimeString>();
expectTypeOf(
  postgresTypes({ timestamptz: 'instant', infinity: 'keep' }).timestamptz.parse(''),
).toEqualTypeOf<core.InstantString | 'infinity' | '-infinity'>();
// @ts-expect-error an instant is not a day
openKysely('').selectFrom('bookings').where('due', '=', moment);

// The brands reach the client of the whole trip.
declare const api: TRPCClient<Router>;
expectTypeOf(await api.dueBy.query(day)).toEqualTypeOf<
  { due: core.LocalDateString; remindAt: core.InstantString; createdAt: core.InstantString }[]
>();
