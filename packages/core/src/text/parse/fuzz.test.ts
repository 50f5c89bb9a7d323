import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { mutationsOf, withOneDigitChanged } from '../../../test/text/mutations.ts';
import * as core from '../../main/index.ts';
import { parseOffsetDateTime, parseYearMonth, parseZonedDateTime } from '../index.ts';

const ISO = [
  '2023-08-15T10:20:30.123456+05:30',
  '20230815T102030,5-0330',
  '2023-W33-2 10:20Z',
  '+002023-227T10',
  '2023-08-15T10:20:30+02:00[Europe/Paris][u-ca=iso8601]',
  '2016-12-31T23:59:60Z',
  '--0815',
  '202308',
  '10:20:30',
];

const TYPED = [
  '31/01/2024 1:05:09 PM',
  'Wednesday, January 31st, 2024 at noon',
  'Tue, 15 Aug 2023 10:20:30 GMT',
  'Tue Aug 15 10:20:30 2023 +0200',
  'Tue Aug 15 10:20:30 CEST 2023',
  '[15/Aug/2023:10:20:30 +0200]',
  'Aug 15 2023 10:20:30:123AM',
  '15-AUG-23 10.20.30 AM Europe/Paris',
  '2024年1月31日 下午3点20分',
  'martes, 5 de marzo de 2024, 16h45',
  '20220607164508.25Z',
  "D:20220607164508+02'00'",
  '2022:06:07 16:45:08',
  '2022-06-07_16-45-08',
  '2022-06-07 16-45',
  '/Date(1654620308000+0200)/',
  '07062022 0745',
];

/** The digits that the manual says are cut or ignored, or that only spell the same time anew. */
const IGNORED = [
  /[.,]\d{10}/, // a fraction past the nanosecond
  /\[.*=/, // annotations
  /\(.*\)$/, // a comment
  /59:?(?:59|60)/, // a leap second
  /[+−-]\d\d:?\d\d:?\d\d|Paris/, // an old offset, rounded to the minute
];

const GUARDS = new Map([
  [core.toOffsetDateTimeString, core.isOffsetDateTimeString],
  [core.toZonedDateTimeString, core.isZonedDateTimeString],
  [core.toMonthDayString, core.isMonthDayString],
  [parseOffsetDateTime, core.isOffsetDateTimeString],
  [parseZonedDateTime, core.isZonedDateTimeString],
  [parseYearMonth, core.isYearMonthString],
]);

describe.each([
  [
    'ISO text',
    ISO,
    core.toOffsetDateTimeString,
    [core.toZonedDateTimeString, core.toMonthDayString],
  ],
  ['typed text', [...ISO, ...TYPED], parseOffsetDateTime, [parseZonedDateTime, parseYearMonth]],
])('mutated %s', (_, texts, readWhole, others) => {
  const typed = [
    { order: 'DMY', firstYear: 1950 },
    { locale: 'es', firstYear: 1950 },
  ];
  const anyOptions = fc.constantFrom({}, ...(texts === ISO ? [] : typed));

  test('gives a string that passes the guard of its type, or a DateStringError', async () => {
    await fc.assert(
      fc.property(mutationsOf(texts), anyOptions, (text, options) => {
        for (const read of [readWhole, ...others]) {
          const result = outcome(() => read(text, options));
          expect(result.startsWith('error:') || GUARDS.get(read)(result), result).toBe(true);
        }
      }),
    );
  });

  test('has no digit that counts for nothing', async () => {
    await fc.assert(
      fc.property(withOneDigitChanged(mutationsOf(texts)), anyOptions, (pair, options) => {
        if (IGNORED.some((part) => pair.some((text) => part.test(text)))) return;
        const [before, after] = pair.map((text) => core.tryConvert(readWhole, text, options).value);
        if (before) expect(after).not.toBe(before);
      }),
    );
  });
});
