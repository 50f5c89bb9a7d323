import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { install, newProject, tarballOf } from './scratch/project.ts';
import { run } from './scratch/run.ts';
import { FLOORS, manifestOf, pinned, ROOT } from './scratch/workspace.ts';

/** The last release of each major version that is older than the workspace's own. */
const LAST_OF_MAJOR: Record<string, string> = { 'luxon@2': '2.5.2' };

// zod, the databases' libraries and ESLint have checks of their own.
const adapters = FLOORS.filter(({ folder }) =>
  existsSync(join(ROOT, `apps/docs/test/adapters/${folder}.test.ts`)),
).flatMap(({ folder, library, floor }) => {
  const major = `${library}@${semver.major(floor)}`;
  const versions = pinned(library).startsWith(`${major}.`)
    ? [floor]
    : [floor, LAST_OF_MAJOR[major]];
  return versions.map((version) => {
    if (!version) throw new Error(`name the last release of ${major}`);
    return { folder, library, version };
  });
});

test.each(adapters)(
  'the conformance suite passes on $library $version',
  async ({ folder, library, version }) => {
    const project = await newProject(library);
    // Without the override, moment-timezone would bring a newer moment of its own.
    await run(project, ['npm', 'pkg', 'set', `overrides.${library}=${version}`]);
    await install(project, [
      tarballOf('core'),
      tarballOf(folder),
      `${library}@${version}`,
      ...['vitest', 'fast-check', ...(library === 'moment' ? ['moment-timezone'] : [])].map(pinned),
    ]);
    const copies = await run(project, ['npm', 'ls', '--all', '--parseable', library]);
    expect(copies.split('\n').map((copy) => manifestOf(copy).version)).toEqual([version]);

    cpSync(join(ROOT, 'apps/docs/test/adapters'), join(project, 'test'), { recursive: true });
    cpSync(join(ROOT, 'vitest.setup.ts'), join(project, 'vitest.setup.ts'));
    cpSync(join(ROOT, 'vitest.base.ts'), join(project, 'vitest.config.ts'));
    const vitest = [
      process.execPath,
      'node_modules/vitest/vitest.mjs',
      'run',
      '--maxWorkers=1',
      '--reporter=dot',
    ];
    const output = await run(project, [...vitest, '--typecheck.enabled=false', `test/${folder}`]);
    expect(output).toMatch(/Tests +\d+ passed/);
  },
);
