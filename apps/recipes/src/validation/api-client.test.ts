import { afterAll, expect, test } from 'vitest';
import { connect } from './api-client.ts';
import { typesOf } from './api-types.ts';
import { app } from './fastify-zod.ts';

const url = await app.listen({ host: '127.0.0.1', port: 0 });
afterAll(() => app.close());

test('the document gives each date its format', () => {
  const { requestBody, responses } = app.swagger().paths['/invoices'].post;
  const propertiesOf = ({ content }) => content['application/json'].schema.properties;
  expect(propertiesOf(requestBody)).toMatchObject({ sent: { type: 'string', format: 'date' } });
  expect(propertiesOf(responses[200])).toMatchObject({
    due: { format: 'date' },
    paid: { format: 'date-time', nullable: true },
  });
});

test('the generated client sends and gets dates', async () => {
  const { data } = await connect(url).POST('/invoices', { body: { sent: '2024-01-31' } });
  expect(data).toEqual({ due: '2024-03-01', paid: null });
});

test.each([
  [{ type: 'string', format: 'date' }, 'dates.LocalDateString'],
  [{ type: ['string', 'null'], format: 'date' }, 'dates.LocalDateString | null'],
  [
    { anyOf: [{ type: 'string', format: 'date' }, { type: 'null' }] },
    'dates.LocalDateString | null',
  ],
  [{ type: 'array', items: { type: 'string', format: 'date' } }, 'dates.LocalDateString[]'],
  [
    { type: 'array', items: { type: ['string', 'null'], format: 'date' } },
    '(dates.LocalDateString | null)[]',
  ],
  [{ type: 'string', format: 'email' }, 'string'],
])('%j is typed as %s', async (One, type) => {
  const info = { title: 'One', version: '1' };
  const types = await typesOf({ openapi: '3.1.0', info, components: { schemas: { One } } });
  expect(types).toContain(`One: ${type};`);
});
