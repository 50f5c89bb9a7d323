import { createInsertSchema } from 'drizzle-zod';
import { expect, test } from 'vitest';
import { bills, newBill } from '../src/recipes/drizzle-zod.ts';

test('a generated schema takes anything for a column, as the manual warns', () => {
  expect(createInsertSchema(bills).parse({ due: 42 })).toEqual({ due: 42 });
});

test('an overridden field is checked and converted', () => {
  const due = '2024-02-29';
  expect(newBill.parse({ due })).toEqual({ due });
  expect(newBill.parse({ due, paidAt: null })).toEqual({ due, paidAt: null });
  expect(newBill.parse({ due, paidAt: '2024-02-29T09:00+09:00' }).paidAt).toBe(
    '2024-02-29T00:00:00.000Z',
  );
  for (const bill of [{}, { due: 42 }, { due: '2023-02-29' }, { due, paidAt: due }]) {
    expect(newBill.safeParse(bill).success).toBe(false);
  }
});
