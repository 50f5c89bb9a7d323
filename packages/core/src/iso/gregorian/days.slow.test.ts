import { expect, it } from 'vitest';
import { wrongDays } from '../../../test/days.ts';

it('takes all 3,652,425 dates from 0000 to 9999 there and back', () => {
  expect(wrongDays(Date.parse('0000-01-01') / 86_400_000, 3_652_425)).toEqual([]);
});
