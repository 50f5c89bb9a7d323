import type { DefaultTheme } from 'vitepress';
import { HELPERS_HEADING } from './api/helper-types.ts';

/** Words that people search for, and that a page's own title does not use. */
const OTHER_WORDS: Record<string, string> = {
  'guide/calendar.md': 'add subtract days months difference between two dates arithmetic',
  'guide/checking.md': 'validate valid check string',
  'guide/conversions.md': 'convert iso',
  'guide/databases.md': 'postgres sql',
  'guide/display.md': 'localize locale language ago relative',
  'guide/drizzle.md': 'store orm',
  'guide/events.md': 'recurring rrule',
  'guide/formats.md': 'format pattern print',
  'guide/from-dayjs.md': 'migrate replace',
  'guide/installing.md': 'install npm',
  'guide/instants.md': 'unix timestamp epoch',
  'guide/lint.md': 'eslint',
  'guide/performance.md': 'performance benchmark fast bundle',
  'guide/time-zones.md': 'timezone convert daylight saving dst',
  'guide/typed-text.md': 'parse user input csv',
  'guide/zod.md': 'validate',
};

// The two functions under `miniSearch` are sent to the browser as text, so they use nothing outside.
export const search: NonNullable<DefaultTheme.Config['search']> = {
  provider: 'local',
  options: {
    _render(source, env, markdown) {
      // Of the reference, only each entry's name and description are searched.
      const text = env.relativePath.startsWith('api/')
        ? (source.split(`## ${HELPERS_HEADING}`)[0] ?? '').replace(
            /^```.*?^```$|^(?:####|\||:::|In the guide:|Types:)[^\n]*/gms,
            '',
          )
        : source;
      const otherWords = `${OTHER_WORDS[env.relativePath] ?? ''} `.repeat(8);
      return markdown.render(text.replace(/^# .*\n\n.*/m, `$& <span hidden>${otherWords}</span>`), {
        ...env,
        isForSearch: true,
      });
    },
    miniSearch: {
      options: {
        // Drops the words that every question has, and makes a plural match its singular.
        processTerm(term) {
          const word = term.toLowerCase();
          const isFiller =
            /^(?:an?|the|to|in|of|on|for|with|from|and|or|is|it|i|my|how|do|does|can|what|use)$/.test(
              word,
            );
          return isFiller ? null : word.replace(/(?<=...[^s])s$/, '');
        },
      },
      searchOptions: {
        fuzzy: 0.1,
        boost: { title: 4, titles: 3, text: 1 },
        boostDocument(id, term, fields) {
          // The reference wins only by an export's own name. Nearly every part speaks of dates.
          const isExportName = term === `${fields?.title}`.toLowerCase().replace(/s$/, '');
          const place = id.includes('/api/') ? (isExportName ? 0.5 : 0.2) : 1;
          const isTopOfPage = (fields?.titles as unknown[] | undefined)?.length === 0;
          // These pages touch on many topics, each of which has a page of its own.
          const isTour = /\/(?:getting-started|comparison|from-dayjs)\b/.test(id);
          return place * (isTopOfPage ? 2 : isTour ? 0.6 : 1) * (term === 'date' ? 0.2 : 1);
        },
      },
    },
  },
};
