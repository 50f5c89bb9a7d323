import { expect, test } from 'vitest';
import { nearMisses, withDeclarations } from '../../../test/compiler.ts';
import { outcome } from '../../../test/outcomes.ts';
import { defineFormat, format } from '../index.ts';

/** For each pattern, valid strings whose near misses fall on both sides of every rule. */
const SAMPLES = {
  YYYYMMDD: ['20000229', '19990430'],
  'D/M/YYYY': ['29/2/2024', '1/12/0000'],
  YYYYMDD: ['2024111'],
  'H:mm': ['23:59', '0:00'],
  Hmm: ['230'],
  'h:mm A': ['12:30 AM'],
  'Ahh[h]': ['PM01h'],
  'YYYY-MM-DDTHH:mm:ss.SSSZ': ['2024-02-29T23:59:59.999-23:59'],
  'Z YYYYMDD HH': ['Z 2024229 10'],
  '[[]MM][ of ]YYYY年': ['[12] of 2024年'],
  'DD.MM.': ['29.02.'],
  'Do MMM': ['30th Jun', '1st Feb', '13th May', '23rd May'],
  'MMMM D': ['February 29'],
  'H:m:s.SS': ['3:5:59.01'],
  'h a': ['12 pm'],
  'YYYYMMDDHH ZZ': ['2024022910 +2359'],
  'X Z': ['-106 Z'],
};

const MESSAGES = [
  ["defineFormat('YYYYMMDD').literal('19990231')", '1999-02 has no day 31'],
  ["defineFormat('D/M').literal('31/4')", 'month 04 has no day 31'],
  ["defineFormat('ddd D MMM YYYY').literal('Fri 31 Jun 2022')", '2022-06 has no day 31'],
  ["defineFormat('H:mm').literal('24:00')", 'a day has no hour 24'],
  ["defineFormat('h A').literal('13 PM')", 'a 12-hour clock has no hour 13'],
  ["defineFormat('H:mm').literal('09:30')", '09:30 is not in the form H:mm'],
];

const REMEDIES = [
  ["format('2022-06-07', 'yyyy-MM')", 'yyyy is not a token; use YYYY or YY for the year'],
  ["format('2022-06-07', 'YYYY-MM-dd')", 'dd is not a token; use DD or D for the day of the month'],
  ["format('2022-06-07T10:00', 'D at H')", 't is not a token; put other letters in [brackets]'],
  ["format('2022-06-07', 'D [of MMM')", 'the pattern has a [ with no ]'],
  [
    "format(parseLocalTime('16:45'), 'D MMM')",
    'an ISO 8601 string with every part that D MMM writes',
  ],
  ["format(parseLocalDate(''), 'YYYY-mm-DD')", 'mm is the minute, and MM the month'],
  ["format(parseDuration(''), 'hh:mm:ss')", 'the hours of a duration are HH or H'],
  ["format(parseLocalDateTime(''), 'h:mm A z')", 'or a timeZone for its offset'],
  ["format(new Date(), 'D')", 'an ISO 8601 string with'],
  ["format('2022-06-07', 'LL')", 'use display'],
  ["format('2022-06-07', 'EEE D')", 'use dddd or ddd'],
  ["format('2022-06-07T10:00Z', 'HH:MM')", 'minutes are mm'],
  ["defineFormat('yyyy-MM-DD')", 'yyyy is not a token; use YYYY'],
  ["defineFormat('dd/MM/yyyy')", 'dd is not a token; use DD'],
  ["format(parseLocalDate(''), 'D MMM HH:mm')", 'both a date and a time'],
  ["defineFormat('DD/MM/YY')", 'YY has no century'],
  ["defineFormat('YYYY-MM-DD HH:MM')", 'minutes are mm'],
  ["defineFormat('YYYY-MM-DD HH:mm z')", 'z cannot be read back'],
  ["defineFormat('D MMMM YYYY', { locale: 'fr' })", "'locale' does not exist"],
  [
    "format(defineFormat('YYYY-MM-DD HH:mm', { timeZone: 'UTC' }).format(''), 'H')",
    'an ISO 8601 string with',
  ],
  ["format(parseLocalDateTime(''), 'X')", 'or a timeZone for its offset'],
];

/** Runs of each letter, which are tokens or not. */
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzé']
  .flatMap((letter) => [1, 2, 3, 4, 5].map((length) => letter.repeat(length)))
  .concat('Do', 'DDo', 'Doo', 'S'.repeat(9), 'S'.repeat(10));
const formatCallOf = (pattern) => `format('2022-06-07T10:00Z', '${pattern}')`;
const durationCallOf = (pattern) => `format(parseDuration(''), '${pattern}')`;
const defineCallOf = (pattern) => `defineFormat('${pattern}')`;

const NAMES =
  'defineFormat, format, parseDuration, parseLocalDate, parseLocalDateTime, parseLocalTime';
const textsOf = (pattern) => SAMPLES[pattern].flatMap((text) => nearMisses(text, '0136+'));
const callOf = (pattern, text) => `defineFormat('${pattern}').literal('${text}')`;

const { errors } = withDeclarations('text/index.ts', NAMES, (compile) =>
  compile([
    ...REMEDIES.map(([call]) => call),
    ...[formatCallOf, durationCallOf, defineCallOf].flatMap((callOf) => LETTERS.map(callOf)),
    ...MESSAGES.map(([call]) => call),
    ...Object.keys(SAMPLES).flatMap((pattern) =>
      textsOf(pattern).map((text) => callOf(pattern, text)),
    ),
  ]),
);

test.each(Object.keys(SAMPLES))('the compiler and the guard agree on %s', (pattern) => {
  const { is } = defineFormat(pattern);
  const texts = textsOf(pattern);
  expect(texts.filter((text) => errors.has(callOf(pattern, text)) === is(text))).toEqual([]);
  expect(new Set(texts.map(is))).toEqual(new Set([true, false]));
});

test.each(MESSAGES)('the error for %s says: %s', (call, words) => {
  expect(errors.get(call)).toContain(`parameter of type '"${words}"'`);
});

test('the compiler and format agree on which letters are tokens', () => {
  const isRefused = (pattern) =>
    outcome(() => format('2022-06-07T10:00Z', pattern)) === 'error:unsupported-input';
  expect(LETTERS.filter((pattern) => errors.has(formatCallOf(pattern)))).toEqual(
    LETTERS.filter(isRefused),
  );
});

test('they agree on which tokens write a duration', () => {
  const isRefused = (pattern) => outcome(() => format('PT1H', pattern)).startsWith('error:');
  expect(LETTERS.filter((pattern) => errors.has(durationCallOf(pattern)))).toEqual(
    LETTERS.filter(isRefused),
  );
});

test('they agree on which tokens a custom format has', () => {
  const isRefused = (pattern) => outcome(() => defineFormat(pattern)) === 'error:unsupported-input';
  expect(LETTERS.filter((pattern) => errors.has(defineCallOf(pattern)))).toEqual(
    LETTERS.filter(isRefused),
  );
});

test.each(REMEDIES)('the error for %s says: %s', (call, words) => {
  expect(errors.get(call)).toContain(words);
});
