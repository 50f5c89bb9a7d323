// A page shows a recipe as a copy of the file that its app compiles and tests, so that the page also
// reads on GitHub. `UPDATE_PAGES=1 vitest run test/recipes` makes the copies again.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findFiles, REPOSITORY_ROOT } from '../.vitepress/entries.ts';

const COPY = /^(```tsx? \[([\w-]+\.tsx?)\]\n).*?^```$/gms;

const read = (file) => readFileSync(path.join(REPOSITORY_ROOT, file), 'utf8');
const recipes = findFiles('apps/recipes/src/*/*.{ts,tsx}').filter(
  (file) => !file.includes('.test'),
);
const sources = [...recipes, ...findFiles('apps/*/src/{recipes,trip}/*')];

/** Recipes import one another by name, so a block's title is only that. */
function fileNamed(name) {
  const found = sources.filter((file) => path.basename(file) === name);
  if (found.length !== 1) throw new Error(`${found.length} recipes are named ${name}`);
  return found[0];
}

const copiedIn = (page) => [...read(page).matchAll(COPY)].map(([, , name]) => fileNamed(name));

const pages = findFiles('apps/docs/guide/*.md').filter((page) => copiedIn(page).length > 0);

test.each(pages)('%s shows its recipes as they are tested', (page) => {
  const fresh = read(page).replace(
    COPY,
    (_, fence, name) => `${fence}${read(fileNamed(name))}\`\`\``,
  );
  if (process.env.UPDATE_PAGES) writeFileSync(path.join(REPOSITORY_ROOT, page), fresh);
  expect(read(page)).toBe(fresh);
});

test('every recipe is on a page', () => {
  expect(recipes).not.toEqual([]);
  expect(pages.flatMap(copiedIn)).toEqual(expect.arrayContaining(recipes));
});
