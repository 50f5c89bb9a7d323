// @vitest-environment happy-dom
// @vitest-environment-options { "settings": { "fetch": { "disableSameOriginPolicy": true } } }

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createTRPCClient, httpLink } from '@trpc/client';
import { Client } from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TaskForm } from '../src/trip/form.tsx';
import { tasks } from '../src/trip/tables.ts';
import { newPostgresUrl } from './databases.ts';
import { migration } from './drizzle/version.ts';

const require = createRequire(import.meta.url);
const SERVER = require.resolve('../src/trip/server.ts');

/** Starts the server as a process of its own, with it and a new database in `zone`. */
async function startTrip(zone) {
  const url = await newPostgresUrl();
  const database = new Client(url);
  await database.connect();
  await database.query(`alter database "${database.database}" set timezone = '${zone}'`);
  for (const statement of await migration('pg', { tasks })) await database.query(statement);

  const server = spawn(process.execPath, [SERVER, url], {
    env: { TZ: zone },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(async () => {
    cleanup();
    server.kill();
    await database.end();
  });
  const { port, timeZone } = JSON.parse(await once(server.stdout, 'data'));
  expect(timeZone).toBe(zone);
  const api = createTRPCClient({ links: [httpLink({ url: `http://127.0.0.1:${port}` })] });
  return { api, database };
}

function submit(fields) {
  for (const [name, value] of Object.entries(fields)) {
    fireEvent.change(document.querySelector(`[name=${name}]`), { target: { value } });
  }
  fireEvent.click(screen.getByText('Save'));
}

const PATIENCE = { timeout: 30_000 };

// These zones are 25 hours apart, so they never agree on the day.
describe.each([
  ['Pacific/Pago_Pago', 'Pacific/Kiritimati', '2025-01-01T10:30:00.000Z'],
  ['Pacific/Kiritimati', 'Pacific/Pago_Pago', '2024-12-31T09:30:00.000Z'],
])('with the client in %s and the server in %s', (clientZone, serverZone, remindAt) => {
  test('what a person enters is what is stored, and what comes back', async () => {
    const { api, database } = await startTrip(serverZone);
    vi.stubEnv('TZ', clientZone);
    render(<TaskForm api={api} />);

    submit({});
    await screen.findByText('Enter a date', {}, PATIENCE);

    submit({ due: '2025-01-01', remindAt: '2024-12-31T23:30' });
    await screen.findByText('Due 2025-01-01, with a reminder at 2024-12-31T23:30:00', {}, PATIENCE);

    const { rows } = await database.query('select due::text, "remindAt" from tasks');
    expect(rows).toEqual([{ due: '2025-01-01', remindAt: new Date(remindAt) }]);
    expect(await api.dueBy.query('2025-01-01')).toMatchObject([{ due: '2025-01-01', remindAt }]);
    expect(await api.dueBy.query('2024-12-31')).toEqual([]);

    const zoneless = api.add.mutate({ due: '2025-01-01', remindAt: '2024-12-31T23:30' });
    await expect(zoneless).rejects.toMatchObject({ data: { code: 'BAD_REQUEST' } });
  });
});
