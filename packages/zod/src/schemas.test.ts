import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as zd from './index.ts';

const CASES = [
  [zd.localDate, '2024-02-29', '2024-02-29', ['2023-02-29', '20240229', '2024-02-29T00:00:00Z']],
  [zd.localTime, '13:57', '13:57:00', ['24:00', '13:57:60', '13:57Z', '2024-02-29']],
  [
    zd.localDateTime,
    '2024-02-29T13:57:00.5',
    '2024-02-29T13:57:00.500',
    ['2024-02-29', '2024-02-29T13:57Z'],
  ],
  [
    zd.offsetDateTime,
    '2024-02-29T13:57-00:00',
    '2024-02-29T13:57:00Z',
    ['2024-02-29T13:57', '2024-02-29T13:57+1300'],
  ],
  [
    zd.instant,
    '2024-03-01T00:57:00.1239+13:00',
    '2024-02-29T11:57:00.123Z',
    ['2024-02-29T13:57', '9999-12-31T23:59-05:00'],
  ],
  [
    zd.zonedDateTime,
    '2024-02-29T04:57Z[Asia/Tokyo]',
    '2024-02-29T13:57:00+09:00[Asia/Tokyo]',
    ['2024-02-29T13:57Z', '2024-02-29T13:57+08:00[Asia/Tokyo]', '2024-02-29T13:57Z[Mars/Olympus]'],
  ],
  [zd.yearMonth, '2024-02', '2024-02', ['2024-13', '2024-02-29']],
  [zd.monthDay, '02-29', '02-29', ['02-30', '2024-02-29']],
  [zd.duration, '-P0DT90M', '-PT90M', ['P', 'pt1h', 'P4294967296Y']],
];

describe.each(CASES)('%o', (make, text, canonical, badTexts) => {
  const schema = make();
  const bad = [...badTexts, '', ` ${text}`, '9'.repeat(1e6), 0, null, undefined, new Date(0)];

  test('gives the canonical spelling, compiled or not', () => {
    expect(schema).toBeInstanceOf(z.ZodType);
    expect(schema.parse(text)).toBe(canonical);
    expect(schema.parse(canonical)).toBe(canonical);
    // Only the later versions of zod compile.
    expect((z.compile?.(schema, { strict: true }) ?? schema).parse(text)).toBe(canonical);
  });

  test('refuses anything else with one issue, in both directions', () => {
    for (const input of bad) {
      expect(schema.safeParse(input).error.issues).toHaveLength(1);
      expect(z.safeEncode(schema, input).error.issues).toHaveLength(1);
    }
  });

  test('checks on its output side too', () => {
    // Only the later versions of zod have `z.output`.
    const row = z.output?.(z.object({ at: schema })) ?? z.object({ at: schema.out });
    expect(row.parse({ at: canonical })).toEqual({ at: canonical });
    for (const at of bad) {
      expect(schema.out.safeParse(at).error.issues).toHaveLength(1);
      expect(row.safeParse({ at }).success).toBe(false);
    }
  });

  test('can be part of a template literal', () => {
    const key = z.templateLiteral(['at ', schema, '.']);
    expect(key.parse(`at ${canonical}.`)).toBe(`at ${canonical}.`);
    expect(key.safeParse(`at ${badTexts[0]}.`).success).toBe(false);
  });

  test('encodes', () => {
    expect(z.encode(z.object({ at: schema }), { at: canonical })).toEqual({ at: canonical });
  });

  test('can be optional, nullable or defaulted', () => {
    const row = z.object({
      a: schema.optional(),
      b: schema.nullable(),
      c: schema.default(canonical),
    });
    expect(row.parse({ b: null })).toStrictEqual({ b: null, c: canonical });
    expect(row.parse({ a: text, b: text, c: text })).toEqual({
      a: canonical,
      b: canonical,
      c: canonical,
    });
  });

  test('shows a refinement only good values, on the field or its object', async () => {
    const onField = vi.fn(() => true);
    const onObject = vi.fn(() => true);
    const row = z.object({ at: schema.refine(onField) }).refine(onObject);
    for (const at of bad) {
      expect(row.safeParse({ at }).success).toBe(false);
      expect((await row.safeParseAsync({ at })).success).toBe(false);
      expect(z.safeEncode(row, { at }).success).toBe(false);
    }
    row.parse({ at: text });
    expect(onField.mock.calls).toEqual([[canonical]]);
    expect(onObject.mock.calls).toEqual([[{ at: canonical }]]);
  });

  test('never throws on what it is given', async () => {
    const nearby = fc.tuple(fc.nat(text.length), fc.string({ maxLength: 2 }), fc.nat(2));
    await fc.assert(
      fc.property(nearby, ([at, inserted, cut]) => {
        const { data } = schema.safeParse(text.slice(0, at) + inserted + text.slice(at + cut));
        return data === undefined || schema.parse(data) === data;
      }),
      { numRuns: 200 },
    );
  });
});

test('a bad date hides no other field’s issue, nor a refinement that asks to run', () => {
  const form = z
    .object({ name: z.string().min(1), due: zd.localDate() })
    .refine(() => false, { path: ['always'], when: () => true });
  const { issues } = form.safeParse({ name: '', due: '2023-02-29' }).error;
  expect(issues.map(({ path }) => path)).toEqual([['name'], ['due'], ['always']]);
});

test('a schema can be a record’s key, a union’s member or a pipe’s end', () => {
  expect(z.record(zd.localTime(), z.number()).parse({ '09:00:00': 1 })).toEqual({ '09:00:00': 1 });
  expect(z.union([zd.localDate(), zd.localTime()]).parse('09:00')).toBe('09:00:00');
  expect(z.string().trim().pipe(zd.localDate()).parse(' 2024-02-29 ')).toBe('2024-02-29');
});
