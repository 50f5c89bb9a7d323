import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outcome } from '../../../test/outcomes.ts';
import { AWKWARD_ZONES, canonical, nearlyValid, plainDateTime } from '../../../test/samples.ts';
import * as core from '../index.ts';

const PAIRS = [
  ['LocalDateString', core.toLocalDateString, core.isLocalDateString],
  ['LocalTimeString', core.toLocalTimeString, core.isLocalTimeString],
  ['LocalDateTimeString', core.toLocalDateTimeString, core.isLocalDateTimeString],
  ['OffsetDateTimeString', core.toOffsetDateTimeString, core.isOffsetDateTimeString],
  ['InstantString', core.toInstantString, core.isInstantString],
  ['ZonedDateTimeString', core.toZonedDateTimeString, core.isZonedDateTimeString],
  ['YearMonthString', core.toYearMonthString, core.isYearMonthString],
  ['MonthDayString', core.toMonthDayString, core.isMonthDayString],
  ['DurationString', core.toDurationString, core.isDurationString],
] as const;

const anything = fc.oneof(
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    maxDepth: 1,
  }),
  fc.constantFrom(Symbol('a'), () => 0),
);
const field = fc.oneof({ arbitrary: fc.nat(32), weight: 12 }, { arbitrary: anything, weight: 1 });
const fieldNames = [
  'year',
  'month',
  'day',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'offset',
];
const fields = fc.record(Object.fromEntries(fieldNames.map((name) => [name, field])), {
  requiredKeys: [],
});
const input = fc.oneof(
  nearlyValid,
  nearlyValid,
  anything,
  fields,
  fc.string({ unit: 'binary' }),
  fc.integer({ min: -7e13, max: 2.6e14 }),
);
const options = fc.oneof(
  fc.constant(undefined),
  fc.record({ timeZone: fc.constantFrom(...AWKWARD_ZONES) }),
  anything,
);

describe.each(PAIRS)('to%s', (_, convert, guard) => {
  it('gives a DateStringError, or a string that passes the guard and converts to itself', async () => {
    await fc.assert(
      fc.property(input, options, (input, options) => {
        const { value, error } = core.tryConvert(convert, input, options);
        return error
          ? error instanceof core.DateStringError
          : guard(value) && convert(value) === value;
      }),
    );
  });

  it('takes every spelling that the guard takes', async () => {
    const texts = [...(await fc.sample(nearlyValid, { numRuns: 2000 })), '-P01DT0.50S'].filter(
      guard,
    );
    expect(texts.length).toBeGreaterThan(0);
    expect(texts.filter((text) => !core.isValid(text) || !guard(convert(text)))).toEqual([]);
  });
});

it('prints each part as Temporal does, with 3, 6 or 9 fraction digits', async () => {
  await fc.assert(
    fc.property(plainDateTime, (value) => {
      const text = value.toString({ fractionalSecondDigits: 9 });
      const date = value.toPlainDate();
      expect(core.toLocalDateTimeString(text)).toBe(canonical(value));
      expect(core.toLocalDateString(text)).toBe(`${date}`);
      expect(core.toLocalTimeString(text)).toBe(canonical(value.toPlainTime()));
      expect(core.toYearMonthString(text)).toBe(`${date.toPlainYearMonth()}`);
      expect(core.toMonthDayString(text)).toBe(`${date.toPlainMonthDay()}`);
      expect(core.toInstantString(`${text}Z`)).toBe(
        `${value.toString({ fractionalSecondDigits: 3 })}Z`,
      );
    }),
  );
});

it.each([
  [core.toLocalDateString, '2021-01'],
  [core.toLocalDateString, '01-22'],
  [core.toLocalTimeString, '2021-01'],
  [core.toLocalTimeString, '01-22'],
  [core.toLocalDateTimeString, '13:57'],
  [core.toInstantString, '13:57Z'],
  [core.toZonedDateTimeString, '13:57'],
  [core.toYearMonthString, '01-22'],
  [core.toMonthDayString, '2021-01'],
])('invents no missing part: %#', (convert, text) => {
  expect(outcome(() => convert(text))).toBe('error:missing-part');
});

it.each([
  'UTC',
  null,
  [],
  new Date(),
  { timezone: 'UTC' },
  { timeZone: null },
  { timeZone: 60 },
  { disambiguation: 'latest' },
  { offset: 60 },
])('refuses the options %o, even where no zone is needed', (options) => {
  expect(outcome(() => core.toLocalDateString('2021-01-22', options))).toBe(
    'error:unsupported-input',
  );
});

it("ignores the context that zod's transform gives", () => {
  expect(core.toLocalDateString('20220607', { value: '', issues: [], addIssue() {} })).toBe(
    '2022-06-07',
  );
});

it('gives the same date for text with no options as by the general path', async () => {
  await fc.assert(
    fc.property(nearlyValid, (text) => {
      const general = core.tryConvert(core.toLocalDateString, text, { offset: 'reject' });
      expect(core.tryConvert(core.toLocalDateString, text)).toEqual(general);
    }),
    { numRuns: 3000 },
  );
});

it('does not take the first ten characters when the day is another', () => {
  expect(core.toLocalDateString('2021-01-22T24:00:00Z')).toBe('2021-01-23');
  expect(core.toLocalDateString('2021-01-22T23:00:00Z[Asia/Tokyo]')).toBe('2021-01-23');
  expect(core.toLocalDateString('2021-01-22T23:00:00Z', { timeZone: '+09:00' })).toBe('2021-01-23');
});
