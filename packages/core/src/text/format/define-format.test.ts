import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { outcome, withCode } from '../../../test/outcomes.ts';
import { mutationsOf, withOneDigitChanged } from '../../../test/text/mutations.ts';
import { defineFormat } from '../index.ts';

describe('a format', () => {
  test.each([
    ['YYYYMMDD', '19990223', '1999-02-23'],
    ['YYYYMMDD', '00000229', '0000-02-29'],
    ['YYYYDDMM', '00990102', '0099-02-01'],
    ['DD/MM/YYYY', '03/04/2024', '2024-04-03'],
    ['M/D/YYYY', '3/4/2024', '2024-03-04'],
    ['YYYY年M月D日', '2024年12月1日', '2024-12-01'],
    ['YYYYMDD', '2024111', '2024-01-11'],
    ['YYYYMDD', '20241111', '2024-11-11'],
    ['H:mm', '0:05', '00:05:00'],
    ['Hmm', '930', '09:30:00'],
    ['HH[h]', '23h', '23:00:00'],
    ['h:mm A', '12:05 AM', '00:05:00'],
    ['h:mm A', '12:05 PM', '12:05:00'],
    ['A hh.mm', 'PM 01.05', '13:05:00'],
    ['HH:mm:ss,SSS', '23:59:59,007', '23:59:59.007'],
    ['YYYY-MM-DD HH:mm:ss', '2022-07-31 23:11:54', '2022-07-31T23:11:54'],
    ['YYYYMMDDTHHmmss[Z]', '20220731T231154Z', '2022-07-31T23:11:54'],
    ['YYYY-MM-DD HH:mm Z', '2022-07-31 23:11 -03:30', '2022-07-31T23:11:00-03:30'],
    ['YYYY-MM-DD HH:mm Z', '2022-07-31 23:11 +00:00', '2022-07-31T23:11:00Z'],
    ['MM/YYYY', '01/2024', '2024-01'],
    ['D.M.', '29.2.', '02-29'],
    ['D MMM YYYY', '7 Jun 2022', '2022-06-07'],
    ['dddd, MMMM Do YYYY', 'Wednesday, June 22nd 2022', '2022-06-22'],
    ['DoM', '11th11', '11-11'],
    ['MMMM YYYY [Q]Q', 'May 2022 Q2', '2022-05'],
    ['h:m:s a', '12:5:0 am', '00:05:00'],
    ['YYYY-MM-DD HH:mm:ss.SSSSSS', '2022-06-07 16:45:08.000250', '2022-06-07T16:45:08.000250'],
    ['HH:mm:ss.S', '16:45:08.5', '16:45:08.500'],
    ['DD/MMM/YYYY:HH:mm:ss ZZ', '07/Jun/2022:16:45:08 -0330', '2022-06-07T16:45:08-03:30'],
    ['GGGG-[W]WW ddd', '2021-W52 Sat', '2022-01-01'],
    ['GGGG-[W]W ddd HH', '-0001-W52 Sat 09', '0000-01-01T09:00:00'],
    ['YYYY-MM-DD [W]W', '2022-01-01 W52', '2022-01-01'],
    ['GGGG-[W]WW', '2026-W53', '2026-12-28'],
    ['YYYY-[W]WW', '2025-W01', '2024-12-30'],
    ['YYYY-[W]WW ddd', '2020-W53 Fri', '2021-01-01'],
    ['GGGG WW ddd YYYY', '2021 52 Sat 2022', '2022-01-01'],
    ['X', '1654620308', '2022-06-07T16:45:08.000Z'],
    ['x', '-1', '1969-12-31T23:59:59.999Z'],
    ['X.SSSSSS', '1654620308.000250', '2022-06-07T16:45:08.000250Z'],
    ['X ZZ', '1654620308 +0200', '2022-06-07T18:45:08+02:00'],
    ['[Day ]D[ of ]M[]', 'Day 5 of 11', '11-05'],
    ['[[]YYYY-MM] ^$.*+?(){}|\\\n😀', '[2024-01] ^$.*+?(){}|\\\n😀', '2024-01'],
  ])('%j has %j for %s', (pattern, text, standard) => {
    const { is, format, parse, literal } = defineFormat(pattern);
    expect(is(text)).toBe(true);
    expect(parse(text)).toBe(standard);
    expect(format(standard)).toBe(text);
    expect(literal(text)).toBe(text);
  });

  test.each([
    ['YYYYMMDD', '19990231', 'out-of-range'],
    ['YYYYMMDD', '19000229', 'out-of-range'],
    ['YYYYMMDD', '19991301', 'out-of-range'],
    ['YYYYMMDD', '19990100', 'out-of-range'],
    ['YYYYMMDD', '1999022', 'unreadable'],
    ['YYYYMMDD', '19990223\n', 'unreadable'],
    ['YYYYMMDD', ' 19990223', 'unreadable'],
    ['YYYYMMDD', '١٩٩٩٠٢٢٣', 'unreadable'],
    ['YYYYMMDD', '1'.repeat(257), 'too-long'],
    ['YYYYMMDD', 19990223, 'unsupported-input'],
    ['YYYYMMDD', ['19990223'], 'unsupported-input'],
    ['YYYYMMDD', null, 'unsupported-input'],
    ['DD.MM.YYYY', '01x02x2024', 'unreadable'],
    ['MM/YYYY', '00/2024', 'out-of-range'],
    ['D/M', '30/2', 'out-of-range'],
    ['H:mm', '24:00', 'out-of-range'],
    ['H:mm', '9:60', 'out-of-range'],
    ['H:mm', '09:30', 'unreadable'],
    ['HH:mm:ss', '23:59:60', 'out-of-range'],
    ['h:mm A', '0:30 AM', 'out-of-range'],
    ['h:mm A', '13:30 PM', 'out-of-range'],
    ['h:mm A', '1:30 pm', 'unreadable'],
    ['YYYYMMDDHHZ', '2024013110+24:00', 'out-of-range'],
    ['YYYYMMDDHHZ', '2024013110+0100', 'unreadable'],
    ['D MMM YYYY', '31 Jun 2022', 'out-of-range'],
    ['D MMM YYYY', '7 JUN 2022', 'unreadable'],
    ['ddd D MMM YYYY', 'Mon 7 Jun 2022', 'ambiguous'],
    ['Do MMM', '11st Jun', 'ambiguous'],
    ['YYYY-MM Q', '2022-06 3', 'ambiguous'],
    ['YYYY-MM-DD GGGG', '2022-01-01 2022', 'ambiguous'],
    ['GGGG WW ddd YYYY', '2021 52 Sat 2021', 'ambiguous'],
    ['GGGG WW ddd', '2021 53 Mon', 'out-of-range'],
    ['GGGG-[W]WW', '2025-W53', 'out-of-range'],
    ['GGGG-[W]WW', '2025-W00', 'out-of-range'],
    ['GGGG-[W]WW', '-0001-W52', 'out-of-range'],
    ['GGGG WW ddd', '9999 52 Sun', 'out-of-range'],
    ['X', '253402300800', 'out-of-range'],
    ['X', '-999999999999', 'out-of-range'],
    ['X', '1654620308000', 'unreadable'],
    ['X', '-0', 'unreadable'],
  ])('%s refuses %j as %s', (pattern, text, code) => {
    const { is, parse, literal } = defineFormat(pattern);
    expect(is(text)).toBe(false);
    expect(() => parse(text)).toThrow(withCode(code));
    expect(() => literal(text)).toThrow(withCode(code));
  });

  test.each(['Z', '-00:00'])('a zero offset is also read from %s', (zero) => {
    const { parse, literal } = defineFormat('YYYY-MM-DDTHH:mmZ');
    expect(parse(`2024-01-31T10:20${zero}`)).toBe('2024-01-31T10:20:00Z');
    expect(literal(`2024-01-31T10:20${zero}`)).toBe('2024-01-31T10:20+00:00');
  });

  test('its functions serve as callbacks', () => {
    const { is, format, parse } = defineFormat('D/M');
    expect(['1/2', '31/2', '3/4'].filter(is).map(parse).map(format)).toEqual(['1/2', '3/4']);
  });
});

