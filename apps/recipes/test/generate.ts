// Writes what the recipes import from `generated`: Prisma's client, and the types of the API.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { OpenAPI3 } from 'openapi-typescript';
import { typesOf } from '../src/validation/api-types.ts';
import { app } from '../src/validation/fastify-zod.ts';

execFileSync('prisma', ['generate', '--schema=test/schema.prisma', '--no-hints'], {
  stdio: 'inherit',
  // Only migrations use the schema engine, but Prisma downloads it unless this names a file.
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
});

await app.ready();
mkdirSync('src/validation/generated', { recursive: true });
writeFileSync('src/validation/generated/api.ts', await typesOf(app.swagger() as OpenAPI3));
