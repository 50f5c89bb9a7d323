// Sound code is never reported: not in this repository's apps, nor in the manual's examples.

import { join, relative } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { ENTRIES, findFiles, REPOSITORY_ROOT } from '../../../apps/docs/.vitepress/entries.ts';
import { impliedImports } from '../../../apps/docs/.vitepress/implied-imports.ts';
import { createProgram, fileName } from '../../../apps/docs/.vitepress/program.ts';
import { collectExamples } from '../../../apps/docs/test/examples/collect.ts';
import plugin from '../src/index.ts';

const MINUTES = 60_000;

/** Code that does on purpose what a rule is there to find. */
const INTENDED = [
  // Inputs and rival contestants work out days in UTC, without datebrand.
  ['apps/bench/', 'no-utc-day'],
  // The cheapest question that needs the parsed text: whether it shows a year from 2020 on.
  ['apps/bench/src/tasks/postgres.ts', 'no-text-order'],
  // A pattern that is no literal may give any type; each of these gives an offset.
  ['apps/docs/test/text/format.test.ts', 'no-date-parsing'],
];

/** Tests, and the pages that explain what happens with no `timeZone`, leave it out on purpose. */
const OMITS_ZONES =
  /^apps\/(?:consumers|databases|docs\/test|replacements)\/|\/guide\/(?:calendar|conversions|display|formats|from-dayjs|instants|time-zones)\.md$/;

/** Every report on a file, less those that its line announces; and each announced one that is missing. */
function surprisesIn(program: ts.Program, name: string, label: string, firstLine = 1) {
  const { text } = program.getSourceFile(name);
  const config = {
    ...plugin.configs[OMITS_ZONES.test(label) ? 'recommended' : 'strict'],
    files: ['**/*.{ts,tsx,mts,cts}'],
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
  };
  const reports = new Linter({ cwd: REPOSITORY_ROOT }).verify(text, config, name);
  return text.split('\n').flatMap((code, index) => {
    const announced = /\/\/ reported by ([\w-]+)/.exec(code)?.[1];
    const found = reports
      .filter(({ line }) => (line || 1) === index + 1)
      .map(({ ruleId, message }) => ruleId?.replace('datebrand/', '') ?? message)
      .filter((rule) => !INTENDED.some(([path, one]) => label.startsWith(path) && one === rule));
    if (found.join() === (announced ?? '')) return [];
    return `${label}:${firstLine + index} ${found.join() || 'no report'}: ${code.trim()}`;
  });
}

it.for(findFiles('apps/*/tsconfig.json'))('the app of %s', { timeout: 5 * MINUTES }, (path) => {
  const app = join(path, '..');
  const { config } = ts.readConfigFile(join(REPOSITORY_ROOT, path), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, join(REPOSITORY_ROOT, app));
  const files = findFiles(`${app}/**/*.{ts,tsx,mts,cts}`)
    .filter((file) => !file.includes('/generated/'))
    .map((file) => join(REPOSITORY_ROOT, file));
  const program = ts.createProgram(files, options);
  expect(files.length).toBeGreaterThan(0);
  expect(
    files.flatMap((file) => surprisesIn(program, file, relative(REPOSITORY_ROOT, file))),
  ).toEqual([]);
});

it("the manual's examples", { timeout: 5 * MINUTES }, () => {
  const examples = collectExamples().map(({ file, line, code, extension }, index) => {
    const entry = ENTRIES.findLast(({ folder }) => file.startsWith(`${folder}/`));
    const imports = file.endsWith('.md') ? '' : impliedImports(code, entry?.name);
    return { file, line, name: fileName(`example-${index}.${extension}`), text: imports + code };
  });
  const program = createProgram(examples);
  expect(examples.some(({ text }) => text.includes('// reported by'))).toBe(true);
  expect(
    examples.flatMap(({ name, file, line }) => surprisesIn(program, name, file, line)),
  ).toEqual([]);
});
