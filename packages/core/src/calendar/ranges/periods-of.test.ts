import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { order, ours, show } from '../../../test/calendar/oracle.ts';
import { pairs } from '../../../test/calendar/samples.ts';
import { periodsOf } from './periods-of.ts';

const startsOf = (start, end, ...rest) =>
  Array.from(periodsOf({ start, end }, ...rest), (period) => period.start);

test("days run from one of Temporal's starts of a day to the next", async () => {
  await fc.assert(
    fc.property(pairs('zoned'), (pair) => {
      const [start, end] = pair.sort((a, b) => order('zoned', a.temporal, b.temporal));
      const { temporal } = start;
      fc.pre(temporal.year < 9999 && !temporal.equals(end.temporal));
      const midnights = [0, 1, 2, 3, 4]
        .map((days) => temporal.toPlainDate().add({ days }).toZonedDateTime(temporal.timeZoneId))
        .filter((one, at, all) => at === 0 || !one.equals(all[at - 1]));
      const expected = midnights
        .slice(0, 3)
        .filter((one) => order('zoned', one, end.temporal) < 0)
        .map((one, at) => ({ start: show('zoned', one), end: show('zoned', midnights[at + 1]) }));
      const days = periodsOf({ start: start.text, end: end.text }, 'day');
      expect(Iterator.from(days).take(3).toArray()).toEqual(expected);
    }),
  );
});

test.each([
  ['2024-01-15', '2024-03-01', 'month', undefined, ['2024-01-01', '2024-02-01']],
  ['2024-01-15', '2024-03-02', 'months', undefined, ['2024-01-01', '2024-02-01', '2024-03-01']],
  ['2024-01-15', '2024-01-15', 'month', undefined, []],
  ['2024-05-15', '2024-05-20', 'week', undefined, ['2024-05-13']],
  ['2024-05-15', '2024-05-20', 'week', { weekStartsOn: 0 }, ['2024-05-12', '2024-05-19']],
  ['2023-12', '2024-02', 'quarter', undefined, ['2023-10', '2024-01']],
  ['09:15', '10:00:00.5', 'hour', undefined, ['09:00:00', '10:00:00']],
])('from %s to %s by %s with %j', (start, end, period, options, expected) => {
  expect(startsOf(start, end, period, options)).toEqual(expected);
});

test('a repeated hour is two periods', () => {
  const hours = startsOf('2024-11-03T01:30-04:00[America/New_York]', '2024-11-03T07:00Z', 'hour');
  expect(hours.map((start) => start.slice(11, 25))).toEqual(['01:00:00-04:00', '01:00:00-05:00']);
});

test('a day that has ended once is not listed for the hour that repeats it', () => {
  const days = startsOf('2010-11-06T23:30-03:30[America/St_Johns]', '2010-11-07T12:00Z', 'day');
  expect(days).toEqual(['2010-11-07T00:00:00-02:30[America/St_Johns]']);
});

test('periods are made on demand, and again for each loop', () => {
  const periods = periodsOf({ start: '0000-01-01T00:00', end: '9999-01-01T00:00' }, 'second');
  const [[first], [again]] = [periods, periods];
  expect(first).toEqual({ start: '0000-01-01T00:00:00', end: '0000-01-01T00:00:01' });
  expect(again).toEqual(first);
});

test.each([
  ['23:00', '23:30', 'hour', undefined, 'out-of-range'],
  ['9999-12-01', '9999-12-02', 'month', undefined, 'out-of-range'],
  ['2024-05-02', '2024-05-01', 'day', undefined, 'out-of-range'],
  ['2024-05-01', null, 'day', undefined, 'missing-part'],
  ['2024-05-01', '2024-05-02', 'hour', undefined, 'missing-part'],
  ['2024-05-01', '2024-05-02', 'fortnight', undefined, 'unsupported-input'],
  ['2024-05-01T00:00Z', '2024-05-02T00:00Z', 'day', { timeZone: 'UTC' }, 'unsupported-input'],
])('from %s to %s by %s with %j is refused as %s', (start, end, period, options, code) => {
  expect(ours(() => startsOf(start, end, period, options))).toBe(`throws ${code}`);
});
