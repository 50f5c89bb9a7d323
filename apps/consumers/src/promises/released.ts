import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newFolder, tarballOf } from '../scratch/project.ts';
import { run } from '../scratch/run.ts';
import { ROOT } from '../scratch/workspace.ts';
import type { Library } from './library.ts';

/** The release that today's packages are held against. */
const RELEASED = '4df5dade2051b9fc4dc98f44aa85204cdc31dea8';

/** Only the strings of earlier releases are held, since each release was held to the one before. */
export const EARLIER_RELEASES = ['ae265e1334e8fa2d9bb32a4d49a8f00cf840ff6c'];

/**
 * Builds the released commit, and gives two projects in it. They have the same libraries, but
 * `released` imports the released packages, and `today`, its docs site, imports today's tarballs.
 */
export async function buildReleased() {
  const checkout = newFolder('released');
  await extract(RELEASED, '.', checkout);
  await run(checkout, ['npm', 'run', 'build']);

  const [released, today] = [join(checkout, 'apps/released'), join(checkout, 'apps/docs')];
  cpSync(today, released, { recursive: true, verbatimSymlinks: true });
  for (const folder of readdirSync(join(checkout, 'packages'))) {
    const installed = join(today, 'node_modules/@datebrand', folder);
    rmSync(installed);
    mkdirSync(installed);
    await run(installed, ['tar', '-xzf', tarballOf(folder), '--strip-components=1']);
  }
  // The lint plugin alone has libraries that the site lacks.
  symlinkSync(
    join(checkout, 'packages/eslint-plugin/node_modules'),
    join(today, 'node_modules/@datebrand/eslint-plugin/node_modules'),
  );
  return { checkout, released, today };
}

/** The same for a checkout of the release that is built already, with this workspace's build. */
export const alreadyBuilt = (checkout: string) => ({
  checkout,
  released: join(checkout, 'apps/docs'),
  today: join(ROOT, 'apps/docs'),
});

/** The conversions, guards and calendar of a commit. Node runs their source, with no build. */
export async function coreAt(commit: string): Promise<Library> {
  const folder = mkdtempSync(join(tmpdir(), 'datebrand-'));
  try {
    await extract(commit, 'packages/core', folder);
    const load = createRequire(join(folder, 'packages/core/'));
    const main = existsSync(join(folder, 'packages/core/src/main')) ? 'src/main' : 'src';
    return { ...load(`./${main}/index.ts`), ...load('./src/calendar/index.ts') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function extract(commit: string, path: string, folder: string) {
  await run(ROOT, ['git', 'cat-file', '-e', commit]).catch(() => {
    throw new Error(`this clone lacks the released commit ${commit}; run git fetch --unshallow`);
  });
  const archive = join(folder, 'commit.tar');
  await run(ROOT, ['git', 'archive', `--output=${archive}`, commit, path]);
  await run(folder, ['tar', '-xf', archive]);
}
