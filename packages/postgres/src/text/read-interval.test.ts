import { expect, test } from 'vitest';
import { readInterval } from './read-interval.ts';

test('reads its own result again, as Drizzle may have it do', () => {
  expect(readInterval(readInterval('-1 days -02:00:00'))).toBe('-P1DT2H');
});
