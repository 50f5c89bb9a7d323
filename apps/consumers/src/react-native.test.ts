// Nothing here runs on a phone. The cases run on Node under the polyfills that React Native users
// load and under a model of Hermes's `Intl`, and Hermes's own compiler is given a bundle.

import { cpSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CASES } from './browsers/cases.ts';
import { programFor } from './browsers/program.ts';
import type { Outcome } from './promises/outcome.ts';
import { newProject, tarballOf } from './scratch/project.ts';
import { machine, run } from './scratch/run.ts';
import { ENTRIES, FIXTURES, pinned } from './scratch/workspace.ts';

const FORMATJS = { formatjs6: '6.18.2', formatjs7: '7.9.0', formatjs8: '8.2.2' };
const expressions = Object.values(CASES).flat();

const project = await newProject('react-native', [
  ...[tarballOf('core'), tarballOf('date'), pinned('esbuild')],
  ...Object.entries(FORMATJS).map(
    ([name, at]) => `${name}@npm:@formatjs/intl-datetimeformat@${at}`,
  ),
  // The preset and the compiler of React Native 0.89.
  ...['@react-native/babel-preset@0.89.1', 'hermes-compiler@260318099.0.9'],
  ...['@babel/core@7.29.21', '@babel/runtime@7.29.20'],
]);
for (const file of ['under-intl.js', 'hermes-intl.js', 'metro-bundle.js']) {
  cpSync(join(FIXTURES, file), join(project, file));
}
writeFileSync(join(project, 'cases.js'), programFor(expressions));

const node = (...args: string[]) =>
  run(project, [process.execPath, ...args], { ...machine, TZ: 'America/Denver' });
const outcomesUnder = async (
  intl: string,
  cases = './cases.js',
): Promise<Record<string, Outcome>> => JSON.parse(await node('under-intl.js', intl, cases));
const inNode = await outcomesUnder('node');

const LACKING = { refusal: 'unsupported-input' };

/** Where each `Intl` lacks something, what comes out instead. All else must be Node's answer. */
const DIFFERENCES: Record<string, [RegExp, Outcome][]> = {
  formatjs6: [
    // It throws for a locale whose calendar is not the Gregorian.
    [/locale: 'th'/, LACKING],
    // It has no `dayPeriod` option, and prints two-digit years by default.
    [/晚上/, { refusal: 'unreadable' }],
    [/toLocaleString/, { refusal: 'ambiguous' }],
    [/^displayRange.*dateStyle|^displayRange\('09:00'/, LACKING],
    [/^displayRange.*'de'/, { value: '10. Januar 2024 – 20. Januar 2024' }],
  ],
  formatjs7: [],
  formatjs8: [],
  hermes: [[/^parse.*locale:|^displayRange/, LACKING]],
};

test.each(Object.entries(DIFFERENCES))(
  'under %s, each case has the answer of Node, or a known difference',
  async (intl, differences) => {
    const expected = expressions.map((one) => [
      one,
      differences.find(([kind]) => kind.test(one))?.[1] ?? inNode[one],
    ]);
    expect(await outcomesUnder(intl)).toEqual(Object.fromEntries(expected));
  },
);

describe("through Metro's Babel preset", () => {
  test('the cases keep their answers', async () => {
    await node('metro-bundle.js', 'cases.js', 'cases.bundle.js', 'esm');
    expect(await outcomesUnder('node', './cases.bundle.js')).toEqual(inNode);
  });

  test("Hermes's compiler takes every entry of the core, and the Date adapter", async () => {
    const entries = ENTRIES.filter((entry) => /^@datebrand\/(?:core|date)\b/.test(entry));
    const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}';`);
    writeFileSync(join(project, 'entries.js'), imports.join('\n'));
    await node('metro-bundle.js', 'entries.js', 'entries.bundle.js', 'cjs');
    const hermesc = 'node_modules/hermes-compiler/hermesc/linux64-bin/hermesc';
    await run(project, [hermesc, '-O', '-w', '-emit-binary', '-out=app.hbc', 'entries.bundle.js']);
    expect(statSync(join(project, 'app.hbc')).size).toBeGreaterThan(100_000);
  });
});
