import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples } from '../../../test/calendar/samples.ts';
import { nearMisses } from '../../../test/compiler.ts';
import { NO_OPTIONS } from '../record/options.ts';
import { readCommonZoned } from './common-zoned.ts';
import { tryAnyText } from './text.ts';

const PARIS = '2024-03-30T12:00:00+01:00[Europe/Paris]';

function expectAgreement(text) {
  const record = readCommonZoned(text);
  if (record) expect(record).toEqual(tryAnyText(text, NO_OPTIONS));
}

test('the fast path gives the record of the general one, or none', async () => {
  expect(readCommonZoned(PARIS)).toMatchObject({ offsetSeconds: 3600, zone: 'Europe/Paris' });
  for (const text of nearMisses(PARIS, '02[]!Z ')) [PARIS, text].forEach(expectAgreement);
  await fc.assert(fc.property(samples('zoned'), ({ text }) => expectAgreement(text)));
});
