import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { EVERY_RESULT, RESULTS_ZONE } from './scratch/every-entry.ts';
import { everything, newProject } from './scratch/project.ts';
import { machine, run } from './scratch/run.ts';
import { ENTRIES, FIXTURES, FLOORS, manifestOf, pinned } from './scratch/workspace.ts';

const COMPILERS = ['5.9.3', '6.0.3', '7.1.2'];
const MODULES = { nodenext: 'nodenext', bundler: 'preserve' };

// Drizzle's own declaration files fail without `skipLibCheck`, and zod's need the DOM's or Node's.
const CHECKABLE = ENTRIES.filter((entry) => !/drizzle|zod/.test(entry));

function oldest(name: string) {
  // It is no peer, so its floor is the one that the installing page gives.
  if (name === '@types/luxon') return '@types/luxon@3.3.6';
  const found = FLOORS.find(({ library }) => library === name);
  return found ? `${name}@${found.floor}` : pinned(name);
}

describe.each([
  ['current', pinned],
  ['oldest', oldest],
])('with the %s libraries', (_age, versioned) => {
  let project: string;

  beforeAll(async () => {
    const compilers = COMPILERS.map((version) => `ts-${version}@npm:typescript@${version}`);
    project = await newProject('types', [...everything(versioned), ...compilers]);
    cpSync(FIXTURES, project, { recursive: true });
    cpSync(join(FIXTURES, 'every-entry.ts'), join(project, 'every-entry.cts'));
    const imports = CHECKABLE.map((entry) => `import '${entry}';`).join('\n');
    for (const file of ['checkable.mts', 'checkable.cts'])
      writeFileSync(join(project, file), imports);

    // TypeScript takes two packages of one name and version for the same package.
    const second = join(project, 'node_modules/second-core');
    cpSync(join(project, 'node_modules/@datebrand/core'), second, { recursive: true });
    const manifest = { ...manifestOf(second), name: 'second-core', version: '99.0.0' };
    writeFileSync(join(second, 'package.json'), JSON.stringify(manifest));
  });

  test('the program gives its results', async () => {
    const env = { ...machine, TZ: RESULTS_ZONE };
    const printed = await run(project, [process.execPath, 'every-entry.ts'], env);
    expect(JSON.parse(printed)).toEqual(EVERY_RESULT);
  });

  describe.each(COMPILERS)('TypeScript %s', (version) => {
    describe.each(Object.entries(MODULES))('under %s', (resolution, module) => {
      const tsc = (...args: string[]) =>
        run(project, [
          ...[process.execPath, `node_modules/ts-${version}/bin/tsc`],
          ...['--module', module, '--moduleResolution', resolution],
          ...['--target', 'es2022', '--lib', 'es2022', '--strict', '--exactOptionalPropertyTypes'],
          ...args,
        ]);

      test('finds no fault in our declaration files, and sees one brand', async () => {
        const files = await tsc(
          ...['--skipLibCheck', 'false', '--noEmit', '--listFiles'],
          ...['checkable.mts', 'checkable.cts', 'one-brand.mts'],
        );
        expect(files).toContain('/@datebrand/core/dist/main/index.d.ts');
        expect(files).toContain('/@datebrand/core/dist/main/index.d.cts');
        expect(files).toContain('/second-core/dist/main/index.d.ts');
      });

      test("checks every entry, and can name the types in a user's declaration file", async () => {
        await tsc(
          ...['--skipLibCheck', '--declaration', '--emitDeclarationOnly', '--outDir', 'out'],
          ...['every-entry.ts', 'every-entry.cts', 'inferred.ts'],
        );
        const declarations = readFileSync(join(project, 'out/inferred.d.ts'), 'utf8');
        expect(declarations).toContain('LocalDateString');
        expect(declarations).not.toMatch(/node_modules|\/dist\//);
      });

      test('can name the types of entries that a program does not import', async () => {
        await tsc('--declaration', '--emitDeclarationOnly', '--outDir', 'out', 'one-entry.ts');
        const declarations = readFileSync(join(project, 'out/one-entry.d.ts'), 'utf8');
        expect(declarations).toContain('import("@datebrand/core").InstantString');
      });
    });
  });
});
