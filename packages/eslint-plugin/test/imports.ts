const ENTRIES = {
  core: '@datebrand/core',
  calendar: '@datebrand/core/calendar',
  instants: '@datebrand/core/instant',
  words: '@datebrand/core/text',
  withDate: '@datebrand/date',
  withDayjs: '@datebrand/dayjs',
};

/** Code with an import of each entry that it names, as in `calendar.add`. */
export const imported = (code: string) =>
  Object.entries(ENTRIES)
    .filter(([name]) => code.includes(`${name}.`))
    .map(([name, entry]) => `import * as ${name} from '${entry}';\n`)
    .join('') + code;

/** A case with one report for each of its statements, which are on one line. */
export const each = (messageId: string, code: string) => [
  imported(code),
  code.split(';').slice(1).fill(messageId).join(' '),
];
