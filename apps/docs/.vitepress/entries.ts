import { globSync } from 'node:fs';
import path from 'node:path';

export const DOCS_ROOT = path.resolve(import.meta.dirname, '..');
export const REPOSITORY_ROOT = path.resolve(DOCS_ROOT, '../..');

/** Files of the repository, relative to its root and with forward slashes. */
export function findFiles(...patterns: string[]): string[] {
  return globSync(patterns, { cwd: REPOSITORY_ROOT, exclude: ['**/node_modules'] })
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
}

/** What users import, such as `@datebrand/core/text`, with the folder of its source. */
export const ENTRIES = findFiles('packages/*/src/**/index.ts')
  .map((file) => path.posix.dirname(file))
  .map((folder) => ({
    folder,
    name: folder.replace('packages', '@datebrand').replace(/\/src(\/main)?/, ''),
  }))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

/** The entries that are meant for `import * as`, by the name that examples give them. */
export const NAMESPACES = new Map([
  ['instants', '@datebrand/core/instant'],
  ['zd', '@datebrand/zod'],
]);

/** Whether a fence, such as `ts [task.ts]`, copies a file that its own app tests. */
export const copiesTestedFile = (info: string) => /^tsx? \[[\w-]+\.tsx?]$/.test(info.trim());
