import * as zd from '@datebrand/zod';
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi';
import { describe, expect, test } from 'vitest';

const schema = z.object({
  due: zd.localDate().openapi({ example: '2024-02-29' }),
  paidAt: zd.instant().nullable(),
  issued: zd.localDate().default('2024-01-01'),
  starts: zd.instant({ timeZone: 'Europe/Paris' }).optional(),
  sent: zd.blankable(zd.localDate()),
});
const content = { 'application/json': { schema } };
const route = createRoute({
  method: 'post',
  path: '/bills',
  request: { query: z.object({ since: zd.localDate().optional() }), body: { content } },
  responses: { 200: { description: 'The bill', content } },
});
const app = new OpenAPIHono().openapi(route, (context) => context.json(context.req.valid('json')));

const DATE = { type: 'string', format: 'date', pattern: expect.stringContaining('-02-29') };

describe.each([
  ['3.0.3', 'getOpenAPIDocument', { type: 'string', nullable: true }],
  ['3.1.0', 'getOpenAPI31Document', { type: ['string', 'null'] }],
])('OpenAPI %s', (openapi, method, nullable) => {
  const { post } = app[method]({ openapi, info: { title: 'Bills', version: '1' } }).paths['/bills'];
  const { properties, required } = post.requestBody.content['application/json'].schema;

  test('a field or a parameter has its format and pattern', () => {
    expect(properties.due).toEqual({ ...DATE, example: '2024-02-29' });
    expect(post.parameters[0].schema).toEqual(DATE);
    expect(properties.starts.anyOf).toMatchObject([{ format: 'date-time' }, { type: 'string' }]);
  });

  test('null, defaults and blanks are kept', () => {
    expect(properties.paidAt).toMatchObject({ ...nullable, format: 'date-time' });
    expect(properties.issued).toEqual({ ...DATE, default: '2024-01-01' });
    expect(properties.sent).toEqual({ anyOf: [DATE, { type: 'string', pattern: '^\\s*$' }] });
    expect(required).toEqual(['due', 'paidAt']);
  });
});

test('requests are checked', async () => {
  const send = (due) =>
    app.request('/bills', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ due, paidAt: '2024-02-29T09:00+09:00', sent: '' }),
    });
  expect(await (await send('2024-02-29')).json()).toEqual({
    due: '2024-02-29',
    paidAt: '2024-02-29T00:00:00.000Z',
    issued: '2024-01-01',
  });
  expect((await send('2023-02-29')).status).toBe(400);
});
