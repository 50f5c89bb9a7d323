import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { CASES, IN_STUB_LOCALES } from './browsers/cases.ts';
import { chromium, firefox, runIn } from './browsers/launch.ts';
import { programFor } from './browsers/program.ts';
import type { Outcome } from './promises/outcome.ts';
import { newProject, tarballOf } from './scratch/project.ts';
import { machine, run } from './scratch/run.ts';
import { ENTRIES, pinned } from './scratch/workspace.ts';

type Outcomes = Record<string, Outcome>;

const ZONE = 'America/Denver';
const expressions = [...Object.values(CASES).flat(), ...IN_STUB_LOCALES];

const project = await newProject('browsers', [tarballOf('core'), pinned('esbuild')]);
writeFileSync(join(project, 'cases.js'), programFor(expressions));
const esbuild = ['node_modules/.bin/esbuild', '--bundle', '--minify', '--format=esm'];
const script = await run(project, [...esbuild, 'cases.js']);
const print = "import('./cases.js').then((cases) => console.log(JSON.stringify(cases.default)))";
const inNode: Outcomes = JSON.parse(
  await run(project, [process.execPath, '-e', print], { ...machine, TZ: ZONE }),
);

const only = (outcomes: Outcomes, chosen: string[]) =>
  Object.fromEntries(chosen.map((one) => [one, outcomes[one]]));

test('Node answers all but the cases that are meant to be refused', () => {
  const refusals = Object.values(inNode).flatMap((one) => ('refusal' in one ? one.refusal : []));
  expect(refusals).toEqual([
    ...['out-of-range', 'skipped-time', 'unknown-time-zone'],
    ...['ambiguous', 'ambiguous', 'ambiguous'],
  ]);
});

// Safari before 16.4 cannot even load a pattern with a look-behind.
test('only the entry /text has a look-behind, as the installing page says', async () => {
  const found = [];
  for (const entry of ENTRIES.filter((one) => one.startsWith('@datebrand/core'))) {
    writeFileSync(join(project, 'entry.js'), `export * from '${entry}';`);
    const bundle = await run(project, [...esbuild, '--tree-shaking=false', 'entry.js']);
    if (/\(\?<[=!]/.test(bundle)) found.push(entry);
  }
  expect(found).toEqual(['@datebrand/core/text']);
});

for (const browser of [chromium, firefox]) {
  describe.skipIf(!browser.program && !machine.REQUIRE_BROWSER)(browser.name, () => {
    let inBrowser: Outcomes;

    beforeAll(async () => {
      inBrowser = (await runIn(browser, script, ZONE)) as Outcomes;
    });

    test.each(Object.entries(CASES))('agrees with Node on %s', (_topic, cases) => {
      expect(only(inBrowser, cases)).toEqual(only(inNode, cases));
    });

    test('agrees with Node in a locale, or refuses it as missing', () => {
      const missing = browser === chromium ? 'unsupported-input' : undefined;
      const answered = IN_STUB_LOCALES.filter((one) => {
        const outcome = inBrowser[one];
        return !(outcome && 'refusal' in outcome && outcome.refusal === missing);
      });
      expect(only(inBrowser, answered)).toEqual(only(inNode, answered));
    });
  });
}
