import type { InstantString, LocalDateString, LocalTimeString } from '@datebrand/core';
import { expectTypeOf } from 'vitest';
import { connect } from './prisma.ts';

declare const day: LocalDateString;

const shop = await connect('').shop.findFirstOrThrow({
  where: { day },
  include: { bookings: true },
});

expectTypeOf(shop.opens).toEqualTypeOf<LocalTimeString>();
expectTypeOf(shop.day).toEqualTypeOf<LocalDateString | null>();
expectTypeOf(shop.bookings.map((one) => one.day)).toEqualTypeOf<LocalDateString[]>();
expectTypeOf(shop.bookings.map((one) => one.sentAt)).toEqualTypeOf<InstantString[]>();
expectTypeOf(shop).not.toHaveProperty('sentAt');
