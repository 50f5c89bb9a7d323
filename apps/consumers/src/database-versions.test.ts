// apps/databases tests the newest of each library. This runs its tests on the other ends of the
// ranges that the packages and the manual claim.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { newProject, tarballOf } from './scratch/project.ts';
import { run } from './scratch/run.ts';
import { FIXTURES, FLOORS, pinned, ROOT } from './scratch/workspace.ts';

const [DRIZZLE_0, DRIZZLE_1] = FLOORS.filter(({ library }) => library === 'drizzle-orm').map(
  ({ floor }) => floor,
);

const SHARED = [
  ...['vitest', 'fast-check', 'typescript', '@types/node', 'zod'],
  ...['pg', '@types/pg', '@electric-sql/pglite', 'mysql2', 'better-sqlite3', '@libsql/client'],
];

const SETS = [
  {
    name: `Drizzle ${DRIZZLE_0}, and the oldest postgres.js 3 and 4`,
    libraries: [
      ...[`drizzle-orm@${DRIZZLE_0}`, pinned('drizzle-kit'), 'drizzle-zod@0.8.3'],
      ...['postgres@4.0.0', 'postgres-3@npm:postgres@3.4.0', 'pg-oldest@npm:pg@8.7.1'],
    ],
    tests: ['test/drizzle', 'test/postgres/drivers', 'test/postgres/postgres-js'],
    adapt() {},
  },
  {
    name: `Drizzle ${DRIZZLE_1}`,
    libraries: [
      ...[`drizzle-orm@${DRIZZLE_1}`, `drizzle-kit@${DRIZZLE_1}`],
      ...[pinned('postgres'), 'postgres-3@npm:postgres@3.4.11'],
    ],
    tests: ['test/drizzle'],
    adapt(app: string) {
      cpSync(join(FIXTURES, 'drizzle-1'), join(app, 'test/drizzle'), { recursive: true });
      for (const file of ['src/recipes/drizzle-zod.ts', 'test/drizzle-zod.test.ts']) {
        const code = readFileSync(join(app, file), 'utf8');
        writeFileSync(join(app, file), code.replace("'drizzle-zod'", "'drizzle-orm/zod'"));
      }
    },
  },
];

const COPIED = {
  'apps/databases': ['src', 'test', 'vitest.config.ts'],
  'apps/stacks': [
    'src/recipes/drizzle-zod.ts',
    'test/drizzle-zod.test.ts',
    'test/drizzle-zod.test-d.ts',
  ],
};

describe.each(SETS)('$name', ({ libraries, tests, adapt }) => {
  let project: string;
  let app: string;
  const node = (script: string, ...args: string[]) =>
    run(app, [process.execPath, join(project, 'node_modules', script), ...args]);

  beforeAll(async () => {
    const packages = ['core', 'postgres', 'drizzle', 'zod'].map(tarballOf);
    project = await newProject('databases', [...packages, ...SHARED.map(pinned), ...libraries]);
    app = join(project, 'apps/databases');
    for (const [folder, files] of Object.entries(COPIED)) {
      for (const file of files)
        cpSync(join(ROOT, folder, file), join(app, file), { recursive: true });
    }
    for (const file of ['vitest.base.ts', 'vitest.setup.ts']) {
      cpSync(join(ROOT, file), join(project, file));
    }
    adapt(app);
  });

  test('the tests pass', async () => {
    const output = await node('vitest/vitest.mjs', 'run', '--reporter=dot', ...tests);
    expect(output).toMatch(/Tests +\d+ passed/);
  });

  test('the columns have their types', async () => {
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--allowImportingTsExtensions'];
    const files = ['test/drizzle/columns.test-d.ts', 'test/drizzle-zod.test-d.ts'];
    expect(await node('typescript/bin/tsc', ...options, '--module', 'nodenext', ...files)).toBe('');
  });
});
