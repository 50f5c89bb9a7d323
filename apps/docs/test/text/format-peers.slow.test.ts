// The tokens for weeks, ordinals, zones and durations, against the libraries that have them.

import { createRequire } from 'node:module';
import { tz } from '@date-fns/tz';
import { defineFormat, format } from '@datebrand/core/text';
import { startOfISOWeek } from 'date-fns/startOfISOWeek';
import * as fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { beforeEach, expect, test, vi } from 'vitest';
import { instants, zones } from './zoned-values.ts';

const require = createRequire(import.meta.url);
const moment = require('moment');

function momentIn(locale) {
  if (locale !== 'en') require(`moment/locale/${locale.toLowerCase()}`);
  return (...args) => moment.utc(...args).locale(locale.toLowerCase());
}

beforeEach(() => void vi.stubEnv('TZ', 'Pacific/Marquesas'));

const WITH_ENDINGS =
  'af bs ca cs da de el en es et eu fi fo fr fy gl hr hu is it ja ko lb lv nb nl nn pl pt pt-BR ru se sk sl sq sr sv uk zh-CN zh-TW';

test.each(WITH_ENDINGS.split(' '))('Do in %s is moment’s, on every day', (locale) => {
  const days = Array.from({ length: 31 }, (_, at) => `2022-01-${`${at + 1}`.padStart(2, '0')}`);
  const read = momentIn(locale);
  expect(days.map((day) => format(day, 'Do', { locale }))).toEqual(
    days.map((day) => read(day).format('Do')),
  );
});

test.each(['en', 'en-GB', 'de', 'ja', 'he', 'pt-BR'])(
  'the week in %s is moment’s',
  async (locale) => {
    const read = momentIn(locale);
    await fc.assert(
      fc.property(instants, (at) => {
        expect(format(at, 'gggg ww w', { locale })).toBe(read(at).format('gggg ww w'));
        expect(format(at, 'YYYY YY w', { locale })).toBe(read(at).format('gggg gg w'));
        expect(format(at, 'YYYY YY W', { locale })).toBe(read(at).format('GGGG GG W'));
      }),
      { numRuns: 100 },
    );
  },
);

test('a zone’s names are luxon’s', async () => {
  await fc.assert(
    fc.property(instants, zones, fc.constantFrom('en-US', 'de', 'ja'), (at, timeZone, locale) => {
      const theirs = DateTime.fromISO(at, { zone: timeZone, locale });
      expect(format(at, 'HH:mm z|zzz', { timeZone, locale })).toBe(
        theirs.toFormat('HH:mm ZZZZ|ZZZZZ'),
      );
    }),
    { numRuns: 100 },
  );
});

test('a format with a zone writes and reads as luxon does, and a week as date-fns does', async () => {
  await fc.assert(
    fc.property(instants, zones, (at, timeZone) => {
      const sql = defineFormat('YYYY-MM-DD HH:mm:ss', { timeZone });
      const text = DateTime.fromISO(at, { zone: timeZone }).toFormat('yyyy-MM-dd HH:mm:ss');
      expect(sql.format(at)).toBe(text);
      // Luxon settles a repeated time by the offset of the day on which it runs.
      const [first] = DateTime.fromSQL(text, { zone: timeZone }).getPossibleOffsets();
      expect(Date.parse(sql.parse(text))).toBe(+first);

      const week = defineFormat('GGGG-[W]WW', { timeZone });
      expect(Date.parse(week.parse(week.format(at)))).toBe(
        +startOfISOWeek(at, { in: tz(timeZone) }),
      );
    }),
    { numRuns: 200 },
  );
});

test('a duration’s clock is luxon’s', async () => {
  const units = fc.subarray(
    [
      ['DD', 'dd'],
      ['H', 'h'],
      ['mm', 'mm'],
      ['s', 's'],
    ],
    { minLength: 1 },
  );
  const amount = fc.nat(3000);
  const amounts = fc.record({
    weeks: fc.nat(9),
    days: amount,
    hours: amount,
    minutes: amount,
    seconds: amount,
  });
  await fc.assert(
    fc.property(amounts, fc.boolean(), units, (fields, isNegative, pairs) => {
      const length = Duration.fromObject(fields);
      const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join(':'));
      const sign = isNegative && +length > 0 ? '-' : '';
      expect(format(sign + length.toISO(), ours)).toBe(
        sign + Duration.fromMillis(+length).toFormat(theirs),
      );
    }),
    { numRuns: 300 },
  );
});
