import { PrismaPg } from '@prisma/adapter-pg';
import { afterAll, beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { PrismaClient } from './generated/client.ts';
import { connect } from './prisma.ts';

const url = inject('postgresUrl');
const plain = new PrismaClient({ adapter: new PrismaPg(url) });
for (const statement of [
  `alter role current_user set timezone = 'Asia/Tokyo'`,
  'create table "Shop" (id int primary key, opens time(3) not null, day date)',
  `create table "ShopBooking" (id int primary key, day date not null, title text, data jsonb,
     "sentAt" timestamptz(3) not null, "shopId" int not null references "Shop")`,
]) {
  await plain.$executeRawUnsafe(statement);
}
// The role's zone holds from the next connection on.
await plain.$disconnect();

const db = connect(url);
afterAll(() => Promise.all([db.$disconnect(), plain.$disconnect()]));

const sentAt = '2024-03-10T23:30:00.123Z';
const days = ['2024-02-28', '2024-02-29', '2024-03-10'];
const idsWhere = async (where) =>
  (await db.shopBooking.findMany({ where, orderBy: { day: 'asc' } })).map(({ id }) => id);

describe.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('in %s', (zone) => {
  beforeEach(async () => {
    vi.stubEnv('TZ', zone);
    await plain.$executeRaw`truncate "Shop" cascade`;
    const create = days.map((day, id) => ({ id, day, sentAt }));
    await db.shop.create({ data: { id: 1, opens: '02:30', bookings: { create } } });
  });

  test('the server holds what was written', async () => {
    const [row] = await plain.$queryRaw`
      select b.day::text, opens::text, ("sentAt" at time zone 'UTC')::text as sent
      from "ShopBooking" b, "Shop" where b.id = 1`;
    expect(row).toEqual({ day: '2024-02-29', opens: '02:30:00', sent: '2024-03-10 23:30:00.123' });
  });

  test('results are strings, in relations too', async () => {
    const shop = await db.shop.findFirst({ include: { bookings: { orderBy: { id: 'asc' } } } });
    expect(shop).toMatchObject({ opens: '02:30:00', day: null });
    expect(shop.bookings).toMatchObject(days.map((day) => ({ day, sentAt })));
  });

  test('where takes strings, under any operator', async () => {
    expect(await idsWhere({ day: '2024-02-29' })).toEqual([1]);
    expect(await idsWhere({ day: { gt: '2024-02-28', not: { in: ['2024-03-10'] } } })).toEqual([1]);
    expect(await idsWhere({ OR: [{ day: days[0] }, { day: days[2] }] })).toEqual([0, 2]);
    expect(await idsWhere({ shop: { opens: { lt: '02:30:00' } } })).toEqual([]);
    expect(await idsWhere({ shop: { opens: '02:30:00' }, sentAt })).toEqual([0, 1, 2]);
    expect(await idsWhere({ sentAt: { gt: '2024-03-11T08:30:00+09:00' } })).toEqual([0, 1, 2]);
  });

  test('an update takes them, in a transaction too', async () => {
    const data = { day: { set: '2011-12-30' }, opens: '23:59:59.5' };
    const shop = await db.$transaction((tx) => tx.shop.update({ where: { id: 1 }, data }));
    expect(shop).toMatchObject({ day: '2011-12-30', opens: '23:59:59.500' });
  });

  test('nested writes take them, although a column is also named data', async () => {
    const bookings = {
      createMany: { data: [{ id: 7, day: '2024-05-01', sentAt, data: { day: '2024-01-31' } }] },
      update: { where: { id: 0 }, data: { day: '2024-05-02' } },
      updateMany: { where: { day: days[1] }, data: { day: '2024-05-03' } },
    };
    await db.shop.update({ where: { id: 1 }, data: { bookings } });
    expect(await idsWhere({ day: { gte: '2024-05-01' } })).toEqual([7, 0, 1]);
    expect((await db.shopBooking.findUnique({ where: { id: 7 } })).data).toEqual({
      day: '2024-01-31',
    });
  });

  test('a nested write may be undefined', async () => {
    const bookings = { createMany: undefined, deleteMany: { day: days[0] } };
    await db.shop.update({ where: { id: 1 }, data: { bookings } });
    expect(await idsWhere({})).toEqual([1, 2]);
  });

  test('a nested update needs its where, since a column is named data', async () => {
    const update = (update) =>
      db.shopBooking.update({ where: { id: 1 }, data: { shop: { update } } });
    const data = { day: '2024-05-02' };
    await expect(update({ data })).rejects.toThrow('Expected ISO-8601 DateTime');
    await update({ where: {}, data });
    expect(await db.shop.findFirst()).toMatchObject(data);
  });

  test('text and JSON that only look like these fields are left alone', async () => {
    const data = { title: '2024-01-31', data: { day: '2024-01-31' } };
    expect(await db.shopBooking.update({ where: { id: 1 }, data })).toMatchObject(data);
  });

  test.each([{ day: '2023-02-30' }, { day: sentAt }, { sentAt: '2024-02-29' }])(
    '%j is refused',
    (where) => expect(idsWhere(where)).rejects.toThrow('Expected ISO-8601 DateTime'),
  );

  test('an aggregate still gives a Date', async () => {
    const { _max } = await db.shopBooking.aggregate({ _max: { day: true } });
    expect(_max.day).toEqual(new Date('2024-03-10T00:00Z'));
  });

  test('Prisma alone refuses a date, and misreads a timestamptz outside UTC', async () => {
    const where = { day: '2024-02-29' };
    await expect(plain.shopBooking.findMany({ where })).rejects.toThrow('ISO-8601');
    expect((await plain.shopBooking.findFirst()).sentAt.toISOString()).not.toBe(sentAt);
  });
});
