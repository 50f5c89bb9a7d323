import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { withCode } from '../../../test/outcomes.ts';
import { display } from '../index.ts';
import { calendarOf } from './calendar.ts';
import { nameReader, requireWholeParts } from './names.ts';

afterEach(() => vi.restoreAllMocks());

const { prototype } = Intl.DateTimeFormat;
const TUESDAY = Date.UTC(2024, 2, 5, 15);
const CLOCK = { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' };
const KOLKATA = { ...CLOCK, timeZone: 'Asia/Kolkata' };

/** As under Hermes on iOS, but with no piece's type to go by. */
function splitParts() {
  vi.spyOn(prototype, 'formatToParts').mockImplementation(function (instant) {
    return this.format(instant)
      .split(/(\W)/)
      .map((value) => ({ type: 'literal', value }));
  });
}

describe.each([
  ['whole', () => {}],
  ['split', splitParts],
])('where parts are %s', (_, setUp) => {
  beforeEach(setUp);

  test.each([
    ['pt-BR', 'weekday', { weekday: 'long', month: 'long', day: 'numeric' }, 'terça-feira'],
    ['pl', 'month', { month: 'long', day: 'numeric' }, 'marca'],
    ['pl', 'month', { month: 'long', year: 'numeric' }, 'marzec'],
    ['es', 'month', { month: 'long', day: 'numeric' }, 'marzo'],
    ['es', 'dayPeriod', CLOCK, 'p. m.'],
    ['ja', 'dayPeriod', CLOCK, '午後'],
    ['en', 'timeZoneName', { ...KOLKATA, timeZoneName: 'shortOffset' }, 'GMT+5:30'],
    ['zh', 'timeZoneName', { ...KOLKATA, timeZoneName: 'shortOffset' }, 'GMT+5:30'],
    ['hr', 'timeZoneName', { ...KOLKATA, timeZoneName: 'shortOffset' }, 'GMT+5:30'],
  ])('%s has its whole %s', (locale, type, options, name) => {
    const read = nameReader(locale, { timeZone: 'UTC', ...options }, type);
    expect(read(TUESDAY).replace(/\s/g, ' ')).toBe(name);
  });
});

test('split parts are refused by what needs them all, and display does without', () => {
  requireWholeParts();
  splitParts();
  expect(requireWholeParts).toThrow(withCode('unsupported-input'));
  expect(display('2024-01-31T09:30+05:30', 'en-IE', { timeStyle: 'long' })).toBe(
    '09:30:00 GMT+5:30',
  );
});

test('a name that is absent is an error', () => {
  const read = nameReader('en', { year: 'numeric' }, 'weekday');
  expect(() => read(0)).toThrow('gives no weekday');
});

test('an offset is never shown under the name of UTC, or under none', () => {
  vi.spyOn(prototype, 'formatToParts').mockReturnValue([{ type: 'timeZoneName', value: 'other' }]);
  const show = () => display('2024-01-31T09:30+05:30', 'en-NZ', { timeStyle: 'long' });
  expect(show).toThrow('no name for UTC');
});

test("a locale's calendar is known where the runtime lacks it", () => {
  const calendars = () =>
    ['th', 'fa', 'en', 'th-u-ca-gregory'].map((one) => calendarOf(one, 'gregory'));
  expect(calendars()).toEqual(['gregory', 'gregory', 'gregory', 'gregory']);
  vi.spyOn(prototype, 'resolvedOptions').mockReturnValue({ calendar: 'gregory' });
  expect(calendars()).toEqual(['buddhist', 'persian', 'gregory', 'gregory']);
});
