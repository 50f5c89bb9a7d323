import { instant, localDate } from '@datebrand/drizzle/pg';
import * as zd from '@datebrand/zod';
import { pgTable } from 'drizzle-orm/pg-core';
import { createInsertSchema } from 'drizzle-zod';

export const bills = pgTable('bills', { due: localDate().notNull(), paidAt: instant() });

export const newBill = createInsertSchema(bills, {
  due: zd.localDate(),
  paidAt: zd.instant().nullish(),
});
