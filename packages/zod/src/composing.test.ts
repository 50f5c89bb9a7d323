import { expect, test } from 'vitest';
import * as z from 'zod';
import * as zd from './index.ts';

const messageOf = (schema, input) => schema.safeParse(input).error.issues[0].message;
const BAD_DATE = 'Enter a valid date, such as 2024-01-31';

test("`or` gives the date's message, unless the other member could be meant", () => {
  const due = zd.localDate({ min: '2024-01-01' }).or(z.literal(''));
  expect(['', '2024-02-29'].map((text) => due.parse(text))).toEqual(['', '2024-02-29']);
  expect(messageOf(due, '2024-02-30')).toBe(BAD_DATE);
  expect(messageOf(due, '2023-01-01')).toBe('Enter 2024-01-01 or later');
  expect(messageOf(zd.localDate().or(z.null()), 'soon')).toBe(BAD_DATE);
  expect(messageOf(zd.localDate().or(zd.localTime()), '25:00')).toBe('Invalid input');
});

test('any other union takes its message as an option', () => {
  const due = z.union([z.literal(''), zd.localDate()], { error: 'Enter a date, or nothing' });
  expect(messageOf(due, '2024-02-30')).toBe('Enter a date, or nothing');
});

test('a template literal never ignores a limit', () => {
  expect(() => z.templateLiteral([zd.localDate({ min: '2024-01-01' })])).toThrow('no pattern');
});

test('the output side holds the limits', () => {
  expect(messageOf(zd.localDate({ min: '2024-01-01' }).out, '2023-12-31')).toBe(
    'Enter 2024-01-01 or later',
  );
});
