// `npm run bench` runs everything. Names of tasks or families after `--` run only those, and
// `--write` puts the figures of a whole run on the docs page.

import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, type as systemName } from 'node:os';
import { parseArgs } from 'node:util';
import { race, scale } from './race.ts';
import { familyTable, lossTable, peerTable, scaleTable, sizeTable, targetTable } from './tables.ts';
import { FAMILIES, TASKS } from './tasks.ts';

const PAGE = `${import.meta.dirname}/../../docs/guide/performance.md`;
/** The tasks that are run millions of times, each with the contestants that run it. */
const SCALED: Record<string, string[]> = {
  textToDate: ['datebrand'],
  dayInEveryZone: ['datebrand', 'kept Intl formatters'],
};

/** The tasks that the page shows one by one, in its order. */
const HEADLINE = `localDateGuard textToDate textToInstant dateToDay dayInZone dayInEveryZone
  addDays addDaysZoned mergeManyRanges formatDate writtenDates americanTimestamps manyLocales
  numericColumn httpDates refusalAsBoolean zodLocalDate postgresTimestamptz importCore`;

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const isKnown = (name: string) => Object.hasOwn(TASKS, name) || Object.hasOwn(FAMILIES, name);
if (!positionals.every(isKnown) || (values.write && positionals.length > 0)) {
  console.error('Give --write alone, or any of these families and tasks:');
  for (const [family, tasks] of Object.entries(FAMILIES)) {
    console.error(`  ${family}: ${Object.keys(tasks).join(', ')}`);
  }
  process.exit(1);
}

const chosen = Object.entries(FAMILIES)
  .flatMap(([family, tasks]) =>
    Object.entries(tasks).map(([name, task]) => ({ family, name, task })),
  )
  .filter(
    ({ family, name }) =>
      positionals.length === 0 || positionals.includes(name) || positionals.includes(family),
  );
const results = chosen.flatMap(({ family, name, task }) => {
  console.error(`Measuring ${name}…`);
  const warm = { family, name, ...race('warm', name, task) };
  return task.firstCall ? [warm, { family, name: '', ...race('cold', name, task) }] : [warm];
});
const scaled = chosen.flatMap(({ name, task }) =>
  (SCALED[name] ?? []).map((contestant) => ({
    title: `${task.title}: ${contestant}`,
    steps: scale(name, contestant),
  })),
);

const headline = HEADLINE.split(/\s+/).flatMap((name) =>
  results.filter((one) => one.name === name),
);
const sections = {
  machine: `Measured on Node ${process.versions.node}, ${systemName()}, ${cpus().length} cores of ${cpus()[0]?.model}.`,
  headline: peerTable(headline, 3),
  families: familyTable(Map.groupBy(results, ({ family }) => family)),
  losses: lossTable(results),
  scale: scaleTable(scaled),
  size: sizeTable(),
};
const { machine, size } = sections;
const report = [machine, peerTable(results), targetTable(results), sections.scale, size];
console.log(`\n${report.join('\n\n')}`);

if (values.write) {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    page = page.replace(
      new RegExp(`(?<=<!-- ${name} -->\\n).*?(?=<!-- end -->)`, 's'),
      () => `\n${text}\n\n`,
    );
  }
  writeFileSync(PAGE, page);
}