describe('format', () => {
  const sql = defineFormat('YYYY-MM-DD HH:mm:ss');
  const stamp = defineFormat('YYYY-MM-DD HH:mm:ss Z');

  test.each(['UTC', 'America/New_York', 'Pacific/Kiritimati'])(
    'keeps the wall clock under %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      expect(sql.format('2024-03-10T02:30')).toBe('2024-03-10 02:30:00');
      expect(sql.format('2024-03-10')).toBe('2024-03-10 00:00:00');
      expect(sql.format('2024-12-31T23:59:59.999999999-08:00')).toBe('2024-12-31 23:59:59');
      expect(stamp.format('2024-07-01T09:00+09:00[Asia/Tokyo]')).toBe('2024-07-01 09:00:00 +09:00');
    },
  );

  test('treats zones as the conversions do', () => {
    vi.stubEnv('TZ', 'Asia/Kolkata');
    const timeZone = 'America/New_York';
    expect(sql.format('2024-01-01T00:00Z', { timeZone })).toBe('2023-12-31 19:00:00');
    expect(stamp.format('2024-01-01T00:00', { timeZone })).toBe('2024-01-01 00:00:00 -05:00');
    expect(stamp.format('2024-01-01T00:00')).toBe('2024-01-01 00:00:00 +05:30');
    expect(() => stamp.format('2024-03-10T02:30', { timeZone, disambiguation: 'reject' })).toThrow(
      withCode('skipped-time'),
    );
  });

  test('writes the week of any day whose Monday it can read', () => {
    const week = defineFormat('GGGG-[W]WW');
    expect(['2027-01-03', '2027-01-04T00:30+14:00'].map(week.format)).toEqual([
      '2026-W53',
      '2027-W01',
    ]);
    expect(() => week.format('0000-01-01')).toThrow(withCode('out-of-range'));
  });

  test('keeps the instant where an old offset has seconds', () => {
    const moved = stamp.format('1880-01-01T12:00Z', { timeZone: 'America/New_York' });
    expect(moved).toBe('1880-01-01 07:04:00 -04:56');
  });

  test.each([
    ['10:20', undefined, 'missing-part'],
    ['2024-01', undefined, 'missing-part'],
    ['2023-02-29', undefined, 'out-of-range'],
    ['9999-12-31T23:00Z', { timeZone: 'Asia/Tokyo' }, 'out-of-range'],
    ['2024-01-31', { timezone: 'UTC' }, 'unsupported-input'],
    [20240131, undefined, 'unsupported-input'],
  ])('refuses %j with %j as %s', (value, options, code) => {
    expect(() => sql.format(value, options)).toThrow(withCode(code));
  });
});

