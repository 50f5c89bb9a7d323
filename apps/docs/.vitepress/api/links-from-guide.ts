import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { DOCS_ROOT } from '../entries.ts';
import { type Use, usesIn } from './guide-uses.ts';

function linkTo({ entry, name }: Use): string | undefined {
  const file = `${entry.replaceAll('/', '.')}.md`;
  const page = readFileSync(path.join(DOCS_ROOT, 'api', file), 'utf8');
  const anchor = new RegExp(`^###+ ${name} \\{(#.+)\\}`, 'm').exec(page)?.[1];
  return anchor && `../api/${file}${anchor}`;
}

/**
 * Ends each page of the guide with links to the reference for what its examples use. They are added
 * here, since the reference is generated, and a link to it would lead nowhere in the repository.
 */
export function linkToReference(markdown: MarkdownRenderer): void {
  markdown.core.ruler.before('normalize', 'link-to-reference', (state) => {
    const { env, inlineMode } = state;
    if (inlineMode || env.isForSearch || !env.relativePath?.startsWith('guide/')) return;
    const lines = [...Map.groupBy(usesIn(state.src), ({ entry }) => entry)].map(([entry, uses]) => {
      const links = uses.flatMap((use) => {
        const link = linkTo(use);
        return link ? `[\`${use.name}\`](${link})` : [];
      });
      return `- \`${entry}\`: ${links.sort().join(', ')}`;
    });
    if (lines.length > 0)
      state.src += `\n\n## In the API reference\n\n${lines.sort().join('\n')}\n`;
  });
}
