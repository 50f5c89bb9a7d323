import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearMisses, withDeclarations } from '../../../test/compiler.ts';
import { attempt } from '../../iso/errors/attempt.ts';
import * as core from '../index.ts';
import * as literals from './literals.ts';

const numbers = (count, width = 2) =>
  Array.from({ length: count }, (_, number) => `${number}`.padStart(width, '0'));
const monthDays = numbers(14).flatMap((month) =>
  ['00', '01', '10', '28', '29', '30', '31', '32'].map((day) => `${month}-${day}`),
);
const times = [
  ...numbers(62).flatMap((n) => [`${n}:00`, `00:${n}`, `23:59:${n}`]),
  ...numbers(12).map((_, digits) => `10:20:30.${'7'.repeat(digits)}`),
  '10:20.5',
];
const offsets = numbers(62).flatMap((n) => [`+${n}:00`, `-23:${n}`]);
const durationPieces = ['1Y', '20M', '3W', '04D', 'T', '5H', '6M', '7S', '8.25S', '1.5H', 'D'];
const durations = [
  ...(await fc.sample(fc.subarray(durationPieces), { numRuns: 250 })),
  ...(await fc.sample(fc.shuffledSubarray(durationPieces, { maxLength: 4 }), { numRuns: 150 })),
].map((pieces) => `P${pieces.join('')}`);

/** For each function: its guard, and strings on both sides of every rule. */
const CASES = {
  localDate: [
    core.isLocalDateString,
    ...numbers(10_000, 4).map((year) => `${year}-02-29`),
    ...monthDays.flatMap((monthDay) => [`2023-${monthDay}`, `2024-${monthDay}`]),
    ...numbers(100).map((day) => `2023-01-${day}`),
    ...nearMisses('2024-02-29', '039-+ .e٢'),
  ],
  localTime: [core.isLocalTimeString, ...times, ...nearMisses('23:59:09.5', '06:.,Z ')],
  localDateTime: [
    core.isLocalDateTimeString,
    ...times.map((time) => `2024-02-29T${time}`),
    ...nearMisses('2024-02-29T23:59', '3T tZ'),
  ],
  offsetDateTime: [
    core.isOffsetDateTimeString,
    ...offsets.map((offset) => `2024-02-29T10:20${offset}`),
    ...nearMisses('2024-02-29T23:59:09.5-08:00', '6+-Z'),
    ...nearMisses('2024-02-29T23:59Z', '3+z'),
  ],
  instant: [core.isInstantString, ...nearMisses('2024-02-29T23:59:09.500Z', '06.Z')],
  zonedDateTime: [
    core.isZonedDateTimeString,
    ...Intl.supportedValuesOf('timeZone')
      .filter((zone, index) => index % 20 === 0 || zone.includes('-'))
      .concat('Etc/GMT+5', 'EST5EDT', '+05:30', '-24:00', '+0530', '!UTC', '')
      .map((zone) => `2024-02-29T10:20Z[${zone}]`),
    ...nearMisses('2024-02-29T10:20+09:00[Asia/Tokyo]', '3[] '),
    ...nearMisses('2024-02-29T10:20Z[-03:30]', '6+'),
  ],
  yearMonth: [
    core.isYearMonthString,
    ...numbers(20).map((month) => `0000-${month}`),
    ...nearMisses('2024-12', '03- '),
  ],
  monthDay: [core.isMonthDayString, ...monthDays, ...nearMisses('02-29', '03- ')],
  duration: [
    core.isDurationString,
    ...durations,
    ...nearMisses('-P1Y2M3W4DT5H6M7.123456789S', '0T.,+'),
    ...nearMisses('PT0S', '1PTMs-'),
  ],
};

const MESSAGES = [
  ["localDate('2023-02-29')", '2023-02 has no day 29'],
  ["localDate('2023-04-00')", '2023-04 has no day 00'],
  ["localDate('2023-13-01')", 'a year has no month 13'],
  ["localDate('2023-1-5')", '2023-1-5 is not in the form YYYY-MM-DD'],
  ["localDate('' as '2024-02-29' | '2100-02-29')", '2100-02 has no day 29'],
  ["localTime('24:00')", 'a day has no hour 24'],
  ["localTime('10:60')", 'an hour has no minute 60'],
  ["localTime('23:59:60')", 'a minute has no second 60'],
  ["localDateTime('2023-02-29T10:00')", '2023-02 has no day 29'],
  ["offsetDateTime('2023-02-28T10:00+24:00')", 'an offset has no hour 24'],
  ["offsetDateTime('2023-02-28T10:00-05:60')", 'an offset has no minute 60'],
  ["instant('2023-02-28T10:00Z')", '2023-02-28T10:00Z is not in the form YYYY-MM-DDTHH:MM:SS.sssZ'],
  ["zonedDateTime('2023-02-29T10:00Z[UTC]')", '2023-02 has no day 29'],
  ["yearMonth('2023-00')", 'a year has no month 00'],
  ["monthDay('02-30')", 'month 02 has no day 30'],
  ["duration('P1H')", 'P1H is not in the form [-]PnYnMnWnDTnHnMnS'],
];

const callOf = (name, text) => `${name}(${JSON.stringify(text)})`;

// One run of the compiler serves every test.
const { errors } = withDeclarations('main/literals/literals.ts', Object.keys(literals), (compile) =>
  compile([
    ...MESSAGES.map(([call]) => call),
    ...Object.entries(CASES).flatMap(([name, [, ...texts]]) =>
      texts.map((text) => callOf(name, text)),
    ),
  ]),
);

/** What only zone data can tell. */
const needsZoneData = (text) =>
  /^[^[]+\[(?:[A-Za-z][\w/+-]*|[+-]\d\d:\d\d)]$/.test(text) &&
  core.isOffsetDateTimeString(text.split('[')[0]) &&
  ['unknown-time-zone', 'offset-mismatch'].includes(
    core.tryConvert(core.toZonedDateTimeString, text).error?.code,
  );

test.each(Object.entries(literals))('the compiler, the guard and %s agree', (name, literal) => {
  const [guard, ...texts] = CASES[name];
  const disagreements = texts.filter((text) => {
    const compiles = !errors.has(callOf(name, text));
    const runs = !attempt(() => literal(text)).error;
    const shouldCompile = guard(text) || (name === 'zonedDateTime' && needsZoneData(text));
    return runs !== guard(text) || compiles !== shouldCompile;
  });
  expect(disagreements).toEqual([]);
  expect(texts.filter(guard).length).toBeGreaterThan(10);
  expect(texts.filter((text) => !guard(text)).length).toBeGreaterThan(10);
});

test.each(MESSAGES)('the error for %s says: %s', (call, words) => {
  expect(errors.get(call)).toMatch(/^TS2345: /);
  expect(errors.get(call)).toContain(`"${words}"`);
});
