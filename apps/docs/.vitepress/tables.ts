// A table that is wider than the page hides its last columns, and looks whole. So each gets a class
// for the room that it needs, and where there is less, `theme/tables.css` shows its rows as cards.

import type { MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

const PIXELS_PER_CHARACTER = 8.2;
const PIXELS_OF_PADDING = 26;
/** Prose needs this many characters to a line, or it runs down the page a word at a time. */
const READABLE_COLUMN = 22;

/** Code may break at a space or before a call's arguments, but not inside a name or a date. */
const piecesOf = (code: string) => code.split(/(?<= |\((?!\)))|(?<=\))(?=\.)/);

function charactersNeeded({ children }: Token): number {
  const texts = (children ?? []).map(({ content }) => content);
  const longest = Math.max(0, ...texts.flatMap(piecesOf).map(({ length }) => length));
  return Math.max(longest, Math.min(texts.join('').length, READABLE_COLUMN));
}

function fit(table: Token, inside: Token[]): void {
  const columns = inside.filter(({ type }) => type === 'th_open').length;
  const contents = inside.filter(({ type }) => type === 'inline');
  const needs = Array.from({ length: columns }, () => 0);
  for (const [index, cell] of inside.filter(({ type }) => /^t[hd]_open$/.test(type)).entries()) {
    const column = index % columns;
    const content = contents[index] as Token;
    needs[column] = Math.max(needs[column] ?? 0, charactersNeeded(content));
    const heading = contents[column]?.children?.map((one) => one.content).join('');
    if (index >= columns && heading && content.content) cell.attrSet('data-heading', heading);
    for (const child of content.children ?? []) {
      if (child.type === 'code_inline') child.type = 'code_in_table';
    }
  }
  const pixels = needs.reduce(
    (sum, one) => sum + one * PIXELS_PER_CHARACTER + PIXELS_OF_PADDING,
    0,
  );
  table.meta = {
    room: pixels <= 320 ? 'small' : pixels <= 620 ? 'medium' : pixels <= 820 ? 'large' : 'huge',
  };
}

export function fitTables(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('fit-tables', ({ tokens }) => {
    for (const [start, token] of tokens.entries()) {
      if (token.type !== 'table_open') continue;
      const end = tokens.findIndex(({ type }, index) => index > start && type === 'table_close');
      fit(token, tokens.slice(start, end));
    }
  });
  const { rules } = markdown.renderer;
  rules.table_open = (tokens, index) => `<div class="table ${tokens[index]?.meta.room}"><table>`;
  rules.table_close = () => '</table></div>';
  rules.code_in_table = (tokens, index) => {
    const pieces = piecesOf(tokens[index]?.content ?? '').map(markdown.utils.escapeHtml);
    return `<code v-pre><span>${pieces.join('</span><span>')}</span></code>`;
  };
}
