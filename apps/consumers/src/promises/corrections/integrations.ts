import type { Correction } from './correction.ts';

/** Corrected results of the schemas, and the zod, PostgreSQL and Drizzle packages. */
export const integrations: readonly Correction[] = [];
