import { DatabaseSync } from 'node:sqlite';
import { toInstantString } from '@datebrand/core';

export const db = new DatabaseSync(':memory:');
db.exec(`CREATE TABLE tasks (due TEXT, sent TEXT DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')))`);

export const readInstant = (text: unknown) => toInstantString(String(text), { timeZone: 'UTC' });
