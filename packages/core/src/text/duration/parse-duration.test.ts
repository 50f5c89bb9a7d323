import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcome, withCode } from '../../../test/outcomes.ts';
import { mutationsOf, withOneDigitChanged } from '../../../test/text/mutations.ts';
import { isDurationString, tryConvert } from '../../main/index.ts';
import { parseDuration } from './parse-duration.ts';

const READ = [
  [' p1y2m3dt4h5m6,5s ', 'P1Y2M3DT4H5M6.5S'],
  ['PT-3H-5M', '-PT3H5M'],
  // People
  ['1h 30m', 'PT1H30M'],
  ['1h30', 'PT1H30M'],
  ['-1h30', '-PT1H30M'],
  ['1 hour & 30 minutes', 'PT1H30M'],
  ['1:30 h', 'PT1H30M'],
  ['-1:30 min', '-PT1M30S'],
  ['1H 30M', 'PT1H30M'],
  ['30m 1h', 'PT1H30M'],
  ['1d 30m', 'P1DT30M'],
  ['90 minutes', 'PT90M'],
  ['1 Hour and 30 Minutes', 'PT1H30M'],
  ['2 wks, 3 days, and 1 hr.', 'P2W3DT1H'],
  ['1y 2mo', 'P1Y2M'],
  ['1500ms', 'PT1.5S'],
  ['0 days', 'PT0S'],
  ['3 days ago', '-P3D'],
  ['-1 day, 2 hours', '-P1DT2H'],
  ['−5 min', '-PT5M'],
  ['1 hour -15 minutes', 'PT45M'],
  // Fractions
  ['1.5h', 'PT1H30M'],
  ['1,5 h', 'PT1H30M'],
  ['.25 hours', 'PT15M'],
  ['1.5h 20m', 'PT1H50M'],
  ['0.1 min', 'PT6S'],
  ['1.5 days', 'P1DT12H'],
  ['1.5 weeks', 'P1W3DT12H'],
  ['1.25 years', 'P1Y3M'],
  ['2.0 months', 'P2M'],
  ['0.6666666666666666h', 'PT39M59.999999999S'],
  // Go
  ['1h2m3.5s', 'PT1H2M3.5S'],
  ['-1h30m0s', '-PT1H30M'],
  ['1.5\u00b5s', 'PT0.0000015S'],
  ['2562047h47m16.854775807s', 'PT2562047H47M16.854775807S'],
  // Clocks, and Python's timedelta
  ['1:30:00', 'PT1H30M'],
  ['-838:59:59.000001', '-PT838H59M59.000001S'],
  ['-00:00:01', '-PT1S'],
  ['2 days, 3:04:05.000006', 'P2DT3H4M5.000006S'],
  ['2 days 3:04', 'P2DT3H4M'],
  // PostgreSQL's styles: postgres, postgres_verbose and sql_standard
  ['1 year 2 mons 3 days 04:05:06', 'P1Y2M3DT4H5M6S'],
  ['-1 years -2 mons -3 days -04:05:06.789', '-P1Y2M3DT4H5M6.789S'],
  ['00:00:00', 'PT0S'],
  ['@ 1 year 2 mons 3 days 4 hours 5 mins 6.5 secs ago', '-P1Y2M3DT4H5M6.5S'],
  ['@ 0', 'PT0S'],
  ['0', 'PT0S'],
  ['1-2', 'P1Y2M'],
  ['-1-11', '-P1Y11M'],
  ['-3 4:05:06', '-P3DT4H5M6S'],
  ['+1-2 +3 +4:05:06', 'P1Y2M3DT4H5M6S'],
  ['-0-2 -3 -0:00:06', '-P2M3DT6S'],
  // .NET
  ['3.04:05:06.5000000', 'P3DT4H5M6.5S'],
  ['-10675199.02:48:05.4775808', '-P10675199DT2H48M5.4775808S'],
  ['3:4:05:06,5', 'P3DT4H5M6.5S'],
];

test.each(READ)('%j is %s', (text, duration) => {
  expect(parseDuration(text)).toBe(duration);
});

