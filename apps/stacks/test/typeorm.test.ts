import { pgClient } from '@datebrand/postgres';
import { Client } from 'pg';
import { DataSource, EntitySchema, LessThan } from 'typeorm';
import { beforeEach, expect, inject, onTestFinished, test, vi } from 'vitest';
import { openTypeorm } from '../src/recipes/typeorm.ts';

const url = inject('postgresUrl');

const Visit = new EntitySchema({
  name: 'visit',
  columns: {
    id: { type: 'int', primary: true },
    day: { type: 'date' },
    opens: { type: 'time' },
    starts: { type: 'timestamp' },
    paidAt: { type: 'timestamptz' },
    notice: { type: 'interval' },
    created: { type: 'timestamptz', createDate: true, select: false },
  },
});

const VISIT = {
  id: 1,
  day: '0900-02-28',
  opens: '13:57:00.000001',
  // New York's clocks skipped this time.
  starts: '2024-03-10T02:30:00',
  paidAt: '2024-03-10T07:30:00.000001Z',
  notice: '-P1D',
};

beforeEach(() => void vi.stubEnv('TZ', 'America/New_York'));

/** Makes the table anew, with a data source that has only `pgClient`. */
async function plainSource() {
  const extra = { Client: pgClient(Client) };
  const source = new DataSource({ type: 'postgres', url, entities: [Visit], extra });
  await source.initialize();
  onTestFinished(() => source.destroy());
  await source.query('drop table if exists visit');
  await source.synchronize();
  return source;
}

test('entities hold the strings, in saves, updates and where', async () => {
  await plainSource();
  const source = await openTypeorm(url, [Visit]);
  onTestFinished(() => source.destroy());
  const visits = source.getRepository(Visit);
  await visits.save({ ...VISIT });
  expect(await visits.findBy({ starts: VISIT.starts, notice: VISIT.notice })).toEqual([VISIT]);

  const changed = {
    ...VISIT,
    starts: '2024-03-10T03:30:00',
    paidAt: '2024-03-10T07:30:00.000002Z',
  };
  await visits.save({ ...changed });
  expect(await visits.findBy({ day: LessThan('0900-03-01') })).toEqual([changed]);
  expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
});

test('pgClient alone is not enough, as the manual warns', async () => {
  const source = await plainSource();
  await source.getRepository(Visit).save({ ...VISIT });
  expect(await source.query('select starts from visit')).toEqual([
    { starts: '2024-03-10T03:30:00' },
  ]);
});