describe('a pattern', () => {
  test.each([
    ['DD/MM/YY', 'unsupported-input', 'century'],
    ['D MMMMM YYYY', 'unsupported-input', 'unknown token "MMMMM"'],
    ['yyyy-MM-dd', 'unsupported-input', 'unknown token "yyyy"'],
    ['Mo DD', 'unsupported-input', 'unknown token "o"'],
    ['YYYYMMDDHHZZZ', 'unsupported-input', 'unknown token "ZZZ"'],
    ['Hms', 'ambiguous', 'where H ends and m starts'],
    ['MDo', 'ambiguous', 'where M ends and Do starts'],
    ['MM MMM YYYY', 'ambiguous', 'both MM and MMM'],
    ['X HH', 'ambiguous', 'both X and HH'],
    ['x.SSS', 'ambiguous', 'both x and SSS'],
    ['X x', 'ambiguous', 'both X and x'],
    ['GGGG-[W]WW HH:mm', 'missing-part', 'no weekday'],
    ['gggg-ww', 'unsupported-input', 'use WW, W and GGGG'],
    ['YYYYMMDDHH z', 'unsupported-input', 'use Z or ZZ'],
    ['YY-WW', 'unsupported-input', 'century'],
    ['YYYY-[Q]Q', 'missing-part', 'no month'],
    ['ddd D MMM', 'missing-part', 'no year'],
    ['ddd HH:mm', 'missing-part', 'no month'],
    ['D MMMM'.padEnd(251), 'too-long', 'prints over 256'],
    ['HH [o’clock', 'unsupported-input', 'a [ with no ]'],
    [undefined, 'unsupported-input', 'is not a pattern'],
    ['YYYYMD', 'ambiguous', 'where M ends and D starts'],
    ['DYYYYM', 'ambiguous', 'where D ends and M starts'],
    ['M1D', 'ambiguous', 'where M ends and D starts'],
    ['M[]D', 'ambiguous', 'where M ends and D starts'],
    ['hh:mm', 'ambiguous', 'morning from evening'],
    ['YYYY-MM-DD HH:MM', 'ambiguous', 'both MM and MM'],
    ['HH h A', 'ambiguous', 'both HH and h'],
    ['', 'missing-part', 'no token'],
    ['[YYYY]', 'missing-part', 'no token'],
    ['YYYY', 'missing-part', 'no month'],
    ['YYYY-mm-DD', 'missing-part', 'no month'],
    ['MM', 'missing-part', 'no year'],
    ['MM-DD HH', 'missing-part', 'no year'],
    ['YYYY-MM HH', 'missing-part', 'no day'],
    ['YYYY-MM-DD Z', 'missing-part', 'no hours'],
    ['HH:mmZ', 'missing-part', 'no month'],
    ['mm:ss', 'missing-part', 'no hours'],
    ['HH:ss', 'missing-part', 'no minutes'],
    ['HH:mm.SSS', 'missing-part', 'no seconds'],
    ['HH:mm A', 'missing-part', 'no 12-hour clock'],
    ['HH'.padEnd(257), 'too-long', 'over 256'],
    ['H'.padEnd(256), 'too-long', 'prints over 256'],
  ])('%j is refused as %s', (pattern, code, words) => {
    expect(() => defineFormat(pattern)).toThrow(withCode(code));
    expect(() => defineFormat(pattern)).toThrow(words);
  });

  test('that is accepted, in any order and with any separators, reads back', async () => {
    const separator = fc.constantFrom('', '', '-', ':', '1', '0', '+', '[AM]', '[Z]');
    const tokens = fc
      .tuple(
        fc.constantFrom('M', 'MM', 'MMM', 'MMMM'),
        fc.constantFrom('D', 'DD', 'Do'),
        fc.constantFrom(['H'], ['HH'], ['h', 'A'], ['hh', 'a']),
        fc.constantFrom('m', 'mm'),
        fc.constantFrom('Z', 'ZZ'),
      )
      .map((varied) => ['YYYY', 'ss', 'SSS', ...varied.flat()])
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
    const instants = fc.integer({ min: -62_167_000_000_000, max: 253_402_000_000_000 });
    const zones = fc.constantFrom('UTC', '+05:45', '-11:00');
    await fc.assert(
      fc.property(
        tokens,
        fc.array(separator, { minLength: 9 }),
        instants,
        zones,
        (names, separators, epochMilliseconds, zone) => {
          const pattern = names.map((name, index) => name + separators[index]).join('');
          const outline = names.map((name, index) => `<${name}>${separators[index]}`).join('');
          fc.pre(!/<[MDHhm]>(?:\d|<(?:YYYY|SSS|([MDHhms])\1)>)*<(?:[MDHhm]|Do)>/.test(outline));
          const { format, parse } = defineFormat(pattern);
          const expected =
            Temporal.Instant.fromEpochMilliseconds(epochMilliseconds).toZonedDateTimeISO(zone);
          const back = parse(format(expected.toString()));
          expect(Temporal.Instant.from(back).epochMilliseconds).toBe(epochMilliseconds);
          expect(
            Temporal.PlainDateTime.from(back.replace('Z', '')).equals(expected.toPlainDateTime()),
          ).toBe(true);
        },
      ),
    );
  });
});

