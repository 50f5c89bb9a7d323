import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { HELPER_TYPES, HELPERS_HEADING } from '../../.vitepress/api/helper-types.ts';
import { readableSignatures } from '../../.vitepress/api/signatures.ts';
import { CONTENTS, taskOf } from '../../.vitepress/api-contents.ts';
import { DOCS_ROOT, ENTRIES } from '../../.vitepress/entries.ts';

const pageOf = (name) =>
  readFileSync(path.join(DOCS_ROOT, 'api', `${name.replaceAll('/', '.')}.md`), 'utf8');
const headingsOf = (page, marks) =>
  [...page.matchAll(new RegExp(`^${marks} ([^{\\n]*)`, 'gm'))].map(([, text]) => text.trim());

test.for(ENTRIES.map(({ name }) => name))(
  '%s has a purpose, and a task for each export',
  async (name) => {
    const page = pageOf(name);
    expect(pageOf('index')).toContain(`.md) | ${CONTENTS[name].purpose} |`);
    expect([...Object.keys(CONTENTS[name].tasks), HELPERS_HEADING]).toEqual(
      expect.arrayContaining(headingsOf(page, '##')),
    );
    expect(headingsOf(page, '###')).toEqual(
      expect.arrayContaining(Object.keys(await import(name))),
    );
  },
);

test.for(ENTRIES.map(({ name }) => name))(
  'each function of %s opens with what it does, an example and a short signature',
  async (name) => {
    const helper = new RegExp(`\\b(?:${[...HELPER_TYPES].join('|')})\\b`);
    const functions = Object.entries(await import(name)).filter(
      ([, value]) => typeof value === 'function' && !(value.prototype instanceof Error),
    );
    const sections = pageOf(name).split(/^### /m);
    const faulty = functions.flatMap(([exported]) => {
      const section = sections.find((one) => one.startsWith(`${exported} `)) ?? '';
      if (section.includes('Re-exports')) return [];
      const opening = /^[^\n]*\n\n[A-Z`].*?```ts example\n.*?```ts\n(.*?)```/s.exec(section);
      const signature = opening?.[1];
      return signature && !helper.test(signature) && !/^.{81}/m.test(signature) ? [] : exported;
    });
    expect(faulty).toEqual([]);
  },
);

test.for([
  ['core', 'compare', ['compare(a: T, b: T): 0 | 1 | -1']],
  [
    'core/text',
    'parseLocalDate',
    ['parseLocalDate(text: string, options?: ParseOptions): LocalDateString'],
  ],
  ['core/guards', 'arrayOf', ['arrayOf(item: Guard<T>): Guard<T[]>']],
  ['core/schema', 'localDateSchema', []],
])('in %s, %s has a readable signature', ([entry, name, signatures]) => {
  expect(readableSignatures(`@datebrand/${entry}`, name)).toEqual(signatures);
});

test('helper types come last, and are still listed', () => {
  const [tasks, helpers] = pageOf('@datebrand/core/calendar').split(`## ${HELPERS_HEADING}`);
  for (const name of ['Given', 'Lack', 'Only', 'Refused', 'WordFor']) {
    expect(headingsOf(tasks, '###')).not.toContain(name);
    expect(headingsOf(helpers, '####')).toContain(name);
  }
});

test.for([
  ['core', 'toLocalDateString', 'src/main/convert/conversions.ts', 'Converting'],
  ['core', 'compare', 'src/main/convert/compare.ts', 'Comparing'],
  ['core', 'stray', 'src/main/elsewhere.ts', undefined],
  ['luxon', 'toInstantString', 'src/conversions.ts', 'To a string, and checking'],
  ['luxon', 'toDateTime', 'src/conversions.ts', 'Back to the library'],
])('in %s, %s of %s goes under %s', ([entry, name, file, task]) => {
  expect(taskOf(`@datebrand/${entry}`, name, file)).toBe(task);
});
