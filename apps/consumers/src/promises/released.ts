import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, tarballOf } from '../scratch/project.ts';
import { run } from '../scratch/run.ts';
import { ROOT } from '../scratch/workspace.ts';

/** The release that today's packages are held against. */
const RELEASED = '4df5dade2051b9fc4dc98f44aa85204cdc31dea8';

/**
 * Builds the released commit, and gives two of its projects. They have the same libraries, but
 * `released` imports the released packages, and `today`, its docs site, imports today's tarballs.
 */
export async function buildReleased() {
  const checkout = newFolder('released');
  await run(ROOT, ['git', 'cat-file', '-e', RELEASED]).catch(() => {
    throw new Error(`this clone lacks the released commit ${RELEASED}; run git fetch --unshallow`);
  });
  await run(ROOT, ['git', 'archive', `--output=${checkout}.tar`, RELEASED]);
  await run(checkout, ['tar', '-xf', `${checkout}.tar`]);
  await run(checkout, ['npm', 'run', 'build']);

  const today = join(checkout, 'apps/docs');
  for (const folder of readdirSync(join(checkout, 'packages'))) {
    const installed = join(today, 'node_modules/@datebrand', folder);
    rmSync(installed);
    mkdirSync(installed);
    await run(installed, ['tar', '-xzf', tarballOf(folder), '--strip-components=1']);
  }
  return { checkout, released: join(checkout, 'apps/example'), today };
}
