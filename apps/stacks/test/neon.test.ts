import { once } from 'node:events';
import { connect } from 'node:net';
import { pgClient } from '@datebrand/postgres';
import { Client, neonConfig, Pool } from '@neondatabase/serverless';
import { afterAll, expect, inject, onTestFinished, test } from 'vitest';
import { createWebSocketStream, WebSocketServer } from 'ws';
import { openNeon } from '../src/recipes/neon.ts';

const url = new URL(inject('postgresUrl'));

// Neon's driver speaks PostgreSQL's protocol inside a WebSocket, which this passes to our server.
const proxy = new WebSocketServer({ host: url.hostname, port: 0 }).on('connection', (socket) => {
  const stream = createWebSocketStream(socket).on('error', () => {});
  stream.pipe(connect(Number(url.port), url.hostname)).pipe(stream);
});
await once(proxy, 'listening');
afterAll(() => void proxy.close());

neonConfig.wsProxy = () => `${url.hostname}:${proxy.address().port}`;
neonConfig.useSecureWebSocket = false;
neonConfig.pipelineConnect = false;

async function rowFrom(pool, text, values) {
  onTestFinished(() => pool.end());
  return (await pool.query(text, values)).rows[0];
}

test('the pool reads and writes the strings', async () => {
  const stay = { start: '2024-05-01', end: null, bounds: '[)' };
  const row = { day: '2024-02-29', at: '2024-02-29T10:00:00.000001Z', notice: '-P1D', stay };
  const text =
    'select $1::date as day, $2::timestamptz as at, $3::interval as notice, $4::daterange as stay';
  expect(await rowFrom(openNeon(url.href), text, Object.values(row))).toEqual(row);
});

test('the option Client is ignored, as the manual warns', async () => {
  const pool = new Pool({ connectionString: url.href, Client: pgClient(Client) });
  expect((await rowFrom(pool, 'select current_date as day')).day).toBeInstanceOf(Date);
});
