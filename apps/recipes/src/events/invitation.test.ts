import ICAL from 'ical.js';
import { beforeEach, expect, test, vi } from 'vitest';
import { readTime, writeInvitation } from './invitation.ts';

beforeEach(() => void vi.stubEnv('TZ', 'Pacific/Auckland'));

/** A zone under its Windows name, as Outlook defines it in the file. */
const ROMANCE = `BEGIN:VTIMEZONE TZID:Romance
  BEGIN:STANDARD DTSTART:16011028T030000 RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
  TZOFFSETFROM:+0200 TZOFFSETTO:+0100 END:STANDARD
  BEGIN:DAYLIGHT DTSTART:16010325T020000 RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
  TZOFFSETFROM:+0100 TZOFFSETTO:+0200 END:DAYLIGHT END:VTIMEZONE`;

const fileWith = (line) =>
  `BEGIN:VCALENDAR ${ROMANCE} BEGIN:VEVENT ${line} END:VEVENT END:VCALENDAR`.replace(
    /\s+/g,
    '\r\n',
  );

test('an invitation is written in UTC, and read back', () => {
  const [start, end] = ['2024-07-01T08:00:00.000Z', '2024-07-01T09:30:00.000Z'];
  const ics = writeInvitation('1@example.com', 'Lunch, then\nDTEND:a walk', start, end);
  expect(ics.split('\r\n')).toEqual(
    expect.arrayContaining([
      'SUMMARY:Lunch\\, then\\nDTEND:a walk',
      expect.stringMatching(/^DTSTAMP:\d{8}T\d{6}Z$/),
      'DTSTART:20240701T080000Z',
      'DTEND:20240701T093000Z',
    ]),
  );
  expect([readTime(ics, 'dtstart'), readTime(ics, 'dtend')]).toEqual([start, end]);
});

test.each([
  ['DTSTART;TZID=Romance:20240701T100000', '2024-07-01T08:00:00.000Z'],
  ['DTSTART;TZID=Romance:20240101T100000', '2024-01-01T09:00:00.000Z'],
  ['DTSTART;TZID=Asia/Tokyo:20240701T100000', '2024-07-01T01:00:00.000Z'],
  ['DTSTART;VALUE=DATE:20240701', '2024-07-01'],
  ['DTSTART:20240701T100000', '2024-07-01T10:00:00'],
  ['DURATION:PT1H', undefined],
])('%s is %s', (line, value) => {
  expect(readTime(fileWith(line), 'dtstart')).toBe(value);
});

test.each([
  ['DTSTART;TZID=Nowhere:20240701T100000', 'unknown-time-zone'],
  ['DTSTART;VALUE=DATE:20230230', 'out-of-range'],
  ['DTSTART:20230230T100000Z', 'out-of-range'],
])('%s is refused', (line, code) => {
  expect(() => readTime(fileWith(line), 'dtstart')).toThrow(expect.objectContaining({ code }));
});

test("ical.js alone reads an undefined zone as the system's", () => {
  const calendar = ICAL.Component.fromString(fileWith('DTSTART;TZID=Asia/Tokyo:20240701T100000'));
  const { startDate } = new ICAL.Event(calendar.getFirstSubcomponent('vevent'));
  expect(startDate.toJSDate().toISOString()).toBe('2024-06-30T22:00:00.000Z');
});
