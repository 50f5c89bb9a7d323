import { createRequire } from 'node:module';
import { tz } from '@date-fns/tz';
import * as core from '@datebrand/core';
import * as calendar from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';
import * as text from '@datebrand/core/text';
import * as dateFns from 'date-fns';
import dayjs from 'dayjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createProgram, fileName } from '../../.vitepress/program.ts';
import { PRESETS, ROWS, SETUP } from './rows.ts';
import { AT, DAY, NOW, SAMPLES, SYSTEM_ZONE } from './values.ts';

const require = createRequire(import.meta.url);
const moment = require('moment-timezone');
const PLUGINS =
  'customParseFormat duration isBetween isoWeek localizedFormat minMax quarterOfYear relativeTime utc timezone';
for (const plugin of PLUGINS.split(' ')) dayjs.extend(require(`dayjs/plugin/${plugin}`));

const OURS = {
  '@datebrand/core': core,
  '@datebrand/core/calendar': calendar,
  '@datebrand/core/text': text,
};

const OUR_NAMES = Object.assign({ instants }, ...Object.values(OURS));

/** Each library's column of the page, its names, and how it reads a date. */
const LIBRARIES = {
  dayjs: ['dayjs', { dayjs }, dayjs],
  moment: ['dayjs', { dayjs: moment }, moment],
  'date-fns': ['dateFns', { ...dateFns, tz }, dateFns.parseISO],
};

/** Runs code on a sample. Dates are read afresh, since moment changes them. */
function evaluate(code, names = {}, { dates = {}, others = {} } = {}, read = String) {
  const words = [...new Set(code.match(/\w+/g))];
  const used = words.filter((word) =>
    [dates, others, names].some((one) => Object.hasOwn(one, word)),
  );
  const valueFor = (word) => (word in dates ? read(dates[word]) : (others[word] ?? names[word]));
  return new Function(...used, `return ${code}`)(...used.map(valueFor));
}

/** A library's value in the form of ours: an instant, or as much of its wall clock. */
function inFormOf(ours, value) {
  if (Array.isArray(value)) return value.map((one, index) => inFormOf(ours[index], one));
  if (typeof value !== 'object') return value;
  if (ours.startsWith('P')) return value.toISOString();
  return ours.endsWith('Z')
    ? new Date(+value).toISOString()
    : dateFns.formatISO(+value).slice(0, ours.length);
}

/** The samples that a row is true for. The page says what differs for the rest. */
function samplesFor({ task }) {
  if (task === 'Past') return SAMPLES.filter(({ dates }) => dates.x !== DAY);
  if (task === 'Time ago') return SAMPLES.filter(({ dates }) => dates.at === AT);
  // dayjs cannot show 02:00 in Seoul on the day that the system's zone skips that time.
  if (task === 'In a zone') return SAMPLES.filter(({ dates }) => dates.day !== '2024-03-09');
  // Some typed dates, such as 31/4, are there only for the row that validates.
  return task === 'By pattern' ? SAMPLES.map(withRealText) : SAMPLES;
}

const withRealText = (sample) => ({
  ...sample,
  others: { ...sample.others, typed: sample.others.typed.replace(/^31/, '3') },
});

beforeEach(() => {
  vi.stubEnv('TZ', SYSTEM_ZONE);
  vi.setSystemTime(NOW);
});
afterEach(() => void vi.useRealTimers());

test('every table of the page is found, with the values that are used here', () => {
  expect([ROWS.length, PRESETS.length]).toEqual([47, 7]);
  for (const value of [AT, DAY]) expect(SETUP).toContain(`('${value}')`);
});

describe.each(Object.entries(LIBRARIES))('%s', (_, [column, names, read]) => {
  const rows = ROWS.filter((row) => row[column]);

  test.for(rows)('$section: $task', (row) => {
    for (const sample of samplesFor(row)) {
      const max = sample.kind === 'instants' ? instants.max : calendar.max;
      const ours = evaluate(row.ours, { ...OUR_NAMES, max }, sample);
      const theirs = evaluate(row[column], names, sample, read);
      expect(ours, JSON.stringify(sample)).toEqual(inFormOf(ours, theirs));
    }
  });

  test.for(rows.filter(({ section }) => section === 'Changing a date'))(
    '$task holds for an instant that is put in the zone',
    (row) => {
      for (const { dates, others } of SAMPLES.filter(({ kind }) => kind === 'instants')) {
        const day = core.toZonedDateTimeString(dates.at, others.here);
        const ours = evaluate(row.ours, OUR_NAMES, { dates: { day } });
        const theirs = evaluate(row[column], names, { dates: { day: dates.at } }, read);
        expect(core.toInstantString(ours), day).toBe(new Date(+theirs).toISOString());
      }
    },
  );

  test.for(PRESETS)('the preset for $shows', (preset) => {
    const options = { ...evaluate(preset.options), timeZone: SYSTEM_ZONE };
    const words = (shown) => shown.replace(/,| at\b|(?<=\d)st/g, '');
    for (const value of options.timeStyle ? [AT] : [AT, DAY]) {
      const own = read(value);
      const theirs = own.format?.(preset[column]) ?? dateFns.format(own, preset[column]);
      expect(text.display(value, 'en-US', options)).toBe(preset.shows);
      expect(words(theirs)).toBe(words(preset.shows));
    }
  });
});

test('our column compiles, for dates and for instants', () => {
  const imports = Object.entries(OURS).map(([entry, exports]) => {
    const names = Object.keys(exports).filter((name) => !SETUP.split('\n')[0].includes(` ${name}`));
    return `import { ${names} } from '${entry}';`;
  });
  const code = [
    ...imports,
    "import * as instants from '@datebrand/core/instant';",
    SETUP,
    'declare const text: string, typed: string, n: number;',
    ...['day', 'at'].flatMap((kind) => [
      `(x: typeof ${kind}, y: typeof x, start: typeof x, end: typeof x) => {`,
      ...ROWS.map(({ ours }) => `${ours};`),
      ...PRESETS.map(({ options }) => `display(x, 'en', { ...${options}, ...here });`),
      '};',
    ]),
  ].join('\n');
  const name = fileName('from-dayjs.ts');
  const program = createProgram([{ name, text: code }]);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(name));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test('the mistakes and differences are those of the libraries', () => {
  expect([new Date(DAY).getDate(), dateFns.getDate(DAY)]).toEqual([30, 30]);
  expect([
    dayjs(DAY).isBefore(dayjs()),
    moment(DAY).isBefore(moment()),
    dateFns.isPast(dateFns.parseISO(DAY)),
    calendar.isPast(DAY),
  ]).toEqual([true, true, true, false]);

  const earlier = '2024-04-01T01:00:00.000Z';
  expect([
    dayjs(earlier).fromNow(),
    moment(earlier).fromNow(),
    dateFns.formatDistanceToNowStrict(earlier, { addSuffix: true }),
    text.displayRelative(earlier, NOW, 'en', { mode: 'halfExpand' }),
    text.displayRelative(earlier, NOW, 'en'),
  ]).toEqual([...Array(4).fill('3 hours ago'), '2 hours ago']);

  const [from, to] = ['2022-01-31', '2022-02-28'];
  expect([
    dayjs(to).diff(from, 'month'),
    moment(to).diff(from, 'month'),
    dateFns.differenceInMonths(dateFns.parseISO(to), dateFns.parseISO(from)),
    calendar.countBetween(from, to, 'months'),
  ]).toEqual([1, 1, 1, 0]);
});
