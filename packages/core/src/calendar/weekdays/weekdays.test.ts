import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATED_TYPES, ours } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { walk } from '../../../test/calendar/walk.ts';
import { nextWeekday, nthWeekday, previousWeekday } from './weekdays.ts';

test.each(DATED_TYPES)(
  'the next and previous weekday agree with a walk in Temporal on %s',
  async (type) => {
    await fc.assert(
      fc.property(samples(type), fc.integer({ min: 1, max: 7 }), ({ text, temporal }, weekday) => {
        const isWanted = (date) => date.dayOfWeek === weekday;
        expect(ours(() => nextWeekday(text, weekday))).toBe(walk(type, temporal, 1, isWanted));
        expect(ours(() => previousWeekday(text, weekday))).toBe(walk(type, temporal, -1, isWanted));
      }),
    );
  },
);

test('a clock change never gives another day of the week', () => {
  expect(nextWeekday('2025-03-28T23:30-02:00[America/Nuuk]', 6)).toBe(
    '2025-03-29T22:30:00-02:00[America/Nuuk]',
  );
  expect(ours(() => previousWeekday('2011-12-31T12:00+14:00[Pacific/Apia]', 5))).toBe(
    'throws skipped-time',
  );
});

test.each([
  [0, 'out-of-range'],
  [1.5, 'out-of-range'],
  [Number.NaN, 'invalid-value'],
  ['monday', 'unsupported-input'],
  [undefined, 'unsupported-input'],
])('the weekday %s is refused as %s', (weekday, code) => {
  expect(ours(() => nextWeekday('2024-05-15', weekday))).toBe(`throws ${code}`);
});

test('nthWeekday agrees with a search of the month in Temporal', async () => {
  const values = fc.oneof(samples('yearMonth'), samples('zoned'));
  const counts = fc.integer({ min: -6, max: 6 });
  await fc.assert(
    fc.property(
      values,
      counts,
      fc.integer({ min: 1, max: 7 }),
      ({ text, temporal }, n, weekday) => {
        const { year, month, daysInMonth } = temporal;
        const matching = Array.from(
          { length: daysInMonth },
          (_, index) => new Temporal.PlainDate(year, month, index + 1),
        ).filter((date) => date.dayOfWeek === weekday);
        const found = n === 0 ? undefined : matching.at(n > 0 ? n - 1 : n);
        expect(ours(() => nthWeekday(text, n, weekday))).toBe(`${found ?? 'throws out-of-range'}`);
      },
    ),
  );
});

test.each([
  ['2022-11', 1.5, 4, 'out-of-range'],
  ['2022-11', undefined, 4, 'unsupported-input'],
  ['2022-11', 1, 0, 'out-of-range'],
  ['11-24', 1, 4, 'missing-part'],
])('nthWeekday(%j, %j, %j) is refused as %s', (value, n, weekday, code) => {
  expect(ours(() => nthWeekday(value, n, weekday))).toBe(`throws ${code}`);
});

test.each([
  ['2024-05-17', '2024-05-17', '2024-05-17'],
  ['2024-05-18', '2024-05-24', '2024-05-17'],
])('with includeStart, the Fridays from %s are %s and %s', (date, next, previous) => {
  expect(nextWeekday(date, 5, { includeStart: true })).toBe(next);
  expect(previousWeekday(date, 5, { includeStart: true })).toBe(previous);
});

test('timeZone decides the month of an instant, and is refused where a value moves', () => {
  const timeZone = 'America/New_York';
  expect(nthWeekday('2024-06-01T02:00Z', 1, 1, { timeZone })).toBe('2024-05-06');
  expect(() => nthWeekday('9999-12-31T23:00Z', 1, 1, { timeZone: '+02:00' })).toThrow('9999');
  expect(() => nextWeekday('2024-06-01T02:00Z', 1, { timeZone })).toThrow('toZonedDateTime');
});
