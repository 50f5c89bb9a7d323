import { expect, test } from 'vitest';
import { nearMisses } from '../../../test/compiler.ts';
import { NO_OPTIONS } from '../record/options.ts';
import { readCommonTime } from './common-form.ts';
import { tryAnyText } from './text.ts';

test.each(['23:59:50', '20:00'])(
  'near %s, the fast path gives the general record, or none',
  (text) => {
    expect(readCommonTime(text)).toBeDefined();
    for (const miss of nearMisses(text, '0469:-Z. ')) {
      const record = readCommonTime(miss);
      if (record) expect(record, miss).toEqual(tryAnyText(miss, NO_OPTIONS));
    }
  },
);
