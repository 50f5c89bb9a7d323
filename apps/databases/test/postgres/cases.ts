/** From a day behind UTC to a day ahead; the last three had offsets with seconds. */
export const ZONES = [
  'UTC',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Pacific/Auckland',
];

const range = (start, end, bounds) => ({ start, end, bounds });

/** A type, a literal in SQL, and the value that the literal is read as and written from. */
export const VALUES = [
  ['date', '2021-01-22', '2021-01-22'],
  ['date', '0021-01-02', '0021-01-02'],
  ['date', '0001-02-29 BC', '0000-02-29'],
  ['date', '9999-12-31', '9999-12-31'],
  ['time', '13:57', '13:57:00'],
  ['time', '13:57:00.5', '13:57:00.500'],
  ['time', '23:59:59.999999', '23:59:59.999999'],
  // Auckland's clocks skipped this time.
  ['timestamp', '2021-09-26 02:30:00.1234', '2021-09-26T02:30:00.123400'],
  ['timestamp', '0001-12-31 23:59:59 BC', '0000-12-31T23:59:59'],
  ['timestamptz', '2021-01-22 13:57:00.999999+13', '2021-01-22T00:57:00.999999Z'],
  ['timestamptz', '2024-03-10 07:30:00.12+00', '2024-03-10T07:30:00.120Z'],
  ['timestamptz', '1850-01-01 00:00+00', '1850-01-01T00:00:00Z'],
  ['timestamptz', '0001-01-01 00:00+00', '0001-01-01T00:00:00Z'],
  ['timestamptz', '0001-01-01 00:00+00 BC', '0000-01-01T00:00:00Z'],
  ['timestamptz', '9999-12-31 23:59:59.999999+00', '9999-12-31T23:59:59.999999Z'],
  ['interval', '0', 'PT0S'],
  ['interval', '1 year 2 mons 3 days 04:05:06.000007', 'P1Y2M3DT4H5M6.000007S'],
  ['interval', '1 year 2 mons 3 days 04:05:06.5 ago', '-P1Y2M3DT4H5M6.5S'],
  ['interval', '-1 day', '-P1D'],
  ['interval', '-1 mon', '-P1M'],
  ['interval', '-0.000001 sec', '-PT0.000001S'],
  ['interval', '-3 hours -5 mins', '-PT3H5M'],
  ['interval', '1000 hours', 'PT1000H'],
  ['daterange', '[2024-05-01,2024-05-31]', range('2024-05-01', '2024-06-01', '[)')],
  ['daterange', '[2024-05-01,)', range('2024-05-01', null, '[)')],
  ['daterange', '(,)', range(null, null, '()')],
  ['daterange', '[0001-01-01 BC,9999-12-31]', range('0000-01-01', '9999-12-31', '[]')],
  ['daterange', 'empty', 'empty'],
  ['tsrange', '(,2024-05-01 09:00]', range(null, '2024-05-01T09:00:00', '(]')],
  [
    'tstzrange',
    '(2024-05-01 09:00+09,2024-05-01 12:00:00.000001+00]',
    range('2024-05-01T00:00:00Z', '2024-05-01T12:00:00.000001Z', '(]'),
  ],
];

const TOKYO = '2021-01-22T03:57:00+09:00[Asia/Tokyo]';

/** A type, a parameter, and what is read back where that differs. */
export const PARAMETERS = [
  ['time', '23:59:59.999999999', '23:59:59.999999'],
  ['timestamp', '2021-12-31T23:59:59.9999999', '2021-12-31T23:59:59.999999'],
  ['timestamptz', '9999-12-31T23:59:59.999999999Z', '9999-12-31T23:59:59.999999Z'],
  ['timestamptz', '2021-01-22T13:57+13:00', '2021-01-22T00:57:00Z'],
  ['timestamptz', '2021-01-22T00:00:00-23:59', '2021-01-22T23:59:00Z'],
  ['timestamptz', TOKYO, '2021-01-21T18:57:00Z'],
  ['timestamptz', '1850-01-01T00:00:00+11:39[Pacific/Auckland]', '1849-12-31T12:20:56Z'],
  ['timestamptz', new Date(0), '1970-01-01T00:00:00Z'],
  ['timestamptz', 'epoch', '1970-01-01T00:00:00Z'],
  ['timestamp', TOKYO, '2021-01-22T03:57:00'],
  ['date', TOKYO, '2021-01-22'],
  ['interval', '-PT0.9999999S', '-PT0.999999S'],
  ['interval', 'P14M1W1DT90M', 'P1Y2M8DT1H30M'],
  ['interval', '-P1W', '-P7D'],
  ['interval', '-PT9000000000000.000001S', '-PT2500000000H0.000001S'],
  ['interval', '2 hours', 'PT2H'],
  ['daterange', { start: '2024-05-01', end: '2024-05-01' }, 'empty'],
  ['daterange', '[2024-05-01,infinity]', range('2024-05-01', null, '[)')],
  ['tstzrange', { start: TOKYO, end: null }, range('2021-01-21T18:57:00Z', null, '[)')],
  ['text', '-P1D', '-P1D'],
  ['text', TOKYO, TOKYO],
  ['jsonb', { start: '0000-01-01', end: null }, { start: '0000-01-01', end: null }],
];

/** What no string holds, and what the message says of it. */
export const OUT_OF_RANGE = [
  ["date 'infinity'", "nullif(column, 'infinity')"],
  ["timestamp '-infinity'", "nullif(column, '-infinity')"],
  ["array[timestamptz 'infinity']", 'nullif'],
  ["date '0044-03-15 BC'", 'outside the years 0000 to 9999'],
  ["date '5874897-12-31'", 'outside the years'],
  ["timestamp '10000-01-01'", 'outside the years'],
  ["timestamptz '10000-01-01 00:00+00'", 'outside the years'],
  ["timestamptz '0002-12-31 23:59:59.999999+00 BC'", 'outside the years'],
  ["daterange '[2024-01-01,10000-01-02)'", 'outside the years'],
  ["daterange '[infinity,)'", "infinity: 'keep'"],
  ["tsrange '(,-infinity]'", 'holds no finite time'],
  ["array[tstzrange '[infinity,infinity]']", 'holds no finite time'],
  ["time '24:00'", 'past the last time of a day'],
  ["interval '1 mon -1 day'", 'justify_interval'],
  ["interval '-1 day +02:00'", 'justify_interval'],
  ["interval '1 day -00:00:00.5'", 'justify_interval'],
];
