import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DATED_TYPES, ours } from '../../../test/calendar/oracle.ts';
import { samples } from '../../../test/calendar/samples.ts';
import { walk } from '../../../test/calendar/walk.ts';
import {
  addBusinessDays,
  countBusinessDays,
  isBusinessDay,
  rollToBusinessDay,
} from './business-days.ts';
import { readDateList } from './date-list.ts';

const weekends = fc.option(fc.subarray([1, 2, 3, 4, 5, 6, 7], { maxLength: 6 }), {
  nil: undefined,
});
const nearby = fc.integer({ min: -12, max: 12 });
const isInRange = ({ year }) => year >= 0 && year <= 9999;

test.each(DATED_TYPES)('business days agree with a walk in Temporal on %s', async (type) => {
  await fc.assert(
    fc.property(
      samples(type),
      nearby,
      weekends,
      fc.array(nearby),
      fc.array(nearby),
      (value, count, weekend, off, extra) => {
        const { text, temporal } = value;
        const date = Temporal.PlainDate.from(temporal);
        const [holidays, workdays] = [off, extra].map((list) =>
          list
            .map((days) => date.add({ days }))
            .filter(isInRange)
            .map(String),
        );
        const options = { weekend, holidays, workdays };
        const isOpen = (day) =>
          (!(weekend ?? [6, 7]).includes(day.dayOfWeek) || workdays.includes(`${day}`)) &&
          !holidays.includes(`${day}`);

        expect(isBusinessDay(text, options)).toBe(isOpen(date));
        const direction = count < 0 ? 'backward' : 'forward';
        expect(ours(() => rollToBusinessDay(text, direction, options))).toBe(
          walk(type, temporal, isOpen(date) ? 0 : Math.sign(count) || 1, isOpen),
        );
        expect(ours(() => addBusinessDays(text, count, options))).toBe(
          walk(type, temporal, count, isOpen),
        );

        const end = temporal.add({ days: count });
        fc.pre(isInRange(end));
        const span = date.until(end).days;
        const open = Array.from({ length: Math.abs(span) }, (_, index) =>
          date.add({ days: Math.min(span, 0) + index }),
        ).filter(isOpen).length;
        expect(countBusinessDays(text, `${end}`, options)).toBe(span < 0 ? 0 - open : open);
      },
    ),
  );
});

test('the widest span is 521,774 whole weeks and a Saturday to a Thursday', () => {
  expect(countBusinessDays('0000-01-01', '9999-12-31')).toBe(521_774 * 5 + 4);
  expect(addBusinessDays('0000-01-01', 521_775 * 5)).toBe('9999-12-31');
  expect(addBusinessDays('9999-12-31', -521_774 * 5 - 4)).toBe('0000-01-03');
});

test('the days off may be sets', () => {
  const options = { weekend: new Set([5, 6]), holidays: new Set(['2024-05-19']) };
  expect(addBusinessDays('2024-05-16', 1, options)).toBe('2024-05-20');
});

test('the end of a count is seen on the wall clock of its start', () => {
  expect(countBusinessDays('2024-05-15T12:00+09:00[Asia/Tokyo]', '2024-05-15T16:00Z')).toBe(1);
});

test.each([
  [1, { weekend: [1, 2, 3, 4, 5, 6, 7] }, 'out-of-range'],
  [0, { weekend: [1, 2, 3, 4, 5, 6, 7] }, 'out-of-range'],
  [1, { weekend: [0, 6] }, 'out-of-range'],
  [1, { weekend: 7 }, 'unsupported-input'],
  [1, { holidays: '2024-12-25' }, 'unsupported-input'],
  [1, { holidays: ['12-25'] }, 'missing-part'],
  [1, { holidays: ['2024-12-25T00:00:00.000Z'] }, 'unsupported-input'],
  [1, { holidays: ['2023-02-29'] }, 'out-of-range'],
  [1.5, undefined, 'out-of-range'],
  [2 ** 32, undefined, 'out-of-range'],
  [-Number.MAX_VALUE, undefined, 'out-of-range'],
  [Number.POSITIVE_INFINITY, undefined, 'invalid-value'],
  [undefined, undefined, 'unsupported-input'],
])('adding %s with %j is refused as %s', (count, options, code) => {
  expect(ours(() => addBusinessDays('2024-05-15', count, options))).toBe(`throws ${code}`);
});

test('a date in both lists is a holiday', () => {
  const saturday = ['2024-10-12'];
  expect(addBusinessDays('2024-10-11', 1, { workdays: saturday })).toBe('2024-10-12');
  expect(addBusinessDays('2024-10-11', 1, { workdays: saturday, holidays: saturday })).toBe(
    '2024-10-14',
  );
});

test('a list is read again only once it has changed', () => {
  const holidays = ['2024-12-25'];
  const days = readDateList(holidays);
  expect(readDateList(holidays)).toBe(days);

  const isOpen = (list) => isBusinessDay('2024-12-26', { holidays: list });
  holidays[0] = '2024-12-26';
  expect(isOpen(holidays)).toBe(false);
  holidays.pop();
  expect(isOpen(holidays)).toBe(true);
  holidays.push('2024-12-32');
  expect([1, 2].map(() => ours(() => isOpen(holidays)))).toEqual(
    Array(2).fill('throws out-of-range'),
  );

  holidays[0] = '2024-12-26';
  expect(isOpen(Object.freeze(holidays))).toBe(false);

  const set = Object.freeze(new Set(['2024-12-25']));
  expect(isOpen(set)).toBe(true);
  set.add('20241226').delete('2024-12-25');
  expect(isOpen(set)).toBe(false);
});

test('timeZone decides the day of an instant, and not that of a local value', () => {
  const timeZone = 'America/New_York';
  expect(isBusinessDay('2024-05-18T02:00Z', { timeZone })).toBe(true);
  expect(isBusinessDay('2024-05-18T02:00', { timeZone })).toBe(false);
  expect(countBusinessDays('2024-05-18T02:00Z', '2024-05-20T12:00Z', { timeZone })).toBe(1);
  expect(() => addBusinessDays('2024-05-18T02:00Z', 1, { timeZone })).toThrow('toZonedDateTime');
  expect(() => rollToBusinessDay('2024-05-18', 'forward', { timeZone })).toThrow('toZonedDateTime');
});

test('isBusinessDay serves as a callback', () => {
  expect(['2024-05-17', '2024-05-18'].filter(isBusinessDay)).toEqual(['2024-05-17']);
});

test.each([undefined, 'next', { holidays: [] }])('the direction %j is refused', (direction) => {
  expect(() => rollToBusinessDay('2024-05-15', direction)).toThrow('use forward, backward');
});
