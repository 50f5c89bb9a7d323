import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { nearlyValid, offsetText, plainDateTime } from '../../../test/samples.ts';
import { attempt } from '../errors/attempt.ts';
import { isRefusal } from '../errors/refusal.ts';
import { tryAnyForm } from './any-form.ts';
import { tryCommonForm } from './common-form.ts';

it('gives what the general reader gives, or nothing', async () => {
  await fc.assert(
    fc.property(nearlyValid, (text) => {
      const result = tryCommonForm(text);
      if (result) expect(attempt(() => result)).toEqual(attempt(() => tryAnyForm(text, text)));
    }),
    { numRuns: 10_000 },
  );
});

it('takes the forms that it is there for', async () => {
  await fc.assert(
    fc.property(plainDateTime, fc.oneof(fc.constantFrom('', 'Z'), offsetText), (value, offset) => {
      const sql = `${value}`.replace('T', ' ') + offset.slice(0, 3);
      for (const text of [`${value}${offset}`, sql, `${value.toPlainDate()}`]) {
        expect(tryCommonForm(text)).toEqual(tryAnyForm(text, text));
      }
    }),
  );
});

it('reads no further than the length that it is given', async () => {
  await fc.assert(
    fc.property(nearlyValid, fc.nat(36), (text, length) => {
      const start = text.slice(0, length);
      const [part, whole] = [tryCommonForm(text, start.length), tryCommonForm(start)];
      if (isRefusal(whole)) expect(part).toMatchObject({ code: whole.code });
      else expect(part).toEqual(whole && { ...whole, source: text });
    }),
    { numRuns: 3000 },
  );
});

it.each([
  ['2021-01-22T13:57:00.5', 500_000_000, undefined],
  ['2021-01-22T13:57:00.000000001Z', 1, 0],
  ['2021-01-22T13:57:00.123456-03:30', 123_456_000, -12_600],
  ['2021-01-22T13:57:00-00:00', 0, 0],
  ['2021-01-22 13:57:00.25-08', 250_000_000, -28_800],
])('reads the fraction and the offset of %s', (text, nanoseconds, offsetSeconds) => {
  expect(tryCommonForm(text)).toMatchObject({ secondOfDay: 50_220, nanoseconds, offsetSeconds });
});

it.each([
  '.',
  '.Z',
  '.+01:00',
  '.1234567890',
  'Z0',
  'ZZ',
  '+01:000',
  '+24:00',
  '+24',
  '+1',
  '+01:',
  '+0x',
  ' 01:00',
  ' 01',
  '0',
])('leaves a time that ends in "%s" to the general reader', (end) =>
  expect(tryCommonForm(`2021-01-22T13:57:00${end}`)).toBeUndefined(),
);
