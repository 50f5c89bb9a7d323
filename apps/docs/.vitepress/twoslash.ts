import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { copiesTestedFile, DOCS_ROOT } from './entries.ts';
import { EXAMPLE_OPTIONS } from './example-options.ts';
import { impliedImports } from './implied-imports.ts';

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];

/** Compiles a block, failing the build on an error, and gives each name its type as a hover. */
export const twoslash = transformerTwoslash({
  twoslashOptions: {
    vfsRoot: DOCS_ROOT,
    compilerOptions: EXAMPLE_OPTIONS,
    filterNode(node) {
      // An example inside every hover would multiply the size of a page.
      if (node.type === 'hover') node.tags = [];
      return true;
    },
  },
  // VitePress has an older Shiki, whose types differ in parts that the transformer does not use.
}) as unknown as Transformer;

/**
 * Sends every TypeScript example through twoslash. The API reference's other blocks are signatures,
 * which are not programs, and the pass that feeds the search needs no hovers.
 */
export function twoslashEverywhere(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('twoslash-everywhere', ({ tokens, env }) => {
    if (env.isForSearch) return;
    const entry = /^api\/(.*)\.md$/.exec(env.relativePath)?.[1]?.replaceAll('.', '/');
    for (const token of tokens) {
      if (token.type !== 'fence' || !/^(?:tsx?|typescript)\b/.test(token.info)) continue;
      if (copiesTestedFile(token.info)) continue;
      if (entry) {
        if (!token.info.endsWith(' example')) continue;
        token.content = `${impliedImports(token.content, entry)}\n// ---cut---\n${token.content}`;
      }
      token.info += ' twoslash';
    }
  });
}
