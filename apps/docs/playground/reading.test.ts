import { expect, test } from 'vitest';
import { codeOf } from './call.ts';
import { offersFor } from './offers.ts';
import { clockChangeIn, read } from './reading.ts';
import { DEFAULT_STATE, readQuery, writeQuery } from './state.ts';

const stateOf = (text, options) => ({ ...DEFAULT_STATE, text, ...options });
const JAVA = 'Tue Jun 07 16:45:08 CST 2022';

test.each([
  ['31 Jan 2024', {}, 'parseLocalDate', '2024-01-31'],
  ['20240131', {}, 'parseLocalDate', '2024-01-31'],
  ['31 Jan 2024 12:00 am', {}, 'parseLocalDateTime', '2024-01-31T00:00:00'],
  ['2024-01-31T00:00', {}, 'parseLocalDateTime', '2024-01-31T00:00:00'],
  ['Tue, 15 Aug 2023 10:20:30 GMT', {}, 'parseOffsetDateTime', '2023-08-15T10:20:30Z'],
  [
    '31 Jan 2024 16:45 Europe/Paris',
    {},
    'parseZonedDateTime',
    '2024-01-31T16:45:00+01:00[Europe/Paris]',
  ],
  ['2024-01-31T16:45:00+00:00[UTC]', {}, 'parseZonedDateTime', '2024-01-31T16:45:00+00:00[UTC]'],
  [JAVA, { timeZone: 'Asia/Shanghai' }, 'parseOffsetDateTime', 'ambiguous'],
  [JAVA, { abbreviations: 'CST +08:00' }, 'parseOffsetDateTime', '2022-06-07T16:45:08+08:00'],
  [
    JAVA.replace('CST', 'IST'),
    { timeZone: 'Asia/Kolkata' },
    'parseOffsetDateTime',
    '2022-06-07T16:45:08+05:30',
  ],
  ['January 2024', {}, 'parseYearMonth', '2024-01'],
  ['Feb 29', {}, 'parseMonthDay', '02-29'],
  ['Jun 7 16:45:08', {}, 'parseLocalDateTime', 'missing-part'],
  ['10:20:30+00', {}, 'parseLocalTime', '10:20:30'],
  ['1645', {}, 'parseLocalTime', '16:45:00'],
  ['1h 30m', {}, 'parseDuration', 'PT1H30M'],
  ['03/04/2024 16:45', {}, 'parseLocalDateTime', 'ambiguous'],
  ['2023-02-30', {}, 'parseLocalDateTime', 'out-of-range'],
  ['1,706,719,500,000', {}, 'parseLocalDateTime', 'unreadable'],
  ['1706719500', { unit: 'seconds' }, 'fromEpoch', '2024-01-31T16:45:00.000Z'],
  ['45322.75', { unit: 'spreadsheet' }, 'fromSpreadsheetSerial', '2024-01-31T18:00:00'],
])('shows %s with %o by %s', (text, options, name, outcome) => {
  const shown = read(stateOf(text, options));
  expect([shown.name, shown.value ?? shown.error.code]).toEqual([name, outcome]);
});

test.each([
  ['03/04/2024', {}, ['DMY 2024-04-03', 'MDY 2024-03-04']],
  [
    '1706719500000',
    {},
    [
      'milliseconds 2024-01-31T16:45:00.000Z',
      'microseconds 1970-01-20T18:05:19.500Z',
      'nanoseconds 1970-01-01T00:28:26.719500Z',
    ],
  ],
  [
    '2020-01-15T12:00-02:00[America/Sao_Paulo]',
    {},
    [
      'use 2020-01-15T11:00:00-03:00[America/Sao_Paulo]',
      'ignore 2020-01-15T12:00:00-03:00[America/Sao_Paulo]',
    ],
  ],
  [
    '2024-03-10T02:30',
    { timeZone: 'America/New_York' },
    [
      'earlier 2024-03-10T01:30:00-05:00[America/New_York]',
      'later 2024-03-10T03:30:00-04:00[America/New_York]',
    ],
  ],
  ['2023-02-30', {}, []],
  ['31 Jan 2024', {}, []],
])('offers what settles %s', (text, options, expected) => {
  const state = stateOf(text, options);
  const shown = read(state);
  const offers = offersFor(state, shown, shown && clockChangeIn(shown, state));
  expect(offers.map(({ setting, value }) => `${setting} ${value}`)).toEqual(expected);
});

test.each(["3/12' 4", 'a"b\\', '\n', { 'A B': "'", n: 1 }])(
  'writes %j as code that means it',
  (argument) => {
    expect(new Function(`return ${codeOf(argument)}`)()).toEqual(argument);
  },
);

test('keeps the state in a query, and drops what no control could show', () => {
  const state = stateOf('10:20+01 & more', { order: 'DMY' });
  expect(readQuery(writeQuery(state))).toEqual(state);
  expect(readQuery('order=sideways&other=1')).toEqual(DEFAULT_STATE);
});
