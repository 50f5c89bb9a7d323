import { drizzle } from 'drizzle-orm/pglite';
import { describe } from 'vitest';
import { pglite } from '../pglite.ts';
import { describePgDriver, schema } from './pg-suite.ts';
import { related } from './version.ts';

describe('PGlite with pgliteTypes', () =>
  describePgDriver(drizzle({ client: pglite, ...related(schema) })));
