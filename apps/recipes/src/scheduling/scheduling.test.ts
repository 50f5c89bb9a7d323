import { describe, expect, test } from 'vitest';
import { dueDate, fiscalQuarter, prorate } from './billing.ts';
import { countEvents, monthGrid } from './charts.ts';
import { freeSlots } from './free-slots.ts';

describe('free slots', () => {
  const clinic = {
    timeZone: 'America/New_York',
    hours: [
      { weekday: 6, start: '23:00', end: '04:00' },
      { weekday: 1, start: '09:00', end: '12:00' },
    ],
    holidays: [],
    bookings: [],
    buffer: { minutes: 10 },
  };

  /** The UTC time of each slot's start, by the viewer's day. */
  function startsOf(changes, start, end, viewerZone = 'UTC') {
    const days = freeSlots({ ...clinic, ...changes }, { start, end }, viewerZone);
    for (const slot of [...days.values()].flat()) {
      expect(Date.parse(slot.end) - Date.parse(slot.start)).toBe(30 * 60_000);
    }
    return Object.fromEntries(
      [...days].map(([day, slots]) => [day, slots.map((one) => one.start.slice(11, 16)).join(' ')]),
    );
  }

  test('a night is an hour short in spring, and an hour long in autumn', () => {
    expect(startsOf({}, '2024-03-09T00:00:00.000Z', '2024-03-11T00:00:00.000Z')).toEqual({
      '2024-03-10': '04:00 04:30 05:00 05:30 06:00 06:30 07:00 07:30',
    });
    expect(startsOf({}, '2024-11-02T00:00:00.000Z', '2024-11-04T00:00:00.000Z')).toEqual({
      '2024-11-03': '03:00 03:30 04:00 04:30 05:00 05:30 06:00 06:30 07:00 07:30 08:00 08:30',
    });
  });

  test('a shift that the clocks skip has no slots', () => {
    const hours = [{ weekday: 7, start: '02:30', end: '03:00' }];
    expect(startsOf({ hours }, '2024-03-10T00:00:00.000Z', '2024-03-18T00:00:00.000Z')).toEqual({
      '2024-03-17': '06:30',
    });
  });

  test('a search that starts during the night keeps the rest of it, on the half hour', () => {
    expect(startsOf({}, '2024-05-19T06:47:13.000Z', '2024-05-20T00:00:00.000Z')).toEqual({
      '2024-05-19': '07:00 07:30',
    });
  });

  test('a booking takes its buffers with it', () => {
    const bookings = [
      { id: 1, start: '2024-05-20T14:00:00.000Z', end: '2024-05-20T14:30:00.000Z' },
    ];
    expect(startsOf({ bookings }, '2024-05-20T00:00:00.000Z', '2024-05-21T00:00:00.000Z')).toEqual({
      '2024-05-20': '13:00 15:00 15:30',
    });
  });

  test('a holiday closes its day, and ends the night before it at midnight', () => {
    const holidays = ['2024-05-19', '2024-05-20'];
    expect(startsOf({ holidays }, '2024-05-18T00:00:00.000Z', '2024-05-22T00:00:00.000Z')).toEqual({
      '2024-05-19': '03:00 03:30',
    });
  });

  test("slots are grouped by the viewer's day", () => {
    const monday = ['2024-05-20T00:00:00.000Z', '2024-05-21T00:00:00.000Z'];
    expect(startsOf({}, ...monday, 'Asia/Tokyo')).toEqual({
      '2024-05-20': '13:00 13:30 14:00 14:30',
      '2024-05-21': '15:00 15:30',
    });
  });
});

describe('billing', () => {
  test.each([
    ['2027-02-27', '2027-01-31', '2027-02-28', 111],
    ['2027-02-28', '2027-02-28', '2027-03-31', 3100],
    ['2027-03-30', '2027-02-28', '2027-03-31', 100],
    ['2028-02-28', '2028-01-31', '2028-02-29', 107],
  ])('on %s, the period is from %s to %s, with %i cents left', (day, start, end, cents) => {
    expect(prorate('2027-01-31', day, 3100)).toEqual({ start, end, cents });
  });

  test.each([
    ['2024-03-31', 2023, 4, '2024-01-01', '2024-04-01'],
    ['2024-04-01', 2024, 1, '2024-04-01', '2024-07-01'],
    ['1998-11-15', 1998, 3, '1998-10-01', '1999-01-01'],
  ])('%s is in the fiscal year %i, quarter %i', (day, year, quarter, start, end) => {
    expect(fiscalQuarter(day)).toEqual({ year, quarter, start, end });
  });

  test('a due date moves past a weekend and a holiday', () => {
    expect(dueDate('2024-07-31', ['2024-09-02'])).toBe('2024-08-30');
    expect(dueDate('2024-08-01', ['2024-09-02'])).toBe('2024-09-03');
  });
});

describe('charts', () => {
  // Santiago's 6 September started at 01:00.
  const timeZone = 'America/Santiago';
  const shown = { start: '2026-09-05T04:00:00.000Z', end: '2026-09-09T03:00:00.000Z' };
  const events = [
    '2026-09-06T03:59:00.000Z',
    '2026-09-06T04:00:00.000Z',
    '2026-09-08T03:30:00.000Z',
  ];

  test('each day has one bucket, even one with no events', () => {
    expect(countEvents(events, shown, 'day', { locale: 'es-CL', timeZone })).toEqual([
      { date: '2026-09-05', count: 1 },
      { date: '2026-09-06', count: 1 },
      { date: '2026-09-07', count: 0 },
      { date: '2026-09-08', count: 1 },
    ]);
  });

  test("weeks are the locale's", () => {
    expect(countEvents(events, shown, 'week', { locale: 'es-CL', timeZone })).toEqual([
      { date: '2026-08-31', count: 2 },
      { date: '2026-09-07', count: 1 },
    ]);
    expect(countEvents(events, shown, 'week', { locale: 'en-US', timeZone })).toEqual([
      { date: '2026-08-30', count: 1 },
      { date: '2026-09-06', count: 2 },
    ]);
  });

  test.each([
    ['2024-09-15', 'en-US', 'September 2024', 'Sun', 5, '2024-09-01', '2024-10-05'],
    ['2024-09-15', 'fr-FR', 'septembre 2024', 'lun.', 6, '2024-08-26', '2024-10-06'],
    ['2021-02-28', 'en-GB', 'February 2021', 'Mon', 4, '2021-02-01', '2021-02-28'],
  ])('the grid of %s in %s', (date, locale, ...expected) => {
    const { title, headings, rows } = monthGrid(date, locale);
    expect([title, headings[0], rows.length, rows[0][0], rows.at(-1)[6]]).toEqual(expected);
  });
});
