// These hold in every version of Drizzle.

import type * as core from '@datebrand/core';
import { instant, localDate } from '@datebrand/core';
import * as mysql from '@datebrand/drizzle/mysql';
import * as pg from '@datebrand/drizzle/pg';
import * as sqlite from '@datebrand/drizzle/sqlite';
import { eq } from 'drizzle-orm';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { expectTypeOf } from 'vitest';

const [day, moment] = [localDate('2021-01-22'), instant('2021-01-22T00:57:00.000Z')];

// Each dialect's columns hold the type of their name.
type Held<Columns> = {
  [Name in keyof Columns]: Columns[Name] extends (name: string) => { _: { data: infer T } }
    ? T
    : never;
};
interface Strings {
  readonly localDate: core.LocalDateString;
  readonly localTime: core.LocalTimeString;
  readonly localDateTime: core.LocalDateTimeString;
  readonly instant: core.InstantString;
  readonly offsetDateTime: core.OffsetDateTimeString;
  readonly zonedDateTime: core.ZonedDateTimeString;
  readonly yearMonth: core.YearMonthString;
  readonly monthDay: core.MonthDayString;
  readonly duration: core.DurationString;
}
expectTypeOf<Readonly<Held<typeof pg>>>().toEqualTypeOf<Strings>();
expectTypeOf<Readonly<Held<typeof mysql>>>().toEqualTypeOf<Strings>();
expectTypeOf<Readonly<Held<typeof sqlite>>>().toEqualTypeOf<Strings>();

// Selects and inserts, with `defaultNow` on either side of `notNull`.
const tasks = pgTable('tasks', {
  due: pg.localDate().notNull(),
  at: pg.instant().defaultNow().notNull(),
});
const inMysql = mysqlTable('tasks', {
  due: mysql.localDate('d').notNull(),
  at: mysql.instant({ precision: 0 }).notNull().defaultNow(),
});
const inSqlite = sqliteTable('tasks', {
  due: sqlite.localDate().notNull(),
  at: sqlite.instant('a').notNull().defaultNow(),
});
type Row = { due: core.LocalDateString; at: core.InstantString };
type NewRow = { due: core.LocalDateString; at?: core.InstantString | undefined };
expectTypeOf([tasks.$inferSelect, inMysql.$inferSelect, inSqlite.$inferSelect]).toEqualTypeOf<
  Row[]
>();
expectTypeOf([tasks.$inferInsert, inMysql.$inferInsert, inSqlite.$inferInsert]).toEqualTypeOf<
  NewRow[]
>();

// `where`, and defaults.
eq(tasks.due, day);
pg.localDate().default(day);
// @ts-expect-error an instant is not a day
eq(tasks.due, moment);
// @ts-expect-error unchecked text
eq(inSqlite.due, '2021-01-22');
// @ts-expect-error an instant is not a day
mysql.localDate().default(moment);
// @ts-expect-error today depends on a zone
pg.localDate().defaultNow();
// @ts-expect-error a date has no precision
pg.localDate({ precision: 3 });

// Arrays.
const lists = pgTable('lists', { days: pg.localDate().array().notNull().default([day]) });
expectTypeOf(lists.$inferSelect).toEqualTypeOf<{ days: core.LocalDateString[] }>();
