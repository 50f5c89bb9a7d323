import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearlyValid } from '../../test/samples.ts';
import { isDurationString } from '../main/index.ts';
import * as s from './index.ts';

const validate = (schema, value, libraryOptions) =>
  schema['~standard'].validate(value, { libraryOptions });

test.each([
  ['LocalDateString', s.localDateSchema, '2021-W03-5', '2021-01-22'],
  ['LocalTimeString', s.localTimeSchema, '13:57', '13:57:00'],
  ['LocalDateTimeString', s.localDateTimeSchema, '2021-01-22 13:57', '2021-01-22T13:57:00'],
  ['OffsetDateTimeString', s.offsetDateTimeSchema, '20210122T1357+13', '2021-01-22T13:57:00+13:00'],
  ['InstantString', s.instantSchema, '2021-01-22T13:57+13:00', '2021-01-22T00:57:00.000Z'],
  [
    'ZonedDateTimeString',
    s.zonedDateTimeSchema,
    '2021-01-22T13:57[Pacific/Auckland]',
    '2021-01-22T13:57:00+13:00[Pacific/Auckland]',
  ],
  ['YearMonthString', s.yearMonthSchema, '2021-01-22', '2021-01'],
  ['MonthDayString', s.monthDaySchema, '2021-01-22', '01-22'],
  ['DurationString', s.durationSchema, 'pt1,5h', 'PT1H30M'],
])('the schema of %s reads ISO text and nothing else', (type, schema, text, value) => {
  expect(validate(schema, text)).toStrictEqual({ value });
  expect(validate(schema, 'soon').issues).toMatchObject([
    { path: [], expected: type, received: '"soon"', message: `expected ${type}, got "soon"` },
  ]);
  expect(validate(schema, 0).issues[0].message).toBe(`expected ${type}, got 0`);
  expect(validate(schema, new Date(0)).issues).toHaveLength(1);
});

test('an issue gives the cause', () => {
  expect(validate(s.localDateSchema, '2023-02-30').issues[0].message).toContain(
    '2023-02 has 28 days',
  );
});

test.each([
  [s.instantSchema, '2021-01-22T08:00:00.000Z'],
  [s.offsetDateTimeSchema, '2021-01-22T09:00:00+01:00'],
  [s.zonedDateTimeSchema, '2021-01-22T09:00:00+01:00[Europe/Paris]'],
])("text with no offset is read in a given zone, never the system's %#", (schema, inParis) => {
  for (const text of ['2021-01-22T09:00', '2021-01-22', '2021-01-22T09:00[u-ca=iso8601]']) {
    expect(validate(schema, text).issues[0].message).toBe(
      `"${text}" has no offset, such as Z or +01:00`,
    );
  }
  expect(validate(schema, '2021-01-22T09:00[Europe/Paris]').value).toBe(inParis);
  expect(validate(schema, '2021-01-22T09:00', { timeZone: 'Europe/Paris' }).value).toBe(inParis);
  expect(validate(schema, '2021-01-22T08:00Z', { timeZone: 'Europe/Paris' }).value).toBe(inParis);
  expect(validate(schema, '2021-01-22T09:00', { timezone: 'UTC' }).issues[0].message).toContain(
    'timezone',
  );
});

const SAMPLES = Object.entries({
  localDateSchema: '2021-01-22',
  localTimeSchema: '13:57:00',
  localDateTimeSchema: '2021-01-22T13:57:00',
  offsetDateTimeSchema: '2021-01-22T13:57:00Z',
  instantSchema: '2021-01-22T13:57:00.000Z',
  zonedDateTimeSchema: '2021-01-22T13:57:00+01:00[Europe/Paris]',
  yearMonthSchema: '2021-01',
  monthDaySchema: '01-22',
  durationSchema: 'P1D',
});

test.each(SAMPLES)("%s ignores a framework's options, but not a misspelt one", (name, text) => {
  const schema = { ...s }[name];
  class Context {
    abortEarly = true;
  }
  expect(validate(schema, text, { abortEarly: true, context: {} })).toEqual({ value: text });
  expect(validate(schema, text, new Context())).toEqual({ value: text });
  expect(validate(schema, text, { time_zone: 'UTC' }).issues[0].message).toContain('use timeZone');
  expect([undefined, 1, 'soon'].map((bad) => validate(schema, bad).issues[0].code)).toEqual([
    'missing',
    'wrong-type',
    'invalid-date',
  ]);
});

test("the duration's pattern has no lookahead, and takes what the guard takes", () => {
  const { pattern } = s.durationSchema['~standard'].jsonSchema.input({ target: 'draft-07' });
  expect(pattern).not.toMatch(/\(\?|\\/);
  const texts = ['1Y', '2M', '3W', '4D', 'T', '5H', '6M', '7', '.5', 'S'].reduce(
    (starts, part) => starts.flatMap((start) => [start, start + part]),
    ['P', '-P'],
  );
  expect(texts.filter((text) => new RegExp(pattern, 'u').test(text))).toEqual(
    texts.filter(isDurationString),
  );
});

test('a schema answers the same with no options as with empty ones', async () => {
  const schemas = [s.localDateSchema, s.instantSchema, s.yearMonthSchema, s.monthDaySchema];
  await fc.assert(
    fc.property(nearlyValid, (text) => {
      for (const schema of schemas) {
        expect(validate(schema, text)).toEqual(validate(schema, text, {}));
      }
    }),
    { numRuns: 1000 },
  );
});

test('isoForms says whether a timestamp is a date', () => {
  const read = (options) => validate(s.localDateSchema, '2024-02-29T23:00-05:00', options).value;
  expect(read()).toBe('2024-02-29');
  expect(read({ isoForms: undefined })).toBe('2024-02-29');
  expect(read({ isoForms: 'own' })).toBeUndefined();
  expect(read({ isoForms: 'own', timeZone: 'UTC' })).toBe('2024-03-01');
  expect(read({ isoForms: 'all' })).toBeUndefined();
});

test('a duration ignores the zone that is meant for the fields beside it', () => {
  expect(validate(s.durationSchema, 'pt1h', { timeZone: 'UTC' })).toEqual({ value: 'PT1H' });
});
