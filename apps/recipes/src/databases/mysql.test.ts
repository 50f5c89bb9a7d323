import { createConnection } from 'mysql2/promise';
import { afterAll, beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { connect, toDatetime } from './mysql.ts';

const plain = await createConnection(inject('mariadbUrl'));
await plain.query("set global time_zone = '+09:00'");
await plain.query(`create table tasks (due date, opens time, sent datetime(3),
  stamped timestamp(3) null, made datetime default now())`);

const db = connect(inject('mariadbUrl'));
afterAll(() => Promise.all([db.end(), plain.end()]));

// As a wall clock, this time does not exist in New York.
const sent = '2024-03-10T02:30:00.123Z';

describe.each(['query', 'execute'])('through %s', (method) => {
  const insert = (values) => db[method]('insert into tasks values (?, ?, ?, ?, default)', values);
  const select = async (sql, values) => (await db[method](sql, values))[0];

  beforeEach(async () => {
    vi.stubEnv('TZ', 'America/New_York');
    await db.query('truncate tasks');
    await insert(['2024-02-29', '09:30:00', toDatetime(sent), toDatetime(sent)]);
  });

  test('each value comes back as it went in', async () => {
    expect(await select('select * from tasks where sent = ?', [toDatetime(sent)])).toMatchObject([
      { due: '2024-02-29', opens: '09:30:00', sent, stamped: sent },
    ]);
  });

  test('a TIMESTAMP and now() are right, though the server is in another zone', async () => {
    const [row] = await select('select unix_timestamp(stamped) as seconds, made from tasks');
    expect(row.seconds).toBe('1710037800.123');
    expect(Math.abs(Date.parse(row.made) - Date.now())).toBeLessThan(600_000);
  });

  test('NULL stays null', async () => {
    await db.query('update tasks set sent = null, due = null');
    expect(await select('select due, sent from tasks')).toEqual([{ due: null, sent: null }]);
  });

  test('the server refuses an InstantString as it is', async () => {
    await expect(insert([null, null, sent, null])).rejects.toThrow('Incorrect datetime value');
  });
});