describe.each([
  ['DD/MM/YYYY', '29/02/2024'],
  ['YYYYMDD h:m:s a', '2024111 12:5:9 pm'],
  ['dddd, MMMM Do YYYY [Q]Q', 'Wednesday, June 22nd 2022 Q2'],
  ['GGGG-[W]WW ddd HH:mm:ss.SSSSSSSSS ZZ', '2020-W53 Fri 23:59:59.000000001 -0330'],
  ['X.SSS Z', '-1654620308.500 +02:00'],
  ['x', '253402300799999'],
])('mutated text in %s', (pattern, real) => {
  const { is, parse, format, literal } = defineFormat(pattern);
  const texts = mutationsOf([real]);

  test('is refused with a DateStringError, or is written back', async () => {
    await fc.assert(
      fc.property(texts, (text) => {
        const value = outcome(() => parse(text));
        expect(is(text)).toBe(!value.startsWith('error:'));
        if (is(text)) expect(format(value)).toBe(/Z|-00:?00$/.test(text) ? literal(text) : text);
      }),
    );
  });

  test('has no digit that is ignored', async () => {
    await fc.assert(
      fc.property(withOneDigitChanged(texts), ([text, changed]) => {
        if (is(text)) expect(outcome(() => parse(changed))).not.toBe(parse(text));
      }),
    );
  });
});

test('a mutated pattern is refused with a DateStringError, or reads what it writes', async () => {
  const patterns = mutationsOf([
    'ddd, Do MMM YYYY h:m:s.SS a ZZ',
    'GGGG[W]Wddd',
    'DMMYYYYHHm',
    'XZ',
  ]);
  const instants = fc.integer({ min: -62_167_000_000_000, max: 253_402_000_000_000 });
  await fc.assert(
    fc.property(patterns, instants, (pattern, epochMilliseconds) => {
      const defined = outcome(() => defineFormat(pattern));
      if (typeof defined === 'string') return;
      const text = defined.format(new Date(epochMilliseconds).toISOString());
      expect(defined.format(defined.parse(text))).toBe(text);
    }),
  );
});
