// What `fixtures/every-entry.ts` needs, and what it prints.

export const LIBRARIES = [
  ...['moment', 'luxon', '@types/luxon', 'dayjs', '@js-temporal/polyfill'],
  ...['zod', 'drizzle-orm'],
];

/** The system's zone to run it in. */
export const RESULTS_ZONE = 'Pacific/Auckland';

const THERE_AND_BACK = ['2021-01-21', 1_611_277_020_000];

export const EVERY_RESULT = {
  '@datebrand/core': [
    '2021-01-21',
    '2021-01-21T14:57:00-10:00[Pacific/Honolulu]',
    '2021-01-22T13:57:00',
    'out-of-range',
  ],
  '@datebrand/core/brand': ['Ada'],
  '@datebrand/core/calendar': ['2024-02-29', 'out-of-range'],
  '@datebrand/core/guards': ['2024-01-31'],
  '@datebrand/core/instant': ['2021-01-21T10:00:00.000Z'],
  '@datebrand/core/integration': ['2024-02-29'],
  '@datebrand/core/schema': ['2024-02-29'],
  '@datebrand/core/text': ['2024-02-29', 'ambiguous'],
  '@datebrand/date': THERE_AND_BACK,
  '@datebrand/dayjs': THERE_AND_BACK,
  '@datebrand/drizzle/mysql': ['date', '2024-02-29'],
  '@datebrand/drizzle/pg': ['date', '2024-02-29'],
  '@datebrand/drizzle/sqlite': ['text', '2024-02-29'],
  '@datebrand/luxon': THERE_AND_BACK,
  '@datebrand/moment': THERE_AND_BACK,
  '@datebrand/postgres': ['2024-02-29', 'P1DT2H'],
  '@datebrand/temporal': THERE_AND_BACK,
  '@datebrand/zod': ['2024-02-29', false],
};
