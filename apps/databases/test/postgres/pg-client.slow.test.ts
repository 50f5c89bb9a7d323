import { pgClient, postgresTypes } from '@datebrand/postgres';
import { Client } from 'pg';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { openPool } from '../../src/recipes/pg.ts';
import { newPostgresUrl } from '../databases.ts';

const url = await newPostgresUrl();
const pool = openPool(url);
afterAll(() => pool.end());

const TEXT = 'select $1::interval as value';
const ROWS = [{ value: '-P1D' }];

async function connect(Class = pgClient(Client), config = {}) {
  const client = new Class({ connectionString: url, ...config });
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

test('takes each way to call query, through a pool, without a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  expect((await pool.query(TEXT, ['-P1D'])).rows).toEqual(ROWS);
  const config = Object.freeze({ text: TEXT, values: Object.freeze(['-P1D']), rowMode: 'array' });
  expect((await pool.query(config)).rows).toEqual([['-P1D']]);
  const client = await connect();
  const result = await new Promise((resolve) =>
    client.query(TEXT, ['-P1D'], (_, got) => resolve(got)),
  );
  expect(result.rows).toEqual(ROWS);
  expect(warn).not.toHaveBeenCalled();
});

test('prepares a named statement once, whichever value comes first', async () => {
  const client = await connect();
  for (const [name, values] of [
    ['a', ['-P1D', 'P1D', '-P2D']],
    ['b', ['P1D', '-P1D']],
  ]) {
    for (const value of values) {
      expect((await client.query({ name, text: TEXT, values: [value] })).rows).toEqual([{ value }]);
    }
  }
});

test('asks for types only where a value needs it', async () => {
  const client = await connect();
  const asked = vi.fn();
  client.connection.on('parameterDescription', asked);
  const ordinary = ['P1D', '2021-01-22T00:57:00.123456-08:00', '[1]', '0.12345678', { a: 1 }];
  await client.query(
    'select $1::interval, $2::timestamptz, $3::json, $4::numeric, $5::json',
    ordinary,
  );
  expect(asked).toHaveBeenCalledTimes(0);
  await client.query(TEXT, ['-P1D']);
  expect(asked).toHaveBeenCalledTimes(1);
});

test("gives the server's own error for a bad statement, and keeps the order of queries", async () => {
  const client = await connect();
  await client.query('create table notes (value interval)');
  const outcomes = await Promise.allSettled([
    client.query('begin'),
    client.query('insert into notes values ($1)', ['-P2D']),
    client.query({ name: 'bad', text: 'selec $1', values: ['-P1D'] }),
    client.query('rollback'),
    client.query('insert into notes values ($1)', ['-P1D']),
    client.query('select * from notes'),
  ]);
  expect(outcomes[2].reason.code).toBe('42601');
  expect(outcomes[5].value.rows).toEqual(ROWS);
  expect(client.connection.listenerCount('parameterDescription')).toBe(0);
});

test('keeps a timeout while the server is asked for types', async () => {
  const [holder, client] = [await connect(), await connect()];
  await holder.query('create table locked (value interval)');
  await holder.query('begin; lock table locked');
  const insert = { text: 'insert into locked values ($1)', values: ['-P1D'] };
  await expect(client.query({ ...insert, query_timeout: 50 })).rejects.toThrow('timeout');
  await holder.query('commit');
  await client.query(insert);
  expect((await client.query('select * from locked')).rows).toEqual(ROWS);
});

test('leaves a pipeline its parameters as they are, for serialize to write', async () => {
  const client = await connect(pgClient(Client), { pipeline: true });
  await expect(client.query(TEXT, ['-P1D'])).rejects.toMatchObject({ code: '22007' });
  const written = postgresTypes().interval.serialize('-P1D');
  expect((await client.query(TEXT, [written])).rows).toEqual(ROWS);
});

test('takes options, and changes no other client', async () => {
  const text = "select date 'infinity' as day, timestamptz 'epoch' as moment";
  const client = await connect(pgClient(Client, { infinity: 'keep', timestamptz: 'instant' }));
  expect((await client.query(text)).rows).toEqual([
    { day: 'infinity', moment: '1970-01-01T00:00:00.000Z' },
  ]);
  expect((await (await connect(Client)).query(text)).rows).toEqual([
    { day: Infinity, moment: new Date(0) },
  ]);
});

test.each(['Asia/Tokyo', 'America/Denver'])(
  'takes a Date in a range or an array as it takes one alone, in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    for (const date of [new Date(2020, 0, 1), new Date(2020, 0, 1, 23, 30)]) {
      const { rows } = await pool.query(
        'select $1::date as alone, lower($2::daterange) as start, ($3::date[])[1] as first, lower(($4::tstzrange[])[1]) as moment',
        [date, { start: date, end: null }, [date, '0000-01-01'], [{ start: date, end: null }]],
      );
      const [day, moment] = ['2020-01-01', date.toISOString().replace('.000', '')];
      expect(rows).toEqual([{ alone: day, start: day, first: day, moment }]);
    }
  },
);

test('leaves an object with its own toPostgres to write itself', async () => {
  const own = { start: 1, end: 2, toPostgres: () => '[2024-01-01,2024-01-03)' };
  const { rows } = await pool.query(
    'select upper($1::daterange) as alone, upper(($2::daterange[])[1]) as listed',
    [own, [own, { start: null, end: null }]],
  );
  expect(rows).toEqual([{ alone: '2024-01-03', listed: '2024-01-03' }]);
});

test("a failing query's stack leads to its caller", async () => {
  const client = await connect();
  async function theCaller() {
    await client.query('select $1::interval / 0', ['-P1D']);
  }
  await expect(theCaller()).rejects.toMatchObject({ stack: expect.stringContaining('theCaller') });
});
