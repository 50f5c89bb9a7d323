import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCommonStep } from '../../iso/read/common-step.ts';
import { readDuration } from '../../iso/read/duration.ts';
import { DURATION_UNITS } from '../../iso/record/duration.ts';
import { stepOf } from './step.ts';

test('the fast path gives the step of the general one, or none', async () => {
  const amounts = fc.oneof(
    fc.nat(),
    fc.integer(),
    fc.constantFrom(0, 2 ** 31, 0.5, '1', undefined),
  );
  const durations = fc.dictionary(fc.constantFrom(...DURATION_UNITS, 'day'), amounts, {
    maxKeys: 4,
  });
  await fc.assert(
    fc.property(durations, (duration) => {
      const step = readCommonStep(duration);
      fc.pre(step !== undefined);
      expect(step).toEqual(stepOf(readDuration(duration)));
    }),
  );
});
