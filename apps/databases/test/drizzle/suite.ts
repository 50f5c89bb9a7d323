import { isInstantString, isOffsetDateTimeString } from '@datebrand/core';
import { asc, between, eq, gt, inArray, max, sql } from 'drizzle-orm';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ROW } from './schema.ts';

const rejection = async (query) => {
  try {
    return await query();
  } catch (error) {
    return error.cause ?? error;
  }
};

/** The process's zone, and the connection's offset. */
const ZONES = [
  ['Pacific/Auckland', '-11:00'],
  ['Pacific/Pago_Pago', '+13:00'],
];

/**
 * What holds in every dialect, for the tables of `schemaOf`. `setOffset` moves the connection's
 * zone.
 */
export function describeColumns({ db, schema, setOffset, hasRelationalQueries = true }) {
  const { owners, items, defaults, stamps, touched, plans } = schema;
  const column = async (name, where) =>
    (
      await db.select({ value: items[name] }).from(items).where(where).orderBy(asc(items[name]))
    ).map((row) => row.value);
  const insert = (name, ...values) =>
    db.insert(items).values(values.map((value) => ({ [name]: value })));

  beforeEach(async () => {
    for (const table of [owners, items, defaults, stamps, touched, plans]) await db.delete(table);
  });

  describe.each(ZONES)('with the process in %s and the connection at %s', (zone, offset) => {
    beforeEach(async () => {
      vi.stubEnv('TZ', zone);
      await setOffset(offset);
    });

    test('gives back what was inserted, in a select and through JSON', async () => {
      const row = { owner: 1, ...ROW };
      await db.insert(owners).values({ id: 1 });
      await db.insert(items).values(row);
      await setOffset('+05:45');
      expect(await db.select().from(items)).toEqual([row]);
      const related = db.query.owners.findMany({ with: { items: true } });
      if (hasRelationalQueries) expect(await related).toEqual([{ id: 1, items: [row] }]);
      else expect(await rejection(() => related)).toMatchObject({ code: 'ER_PARSE_ERROR' });
    });

    test('finds a row by each of its values', async () => {
      await db.insert(items).values([ROW, {}]);
      for (const [name, value] of Object.entries(ROW)) {
        expect(await column(name, eq(items[name], value))).toEqual([value]);
        expect(await column(name, inArray(items[name], [value]))).toEqual([value]);
      }
    });

    test('gives back literal defaults', async () => {
      await db.insert(defaults).values({});
      expect(await db.select().from(defaults)).toEqual([ROW]);
    });

    test('fills in the present moment, as a value that finds its row', async () => {
      const before = Date.now();
      await db.insert(stamps).values({});
      const [row] = await db.select().from(stamps);
      expect(isInstantString(row.instant) && isOffsetDateTimeString(row.offsetDateTime)).toBe(true);
      for (const [name, value] of Object.entries(row)) {
        expect(Math.abs(Date.parse(value) - before)).toBeLessThan(600_000);
        expect(await db.select().from(stamps).where(eq(stamps[name], value))).toEqual([row]);
      }
    });

    test("does the same for a function that gives the database's own now", async () => {
      const before = Date.now();
      await db.insert(touched).values({ edits: 0 });
      await db.update(touched).set({ edits: 1 });
      const [row] = await db.select().from(touched);
      for (const name of ['default', 'defaultFn', 'onUpdate', 'onUpdateFn']) {
        expect(Math.abs(Date.parse(row[name]) - before)).toBeLessThan(600_000);
        expect(await db.select().from(touched).where(eq(touched[name], row[name]))).toEqual([row]);
      }
    });

    test('orders and compares instants by time', async () => {
      const sorted = [
        '1850-01-01T00:00:00.000Z',
        '2024-03-10T07:30:00.000Z',
        '2024-03-10T07:30:00.001Z',
        '9999-12-31T23:59:59.999Z',
      ];
      await insert('instant', sorted[3], '2024-03-10T20:30+13:00', sorted[2], sorted[0]);
      expect(await column('instant')).toEqual(sorted);
      expect(await column('instant', gt(items.instant, sorted[1]))).toEqual(sorted.slice(2));
      expect(await column('instant', between(items.instant, sorted[0], sorted[1]))).toEqual(
        sorted.slice(0, 2),
      );
      expect(await db.select({ last: max(items.instant) }).from(items)).toEqual([
        { last: sorted[3] },
      ]);
    });
  });

  test('stores one spelling', async () => {
    await insert('localTime', '13:57');
    expect(await column('localTime', eq(items.localTime, '13:57:00.000'))).toEqual(['13:57:00']);
  });

  test('never rounds into the next day', async () => {
    await insert('localDateTime', '2021-12-31T23:59:59.999999999');
    expect((await column('localDateTime'))[0]).toMatch(/^2021-12-31T23:59:59\.999999/);
  });

  test('holds the first and the last day', async () => {
    await insert('localDate', '9999-12-31', '0000-01-01');
    expect(await column('localDate')).toEqual(['0000-01-01', '9999-12-31']);
  });

  test('writes the values of a prepared statement, and its nulls', async () => {
    const values = { duration: sql.placeholder('duration'), instant: sql.placeholder('instant') };
    const statement = db.insert(items).values(values).prepare('insert_item');
    await statement.execute({ duration: ROW.duration, instant: null });
    const where = eq(items.duration, sql.param(sql.placeholder('duration'), items.duration));
    expect(
      await db.select().from(items).where(where).prepare('find_item').execute(ROW),
    ).toMatchObject([{ duration: ROW.duration, instant: null }]);
  });

  test.each([
    ['localDate', '2023-02-30', 'out-of-range'],
    ['localDate', ROW.instant, 'unreadable'],
    ['instant', '2021-01-22T13:57:00', 'missing-part'],
    ['instant', new Date(0), 'unsupported-input'],
    ['zonedDateTime', ROW.instant, 'missing-part'],
  ])('refuses to store in a %s the value %j', async (name, value, code) => {
    expect(await rejection(() => insert(name, value))).toMatchObject({
      name: 'DateStringError',
      code,
    });
  });

  test("settles a change of a zone's rules as the column says", async () => {
    const stored = sql`'2020-01-15T12:00:00-02:00[America/Sao_Paulo]'`;
    await insert('zonedDateTime', stored);
    expect(await rejection(() => column('zonedDateTime'))).toMatchObject({
      code: 'offset-mismatch',
    });
    await db.insert(plans).values({ starts: stored });
    expect(await db.select().from(plans)).toEqual([
      { starts: '2020-01-15T12:00:00-03:00[America/Sao_Paulo]' },
    ]);
  });

  test("never gives stored text the process's zone", async () => {
    await insert('zonedDateTime', sql`'2020-01-15T12:00:00'`);
    expect(await rejection(() => column('zonedDateTime'))).toMatchObject({ code: 'missing-part' });
  });

  return { column, insert, rejection };
}
