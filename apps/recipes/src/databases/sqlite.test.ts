import { isInstantString } from '@datebrand/core';
import { beforeEach, expect, test, vi } from 'vitest';
import { db, readInstant } from './sqlite.ts';

beforeEach(() => {
  vi.stubEnv('TZ', 'America/New_York');
  db.exec('DELETE FROM tasks');
});

test('strings go in as they are, and compare in time order with the default', () => {
  db.prepare('INSERT INTO tasks VALUES (?, ?)').run('2024-02-29', '2024-03-10T02:30:00.123Z');
  db.prepare('INSERT INTO tasks (due) VALUES (?)').run('2024-03-01');
  const [first, second] = db.prepare('SELECT * FROM tasks ORDER BY sent').all();
  expect([first.due, readInstant(first.sent)]).toEqual(['2024-02-29', '2024-03-10T02:30:00.123Z']);
  expect(isInstantString(second.sent)).toBe(true);
  expect(Math.abs(Date.parse(second.sent) - Date.now())).toBeLessThan(600_000);
});

test("SQLite's own text, which names no zone, is read as UTC", () => {
  const { text } = db.prepare("SELECT datetime(1710037800, 'unixepoch') AS text").get();
  expect([text, readInstant(text)]).toEqual(['2024-03-10 02:30:00', '2024-03-10T02:30:00.000Z']);
});
