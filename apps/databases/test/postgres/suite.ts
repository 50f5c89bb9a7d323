import * as fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { OUT_OF_RANGE, PARAMETERS, VALUES, ZONES } from './cases.ts';

const RUNS = { numRuns: 10 };

/** What holds for every driver. `query` gives the rows of a statement, always on one connection. */
export function describeDriver(query) {
  const select = async (expression, ...parameters) =>
    (await query(`select ${expression} as value`, parameters))[0].value;
  const set = (name, value) => select('set_config($1, $2, false)', name, value);

  beforeEach(() => query('reset all', []).then(() => {}));

  describe.each(ZONES)('with the connection in %s', (zone) => {
    test.each(['postgres', 'iso_8601'])('reads and writes, with %s intervals', async (style) => {
      vi.stubEnv('TZ', ZONES.at(ZONES.indexOf(zone) - 1));
      await set('timezone', zone);
      await set('intervalstyle', style);
      const literals = VALUES.map(([type, literal]) => `'${literal}'::${type}`);
      const values = VALUES.map(([, , value]) => value);
      const row = async (columns, parameters) => {
        const list = columns.map((column, index) => `${column} as c${index}`);
        return Object.values((await query(`select ${list}`, parameters))[0]);
      };

      expect(await row(literals, [])).toEqual(values);
      const equalities = VALUES.map(([type], at) => `$${at + 1}::${type} = ${literals[at]}`);
      expect(await row(equalities, values)).toEqual(values.map(() => true));

      const nested = values.map((value) => [
        [value, null],
        [null, value],
      ]);
      const arrays = VALUES.map(([type], at) => `$${at + 1}::${type}[]`);
      expect(await row(arrays, nested)).toEqual(nested);
    });

    test('rejects what no string holds, and the connection lives on', async () => {
      await set('timezone', zone);
      await set('intervalstyle', zone === 'UTC' ? 'iso_8601' : 'postgres');
      for (const [expression, words] of OUT_OF_RANGE) {
        await expect(select(expression), expression).rejects.toMatchObject({
          name: 'DateStringError',
          code: 'out-of-range',
          message: expect.stringContaining(words),
        });
      }
      expect(await select("nullif(date 'infinity', 'infinity')")).toBeNull();
    });
  });

  test.each(PARAMETERS)('writes a %s from %j', async (type, parameter, expected) => {
    await set('timezone', 'America/St_Johns');
    expect(await select(`$1::${type}`, parameter)).toEqual(expected);
  });

  test('reads empty arrays, and those with stated bounds', async () => {
    expect(await select('$1::date[]', [])).toEqual([]);
    expect(await select("'[0:1]={2021-01-22,NULL}'::date[]")).toEqual(['2021-01-22', null]);
  });

  test('leaves other types to the driver', async () => {
    expect(await select('array[1, 2]')).toEqual([1, 2]);
    expect(await select('$1::date', null)).toBeNull();
  });

  test('keeps text within its end of a range', async () => {
    const range = { start: '2024-01-01","2025-01-01', end: null };
    await expect(select('$1::daterange', range)).rejects.toThrow(/type date/);
  });

  test('refuses a range whose bounds are misnamed', async () => {
    const range = { start: '2024-01-01', end: '2024-01-02', bound: '[]' };
    await expect(select('$1::daterange', range)).rejects.toMatchObject({
      code: 'unsupported-input',
    });
  });

  test('refuses a zoned parameter whose offset is wrong, and the connection lives on', async () => {
    await expect(
      select('$1::timestamptz', '2021-01-22T13:57+08:00[Asia/Tokyo]'),
    ).rejects.toMatchObject({ code: 'offset-mismatch' });
    expect(await select('$1::interval', '-P1D')).toBe('-P1D');
  });

  test.each(['SQL, DMY', 'SQL, MDY', 'German', 'Postgres, DMY', 'Postgres, MDY'])(
    'writes rightly, and refuses to read, in the DateStyle %s',
    async (style) => {
      await set('datestyle', style);
      expect(await select("to_char($1::date, 'YYYY MM DD')", '0003-01-02')).toBe('0003 01 02');
      const values = ['date', 'timestamp', 'timestamptz'].map((type) => `${type} '2003-01-02'`);
      for (const value of [...values, `array[${values[2]}]`, "daterange '[2003-01-02,)'"]) {
        await expect(select(value)).rejects.toMatchObject({
          code: 'unreadable',
          message: expect.stringContaining('DateStyle'),
        });
      }
    },
  );

  test.each(['sql_standard', 'postgres_verbose'])(
    'reads and writes in the IntervalStyle %s',
    async (style) => {
      await set('intervalstyle', style);
      for (const [, , value] of VALUES.filter(([type]) => type === 'interval')) {
        expect(await select('$1::interval', value)).toBe(value);
      }
      for (const [mixed] of OUT_OF_RANGE.filter(([text]) => text.startsWith('interval'))) {
        await expect(select(mixed)).rejects.toMatchObject({ code: 'out-of-range' });
      }
    },
  );

  test('gives back any moment, as Temporal cuts it to microseconds', async () => {
    const nanoseconds = fc.bigInt(-62_167_219_200n * 10n ** 9n, 253_402_300_800n * 10n ** 9n - 1n);
    const moments = fc.array(
      nanoseconds.map((count) => new Temporal.Instant(count)),
      { minLength: 50 },
    );
    const property = fc.asyncProperty(fc.constantFrom(...ZONES), moments, async (zone, sent) => {
      await set('timezone', zone);
      const read = await select('$1::timestamptz[]', sent.map(String));
      const cut = (moment) =>
        Temporal.Instant.from(moment).toString({ smallestUnit: 'microsecond' });
      expect(read.map(cut)).toEqual(sent.map(cut));
    });
    await fc.assert(property, RUNS);
  });

  test('gives back any duration, as Temporal balances its time', async () => {
    const time = fc.record({ seconds: fc.nat().map((n) => n * 4000), microseconds: fc.nat() });
    const duration = fc.tuple(fc.nat(99), fc.nat(11), fc.nat(999), time, fc.boolean());
    const property = fc.asyncProperty(fc.array(duration, { minLength: 50 }), async (list) => {
      const print = (balance) =>
        list.map(([years, months, days, time, isNegative]) => {
          const whole = balance(Temporal.Duration.from(time)).with({ years, months, days });
          return String(isNegative ? whole.negated() : whole);
        });
      expect(
        await select(
          '$1::interval[]',
          print((time) => time),
        ),
      ).toEqual(print((time) => time.round({ largestUnit: 'hours' })));
    });
    await fc.assert(property, RUNS);
  });
}
