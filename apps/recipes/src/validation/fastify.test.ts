import { localDateSchema } from '@datebrand/core/schema';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { app as withGuards } from './fastify.ts';
import { app as withZod } from './fastify-zod.ts';

const post = (app, body) => app.inject({ method: 'POST', url: '/invoices', body });

describe.each([
  ['guards', withGuards, 'sent: expected LocalDateString, got "2023-02-30"'],
  ['zod', withZod, 'body/sent Enter a valid date, such as 2024-01-31'],
])('with %s', (_, app, message) => {
  test('a handler gets the date', async () => {
    expect((await post(app, { sent: '2024-01-31' })).json().due).toBe('2024-03-01');
  });

  test('a bad date is a 400 in words', async () => {
    const response = await post(app, { sent: '2023-02-30' });
    expect([response.statusCode, response.json().message]).toEqual([400, message]);
  });

  test.each([undefined, {}, { sent: 20240131 }])('the body %j is a 400', async (body) => {
    expect((await post(app, body)).statusCode).toBe(400);
  });
});

test('Fastify’s own validator would print the pattern', async () => {
  const sent = localDateSchema['~standard'].jsonSchema.input({ target: 'openapi-3.0' });
  const body = { type: 'object', properties: { sent } };
  const app = Fastify().post('/invoices', { schema: { body } }, () => ({}));
  expect((await post(app, { sent: '2023-02-30' })).json().message).toContain(sent.pattern);
});
