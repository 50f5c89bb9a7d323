import path from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { copiesTestedFile } from './entries.ts';

/** Shows the name of a recipe's file above its block, since recipes import one another by it. */
export function showFileNames(markdown: MarkdownRenderer): void {
  const render = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const info = tokens[index]?.info ?? '';
    const name = markdown.utils.escapeHtml(path.basename(/\[(.*)]/.exec(info)?.[1] ?? ''));
    const block = render?.(tokens, index, ...rest) ?? '';
    return copiesTestedFile(info)
      ? block.replace('<pre', `<p class="file-name">${name}</p><pre`)
      : block;
  };
}
