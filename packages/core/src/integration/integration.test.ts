import { expect, test } from 'vitest';
import {
  DURATION,
  INSTANT,
  jsonSchemaFor,
  LOCAL_DATE,
  textReader,
  ZONED_DATE_TIME,
} from './index.ts';

test.each([
  [LOCAL_DATE, '2023-02-30', 'out-of-range', '2023-02 has 28 days'],
  [LOCAL_DATE, '2023-02', 'missing-part', 'has no day'],
  [LOCAL_DATE, '2024-02-29T10:00Z', 'unreadable', 'is not a date such as 2024-01-31'],
  [LOCAL_DATE, 'soon', 'unreadable', 'is not a date such as 2024-01-31'],
  [INSTANT, '2024-02-29T10:00', 'missing-part', 'has no offset'],
  [ZONED_DATE_TIME, '2024-02-29T10:00+08:00[Asia/Tokyo]', 'offset-mismatch', 'Asia/Tokyo'],
])('a reader names the cause %#', (type, text, code, words) => {
  const failure = textReader(type)(text);
  expect([{ ...failure }.code, failure.describe()]).toEqual([code, expect.stringContaining(words)]);
  expect(textReader(type, { findCause: false })(text).code).toBe('unreadable');
});

test.each([
  () => textReader(LOCAL_DATE, { timezone: 'UTC' }),
  () => textReader(LOCAL_DATE, { disambiguation: 'first' }),
  () => textReader(DURATION, { timeZone: 'UTC' }),
  () => jsonSchemaFor(INSTANT, 'in'),
  () => jsonSchemaFor(INSTANT, 'input', 'UTC'),
])('a wrong option throws at once: %s', (call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'unsupported-input' }));
});
