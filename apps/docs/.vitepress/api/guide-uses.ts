// Which exports each page of the guide uses. The links in both directions come from this.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findFiles, NAMESPACES, REPOSITORY_ROOT } from '../entries.ts';

export interface Use {
  readonly entry: string;
  readonly name: string;
}

/** What a page's examples import, or take from a namespace. */
export function usesIn(markdown: string): Use[] {
  const imported = [
    ...markdown.matchAll(/^import (?:type )?\{([^}]+)\} from '(@datebrand[^']+)'/gm),
  ].flatMap(([, names = '', entry = '']) =>
    [...names.matchAll(/(?:^|,)\s*(?:type )?(\w+)/g)].map(([, name = '']) => ({ entry, name })),
  );
  const taken = [...NAMESPACES].flatMap(([namespace, entry]) =>
    [...markdown.matchAll(new RegExp(`\\b${namespace}\\.(\\w+)\\(`, 'g'))].map(([, name = '']) => ({
      entry,
      name,
    })),
  );
  return [...new Map([...imported, ...taken].map((use) => [use.entry + use.name, use])).values()];
}

const PAGES = findFiles('apps/docs/guide/*.md').map((file) => {
  const text = readFileSync(path.join(REPOSITORY_ROOT, file), 'utf8');
  return { file: path.basename(file), title: /^# (.+)/m.exec(text)?.[1], text, uses: usesIn(text) };
});

/** Pages that name most functions, and explain none. */
const LISTS = ['from-dayjs.md', 'performance.md', 'replacing-guard-libraries.md'];

/** Links to the two pages that say the most about an export, among those that use its entry. */
export function guideLinksFor(entry: string, name: string): string[] {
  const mention = new RegExp(`[\`.]${name}[\`(]|\\b${name}\\(`, 'g');
  return PAGES.filter(
    ({ file, uses }) => !LISTS.includes(file) && uses.some((use) => use.entry === entry),
  )
    .map((page) => ({
      ...page,
      mentions: page.text.match(mention)?.length ?? 0,
      entryUses: page.uses.filter((use) => use.entry === entry).length,
    }))
    .sort((a, b) => b.mentions - a.mentions || b.entryUses - a.entryUses)
    .filter(({ mentions }, place) => place === 0 || (place === 1 && mentions > 1))
    .map(({ file, title }) => `[${title}](../guide/${file})`);
}
