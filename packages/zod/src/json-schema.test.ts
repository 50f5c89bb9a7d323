import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as zd from './index.ts';

// The oldest zod writes a schema's `id` as a keyword, which Ajv would refuse.
const ajv = addFormats(new Ajv2020({ strictSchema: false })).removeKeyword('id');
const validatorOf = (schema, io) => ajv.compile(z.toJSONSchema(schema, { io }));

test.each([
  [zd.localDate, 'date', '2024-02-29', '2023-02-29'],
  [zd.localTime, undefined, '13:57', '24:00'],
  [zd.localDateTime, undefined, '2024-02-29T13:57', '2024-02-29T13:57:00Z'],
  [zd.offsetDateTime, 'date-time', '2024-02-29T13:57:00.5+13:00', '2016-12-31T23:59:60Z'],
  [zd.instant, 'date-time', '2024-02-29T13:57:00+13:00', '2024-02-29T13:57:00'],
  [zd.zonedDateTime, undefined, '2024-02-29T13:57+09:00[Asia/Tokyo]', '2024-02-29T13:57:00Z'],
  [zd.yearMonth, undefined, '2024-02', '2024-13'],
  [zd.monthDay, undefined, '02-29', '02-30'],
  [zd.duration, undefined, '-PT0.5S', 'P'],
])('%o has the format %s, and a validator agrees with it', (make, format, good, bad) => {
  const schema = make();
  for (const [io, text] of [
    ['input', good],
    ['output', schema.parse(good)],
  ]) {
    const json = z.toJSONSchema(schema, { io });
    expect([json.type, json.format]).toEqual(['string', format]);
    expect([text, bad].map((one) => validatorOf(schema, io)(one))).toEqual([true, false]);
  }
});

test('the output is only the printed form', () => {
  expect(validatorOf(zd.instant(), 'output')('2024-02-29T13:57:00+13:00')).toBe(false);
  expect(validatorOf(zd.localTime(), 'output')('13:57')).toBe(false);
});

test('a timeZone widens the input alone', () => {
  const schema = zd.instant({ timeZone: 'UTC' });
  const texts = ['2024-02-29T13:57', '2024-02-29T13:57:00.000Z', '2024-02-29'];
  expect(texts.map((text) => validatorOf(schema, 'input')(text))).toEqual([true, true, false]);
  expect(texts.map((text) => validatorOf(schema, 'output')(text))).toEqual([false, true, false]);
});

test.each([
  ['plain', zd.localDate()],
  ['named', zd.localDate().meta({ id: 'Day' })],
])('a %s blankable field may be blank in the input, and missing in both', (_, day) => {
  const form = z.object({ due: zd.blankable(day) });
  const rows = [{}, { due: '2024-02-29' }, { due: '' }, { due: '2023-02-29' }];
  expect(rows.map((row) => validatorOf(form, 'input')(row))).toEqual([true, true, true, false]);
  expect(rows.map((row) => validatorOf(form, 'output')(row))).toEqual([true, true, false, false]);
});

test.each(['draft-2020-12', 'draft-7', 'openapi-3.0'])(
  'it survives zod’s methods in %s',
  (target) => {
    const day = zd.localDate();
    const row = z.object({ a: day, b: day.refine(() => true).describe('Due'), c: day.optional() });
    const date = { type: 'string', format: 'date', pattern: expect.any(String) };
    for (const io of ['input', 'output']) {
      const { properties, required } = z.toJSONSchema(row, { target, io });
      expect(properties).toEqual({ a: date, b: { ...date, description: 'Due' }, c: date });
      expect(required).toEqual(['a', 'b']);
    }
  },
);

test('it survives a registry of the caller’s own', () => {
  expect(z.toJSONSchema(zd.localDate(), { metadata: z.registry() }).format).toBe('date');
});

test.each(['draft-2020-12', 'draft-7', 'openapi-3.0'])('a blankable null holds in %s', (target) => {
  const schema = zd.blankable(zd.localDate().nullable());
  const { $schema, ...json } = z.toJSONSchema(schema, { target, io: 'input' });
  expect(JSON.stringify(json)).not.toMatch(/nullable|"null"/);
  const validate = ajv.compile(json);
  expect([null, '', '2024-02-29', 'soon'].map((one) => validate(one))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test("a prefault is the input's default", () => {
  const schema = zd.localDate().prefault('2024-02-29');
  expect(z.toJSONSchema(schema, { io: 'input' }).default).toBe('2024-02-29');
  expect(schema.parse(undefined)).toBe('2024-02-29');
});

test('either side can be given metadata', () => {
  expect(z.toJSONSchema(zd.localDate().out.meta({ title: 'Due' })).title).toBe('Due');
});