test.each([
  ['1:30', 'ambiguous', 'write 1h 30m or 1m 30s'],
  ['1 month 1:30', 'ambiguous', 'hours and minutes'],
  ['5M', 'ambiguous', 'write mo or min'],
  ['1y 2m', 'ambiguous', 'write mo or min'],
  ['2m 3d', 'ambiguous', 'write mo or min'],
  ['1,500 ms', 'ambiguous', 'thousands'],
  ['-1 day, 23:00:00', 'ambiguous', 'give the time a sign'],
  ['1h 2h', 'ambiguous', 'twice'],
  ['1h 02:00:00', 'ambiguous', 'twice'],
  ['90', 'missing-part', 'no unit'],
  ['1.5 months', 'out-of-range', 'part of a month'],
  ['0.1 years', 'out-of-range', 'part of a month'],
  ['1:60:00', 'out-of-range', 'minutes'],
  ['1:00:60', 'out-of-range', 'seconds'],
  ['1.24:00:00', 'out-of-range', 'hours'],
  ['-1 days +02:00:00', 'out-of-range', 'sign'],
  ['1 mon -1 days', 'out-of-range', 'sign'],
  ['@ 1 mon -1 days ago', 'out-of-range', 'sign'],
  ['9007199254740993 ns', 'out-of-range', 'an amount'],
  ['4294967296 years', 'out-of-range', 'too long'],
  ['1h'.padEnd(257), 'too-long', '256'],
  [90, 'unsupported-input', 'is not text'],
  [{ hours: 1 }, 'unsupported-input', 'is not text'],
  ...[
    ...[
      '',
      ' ',
      'ago',
      '@',
      'h',
      '1h3',
      '1h 30',
      '1.5h30',
      '1:75 h',
      '00:01:30:15',
      '1h-30m',
      '1-2 hours',
      '1 000 ms',
      '1e3 s',
      '1h and',
    ],
    ...['2 fortnights', '1 constructor', 'about 1h', '2024-01', '2024-10', '1:3:00', '1.5.2h'],
  ].map((text) => [text, 'unreadable', 'is not a duration']),
])('%j is refused as %s', (text, code, words) => {
  expect(() => parseDuration(text)).toThrow(withCode(code));
  expect(() => parseDuration(text)).toThrow(words);
});

test('it serves map and tryConvert', () => {
  expect(['1h', '2d'].map(parseDuration)).toEqual(['PT1H', 'P2D']);
  expect(tryConvert(parseDuration, '1:30').error?.code).toBe('ambiguous');
});

test('it reads back what Intl writes in English, as Temporal prints it', async () => {
  const units = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
  const amounts = fc.dictionary(
    fc.constantFrom(...units, 'milliseconds', 'microseconds', 'nanoseconds'),
    fc.integer({ min: 1, max: 999 }),
    { minKeys: 1 },
  );
  const writers = ['long', 'short'].flatMap((style) =>
    ['en-US', 'en-GB'].map((locale) => new Intl.DurationFormat(locale, { style })),
  );
  await fc.assert(
    fc.property(amounts, fc.constantFrom(...writers), fc.boolean(), (fields, writer, isBack) => {
      const forward = Temporal.Duration.from(fields);
      const duration = isBack ? forward.negated() : forward;
      expect(parseDuration(writer.format(duration))).toBe(duration.toString());
    }),
  );
});

const mutated = mutationsOf(READ.map(([text]) => text));

test('mutated forms give a duration or a DateStringError', async () => {
  await fc.assert(
    fc.property(mutated, (text) => {
      const result = outcome(() => parseDuration(text));
      expect(result.startsWith('error:') || isDurationString(result)).toBe(true);
    }),
  );
});

test('no digit is ignored, but for what lies below a nanosecond', async () => {
  const mayBeCut = /[.,]\d{10}|[.,]\d+\s*(?:[nu\u00b5\u03bc]|mi?[cs]|mill)/i;
  await fc.assert(
    fc.property(withOneDigitChanged(mutated), ([text, changed]) => {
      const result = outcome(() => parseDuration(text));
      if (result.startsWith('error:') || mayBeCut.test(text)) return;
      expect(outcome(() => parseDuration(changed))).not.toBe(result);
    }),
  );
});
