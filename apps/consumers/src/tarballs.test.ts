import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { expectWorkingLuxonProject } from './scratch/luxon-user.ts';
import { newProject, tarballOf } from './scratch/project.ts';
import { run } from './scratch/run.ts';
import { PACKAGES, ROOT } from './scratch/workspace.ts';

test('`npm run tarballs` leaves one for each package, and no stale one', () => {
  const expected = PACKAGES.map(({ folder }) => basename(tarballOf(folder)));
  expect(readdirSync(inject('tarballs'))).toEqual(expected);
});

describe.each(PACKAGES)('the tarball of $name', ({ name, folder }) => {
  const tar = (flags: string, ...files: string[]) =>
    run(ROOT, ['tar', flags, tarballOf(folder), ...files]);

  test('holds built code, a licence, a README and nothing else', async () => {
    const files = (await tar('-tzf')).split('\n');
    const built = /^package\/dist\/(?!.*(?:\.test|testing\/|node_modules)).*\.(?:c?js|d\.c?ts)$/;
    expect(files.filter((file) => !built.test(file)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
    const licence = readFileSync(join(ROOT, 'LICENSE'), 'utf8');
    expect(await tar('-xzOf', 'package/LICENSE')).toBe(licence.trim());
    expect(await tar('-xzOf', 'package/README.md')).toContain(name);
  });

  // An inlined constant can leave one behind, and esbuild warns users about each.
  test('has no import that names nothing', async () => {
    const code = await tar('-xzOf', '--wildcards', '*.js');
    expect(code).toMatch(/^export /m);
    expect(code.match(/^import ["'].*/gm)).toBeNull();
  });

  test('has no file of bundler helpers, which each import would have to open', async () => {
    expect(await tar('-tzf')).not.toMatch(/runtime[\w-]*\.js$/m);
  });

  test('passes publint, and has the right types under every resolution', async () => {
    const tool = (name: string, ...args: string[]) =>
      run(ROOT, [`node_modules/.bin/${name}`, tarballOf(folder), ...args], process.env);
    expect(await tool('publint', '--strict')).toContain('All good');
    expect(await tool('attw')).toContain('No problems found');
  });

  test('adds no dependency to a program, and has no range that only the workspace can read', async () => {
    const manifest = await tar('-xzOf', 'package/package.json');
    const allowed = folder === 'eslint-plugin' ? ['@typescript-eslint/utils'] : [];
    expect(Object.keys(JSON.parse(manifest).dependencies ?? {})).toEqual(allowed);
    expect(manifest).not.toMatch(/"(?:workspace|catalog):/);
  });
});

test("the core's doc comments are in its types alone, and each module is in one file", async () => {
  const textOf = (pattern: string) =>
    run(ROOT, ['tar', '-xzOf', tarballOf('core'), '--wildcards', pattern]);
  expect(await textOf('*.d.ts')).toContain('@example');
  for (const code of [await textOf('*.js'), await textOf('*.cjs')]) {
    expect(code).not.toContain('@example');
    const modules = code.match(/^\/\/ src\/.+\.ts$/gm) ?? [];
    expect(modules.length).toBeGreaterThan(100);
    expect(modules).toEqual([...new Set(modules)]);
  }
});

test('npm installs the core and one adapter from their tarballs', async () => {
  const project = await newProject('tarballs', [tarballOf('core'), tarballOf('luxon'), 'luxon']);
  await expectWorkingLuxonProject(project);
});
