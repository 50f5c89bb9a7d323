// What each entry is for, and the tasks under which the API reference lists its exports.

interface Contents {
  readonly purpose: string;
  /**
   * Each heading, in the page's order, with the start of the paths whose exports it lists. Paths
   * are from the package's `src`, and the longest that fits wins. A pattern for names beats them all.
   */
  readonly tasks: Readonly<Record<string, readonly string[] | RegExp>>;
}

const adapter = (values: string): Contents => ({
  purpose: `The conversions for ${values}, and back to them.`,
  tasks: {
    // What an adapter passes on from the core is declared in the core's `dist`.
    'To a string, and checking': ['conversions', 'dist'],
    'Back to the library': /^to(?!.*String$)|Conversion$/,
    'Combining adapters': ['converter', 'duration-converter', 'types'],
  },
});

const columns = (database: string): Contents => ({
  purpose: `Drizzle's columns for ${database}, typed as the strings.`,
  tasks: { Columns: [''] },
});

export const CONTENTS: Readonly<Record<string, Contents>> = {
  '@datebrand/core': {
    purpose: 'The string types, and the ways to make, check and compare them.',
    tasks: {
      'The string types': ['iso/record/strings'],
      Converting: ['main/convert', 'iso/record/options', 'iso/record/duration'],
      Checking: ['main/strings', 'main/convert/validity', 'iso/errors/attempt'],
      'Writing a literal': ['main/literals'],
      Comparing: ['main/convert/compare'],
      'Unix time': ['main/epoch'],
      'Time zones': ['main/time-zone', 'iso/zone'],
      'Typing a helper': ['main/convert/kinds', 'iso/record/unit-name'],
      'Handling errors': ['iso/errors'],
      'Writing an adapter': ['main/adapter', 'iso/record/parts'],
    },
  },
  '@datebrand/core/brand': {
    purpose: 'Brands and enums of your own, for values of any kind.',
    tasks: {
      'Defining a brand': ['brand', 'iso/record/brand', 'guards'],
      'Defining an enum': ['brand/define-enum', 'brand/derive-enum', 'brand/enum-types'],
      'Finding and comparing enums': ['brand/compare-enums', 'brand/registry'],
    },
  },
  '@datebrand/core/calendar': {
    purpose: 'Arithmetic, periods, order, weekdays and durations, with strings in and out.',
    tasks: {
      'The present': ['calendar/now'],
      'Adding and measuring': ['calendar/arithmetic'],
      'Periods and rounding': ['calendar/periods'],
      'Order and sorting': ['calendar/order'],
      Ranges: ['calendar/ranges'],
      'Reading and setting fields': ['calendar/fields'],
      'Weekdays and business days': ['calendar/weekdays'],
      Durations: ['calendar/durations'],
      'Typing a helper': [
        'calendar/value',
        'iso/record/options',
        'main/convert/kinds',
        'main/convert/compile-errors',
      ],
    },
  },
  '@datebrand/core/guards': {
    purpose: 'Type guards for any data, and reports of what is wrong with it.',
    tasks: {
      'Basic values': ['guards/basics', 'guards/combinators/json', 'guards/combinators/like'],
      'Combining guards': ['guards/combinators'],
      'Narrowing a value': ['guards/refinements'],
      'Asserting and reporting': ['guards/reports', 'guards/rules/issue'],
      'Typing a guard': ['guards/rules'],
    },
  },
  '@datebrand/core/instant': {
    purpose: 'Arithmetic that keeps an `InstantString` one, for `import * as instants`.',
    tasks: { 'Working with instants': ['instant', 'calendar'] },
  },
  '@datebrand/core/integration': {
    purpose: 'What the zod, PostgreSQL and Drizzle packages are built on, for writing another.',
    tasks: {
      'The string types': ['schema/string-types'],
      'Reading and describing text': ['schema', 'integration'],
      'Checking options': ['iso/errors', 'iso/record/extra-arguments'],
    },
  },
  '@datebrand/core/schema': {
    purpose: 'The strings, and any guard, as Standard Schemas and JSON Schemas.',
    tasks: { 'Dates and times': ['schema/date-schemas'], 'Any guard': ['schema'] },
  },
  '@datebrand/core/text': {
    purpose: 'Writing by a pattern, showing dates to people, and reading what they type.',
    tasks: {
      'Writing by a pattern': ['text/format/format', 'text/format/translate-pattern'],
      'A locale’s week': ['text/week'],
      'Showing to people': ['text/display'],
      'Reading typed text': ['text/parse', 'text/duration'],
      'Defining a custom format': ['text/format'],
    },
  },
  '@datebrand/date': adapter("JavaScript's `Date` values, which date-fns uses too"),
  '@datebrand/dayjs': adapter("dayjs's values"),
  '@datebrand/drizzle/mysql': columns('MySQL and MariaDB'),
  '@datebrand/drizzle/pg': columns('PostgreSQL'),
  '@datebrand/drizzle/sqlite': columns('SQLite'),
  '@datebrand/eslint-plugin': {
    purpose: 'Lint rules for the mistakes that the compiler must allow of a string.',
    tasks: { 'Setting up': [''] },
  },
  '@datebrand/luxon': adapter("luxon's values"),
  '@datebrand/moment': adapter("moment's values"),
  '@datebrand/postgres': {
    purpose: 'The strings in and out of PostgreSQL, for `pg`, postgres.js, PGlite and Kysely.',
    tasks: {
      'Setting up a driver': ['drivers', 'options'],
      'Any other driver': ['types'],
      'Arrays and ranges': ['text'],
    },
  },
  '@datebrand/temporal': adapter("Temporal's values"),
  '@datebrand/zod': {
    purpose: 'zod schemas that give the strings, for `import * as zd`.',
    tasks: { Schemas: [''] },
  },
};

/** The heading for an export of an entry. The file that declares it is from its package's root. */
export function taskOf(entry: string, name: string, file: string): string | undefined {
  const source = file.replace(/^src\//, '');
  const tasks = Object.entries(CONTENTS[entry]?.tasks ?? {});
  const byName = tasks.find(([, names]) => names instanceof RegExp && names.test(name));
  const [byPath] = tasks
    .flatMap(([task, starts]) =>
      starts instanceof RegExp ? [] : starts.map((start) => ({ task, start })),
    )
    .filter(({ start }) => source.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length);
  return byName?.[0] ?? byPath?.task;
}
