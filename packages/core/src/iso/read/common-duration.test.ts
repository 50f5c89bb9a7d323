import { expect, test } from 'vitest';
import { nearMisses } from '../../../test/compiler.ts';
import { readCommonDuration } from './common-duration.ts';
import { tryAnyDuration } from './duration-text.ts';

test.each(['P1Y2M3W4DT5H6M7S', '-PT0M', 'P1M', 'PT1S', 'P1DT2M', '-P999999999YT999999999H'])(
  'near %s, the fast path gives the record of the general one, or none',
  (text) => {
    expect(readCommonDuration(text)).toBeDefined();
    for (const miss of nearMisses(text, '09PYMWDTHS-+. s?')) {
      const record = readCommonDuration(miss);
      if (record) expect(record, miss).toEqual(tryAnyDuration(miss));
    }
  },
);
