import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { printDuration } from '../../iso/print/duration.ts';
import { readCommonInterval } from './common-interval.ts';
import { parseDuration } from './parse-duration.ts';

const sometimes = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);
const amount = (max, unit) =>
  sometimes(fc.nat(max)).map((count) => (count ? `${count} ${unit}${count > 1 ? 's' : ''}` : ''));
const clock = fc
  .tuple(...[999_999_999, 59, 59, 999_999].map((max) => sometimes(fc.nat(max))))
  .map(([hours, minutes, seconds, microseconds]) => {
    const fields = [hours, minutes, seconds].map((field) => String(field).padStart(2, '0'));
    return fields.join(':') + `.${String(microseconds).padStart(6, '0')}`.replace(/\.?0*$/, '');
  });

test('reads every unsigned interval as the general reader does', async () => {
  const date = [
    amount(999_999_999, 'year'),
    amount(999_999_999, 'mon'),
    amount(999_999_999, 'day'),
  ];
  const property = fc.property(fc.tuple(...date, sometimes(clock)), (parts) => {
    const text = parts.filter(Boolean).join(' ') || '00:00:00';
    // The space sends it down the general path.
    expect(printDuration(readCommonInterval(text))).toBe(parseDuration(` ${text}`));
  });
  await fc.assert(property);
});

test.each([
  '',
  '1',
  '1 day2 days',
  '00:60:00',
  '1 days 1 year x',
  '-1 days',
  '00:00:01.',
  '1 day 02:00',
])('leaves %j alone', (text) => expect(readCommonInterval(text)).toBeUndefined());
