import { readFileSync } from 'node:fs';

const PAGE = readFileSync(new URL('../../guide/from-dayjs.md', import.meta.url), 'utf8');

/** The block that names the values which the rows use. */
export const SETUP = /```ts\n([^`]*)```/.exec(PAGE)?.[1] ?? '';

/** The rows of each table whose first column has this title: that cell, then the code in the rest. */
function rowsUnder(title: string) {
  return PAGE.split(/^#+ /m).flatMap((text) => {
    const [section = '', ...lines] = text.split('\n');
    const [head, , ...rows] = lines
      .filter((line) => line.startsWith('|'))
      .map((line) => line.split('|').slice(1, -1));
    if (head?.[0]?.trim() !== title) return [];
    return rows.map(([first = '', ...cells]) => ({
      section,
      first: first.trim(),
      code: cells.map((cell) => /`(.*)`/.exec(cell)?.[1]),
    }));
  });
}

/** A library that cannot do a task has no code. */
export const ROWS = rowsUnder('task').map(({ section, first, code: [ours, dayjs, dateFns] }) => ({
  section,
  task: first,
  ours,
  dayjs,
  dateFns,
}));

export const PRESETS = rowsUnder('shows').map(({ first, code: [dayjs, dateFns, options] }) => ({
  shows: first,
  dayjs,
  dateFns,
  options,
}));
