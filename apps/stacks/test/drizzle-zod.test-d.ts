import type { InstantString, LocalDateString } from '@datebrand/core';
import { expectTypeOf } from 'vitest';
import { type bills, newBill } from '../src/recipes/drizzle-zod.ts';

const bill = newBill.parse({});
expectTypeOf(bill.due).toEqualTypeOf<LocalDateString>();
expectTypeOf(bill.paidAt).toEqualTypeOf<InstantString | null | undefined>();
expectTypeOf(bill).toExtend<typeof bills.$inferInsert>();
