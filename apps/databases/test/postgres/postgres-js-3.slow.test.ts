import { postgresTypes, withArrayTypes } from '@datebrand/postgres';
import postgres from 'postgres-3';
import { expect, inject, onTestFinished, test } from 'vitest';

async function open(options) {
  const sql = postgres(inject('postgresUrl'), options);
  onTestFinished(() => sql.end());
  // It learns the types of arrays as it connects.
  await sql`select 1`;
  return sql;
}

test('sql.array gives what it gives without the strings', async () => {
  const query = (sql) => sql`
    select ${sql.array(['2020-01-01'], 1082)}::text as days, now() > any(${sql.array([new Date(0)])}) as past`;
  const rows = [{ days: '{2020-01-01}', past: true }];
  expect(await query(await open())).toEqual(rows);
  expect(await query(withArrayTypes(await open({ types: postgresTypes() })))).toEqual(rows);
});

test('without withArrayTypes, an array is never taken for its one element', async () => {
  const sql = await open({ types: postgresTypes() });
  await expect(sql`select ${sql.array(['2020-01-01'], 1082)}`).rejects.toThrow('withArrayTypes');
});
