import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { newFolder } from './scratch/project.ts';
import { run } from './scratch/run.ts';
import { PNPM, ROOT } from './scratch/workspace.ts';

/** The names of the packages that pnpm has fetched for a clone. */
const fetchedIn = (clone: string) =>
  readdirSync(join(clone, 'node_modules/.pnpm')).map((folder) => folder.replace(/(?<=.)@.*/, ''));

describe('the first npm start in a fresh clone', () => {
  const clone = newFolder('start');
  let printed: string;

  // The first run starts on the machine's Node, and must end on the one that it installs.
  beforeAll(async () => {
    await run(clone, ['git', 'clone', inject('repository'), '.']);
    printed = await run(clone, ['npm', 'start', '--silent', '--', '2023-08-15 10:20:30+00']);
  });

  test('prints its answer, and nothing of the build', () => {
    expect(printed).toContain('2023-08-15T10:20:30.000Z');
    expect(printed).not.toMatch(/turbo|tsdown|cache miss/);
  });

  test("fetches only the build tools and the example's libraries", () => {
    expect(fetchedIn(clone)).toContain('luxon');
    expect(fetchedIn(clone).length).toBeLessThan(50);
  });
});

test('setting up a clone for npm test leaves out the libraries of the slow checks', () => {
  const fetched = fetchedIn(join(inject('tarballs'), '..'));
  expect(fetched).toContain('vitest');
  for (const name of ['prisma', 'jsdom', 'type-brandy']) expect(fetched).not.toContain(name);
});

test('pnpm, which installs in the folder that a git URL names, fetches for that package alone', async () => {
  const clone = newFolder('path');
  await run(clone, ['git', 'clone', inject('repository'), '.']);
  await run(join(clone, 'packages/luxon'), ['npx', '-y', PNPM, 'install']);
  expect(fetchedIn(clone)).toContain('luxon');
  expect(fetchedIn(clone).length).toBeLessThan(50);
});

test('the lockfile names no registry, so that it works with any', () => {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8');
  expect(lockfile.match(/^ *resolution: .*:\/\/.*/gm)).toBeNull();
});
