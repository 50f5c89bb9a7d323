// What holds for every function of the entry.

import { describe, expect, test, vi } from 'vitest';
import { ours } from '../../test/calendar/oracle.ts';
import * as entry from './index.ts';

const calendar = { ...entry };

/** São Paulo's clocks skipped this time. */
const VALUE = '2017-10-15T00:30';
const LATER = '2017-11-15T00:00';

/** For each function that takes a value: its other arguments, and its result for `VALUE`. */
const CALLS = {
  add: [['PT1H'], '2017-10-15T01:30:00'],
  subtract: [['PT1H'], '2017-10-14T23:30:00'],
  countBetween: [[LATER, 'hours'], 743],
  countPeriods: [[LATER, 'day'], 31],
  durationBetween: [[LATER], 'P30DT23H30M'],
  range: [
    [LATER, 'P30D'],
    ['2017-10-15T00:30:00', '2017-11-14T00:30:00'],
  ],
  startOf: [['day'], '2017-10-15T00:00:00'],
  endOf: [['hour'], '2017-10-15T00:59:59.999999999'],
  round: [['day'], '2017-10-15T00:00:00'],
  withFields: [[{ minutes: 1 }], '2017-10-15T00:01:00'],
  fieldsOf: [[], expect.objectContaining({ day: 15, hours: 0 })],
  dayOfWeek: [[], 7],
  quarter: [[], 4],
  daysOf: [['week'], expect.arrayContaining(['2017-10-09', '2017-10-15'])],
  nthWeekday: [[1, 7], '2017-10-01'],
  isSame: [['2017-10-15T00:00', 'hour'], true],
  dayOfYear: [[], 288],
  isoWeek: [[], { weekYear: 2017, week: 41 }],
  daysInMonth: [[], 31],
  isLeapYear: [[], false],
  nextWeekday: [[1], '2017-10-16T00:30:00'],
  previousWeekday: [[1], '2017-10-09T00:30:00'],
  isToday: [[], false],
  isPast: [[], true],
  isFuture: [[], false],
  isBefore: [['2017-10-15T01:15'], true],
  isAfter: [['2017-10-15T01:15'], false],
  min: [[LATER], '2017-10-15T00:30:00'],
  max: [[LATER], '2017-11-15T00:00:00'],
  clamp: [[VALUE, LATER], '2017-10-15T00:30:00'],
  isBetween: [[VALUE, LATER], true],
  addBusinessDays: [[1], '2017-10-16T00:30:00'],
  countBusinessDays: [[LATER], 22],
  isBusinessDay: [[], false],
  rollToBusinessDay: [['forward'], '2017-10-16T00:30:00'],
  weekOf: [[], { weekYear: 2017, week: 41 }],
  cycleOf: [[LATER, 'P1M'], expect.objectContaining({ start: '2017-10-15T00:00:00', index: -1 })],
};

test('the entry exports these functions and no others', () => {
  const others = [
    'addDurations',
    'compareDurations',
    'roundDuration',
    'combine',
    'durationFields',
    'durationTotal',
    'negateDuration',
    'now',
    'overlaps',
    'mergeRanges',
    'intersectRanges',
    'subtractRanges',
    'splitRange',
    'periodsOf',
    'sortByDate',
    'multiplyDuration',
    'today',
  ];
  expect(Object.keys(calendar).sort()).toEqual([...Object.keys(CALLS), ...others].sort());
});

describe.each(Object.entries(CALLS))('%s', (name, [rest, expected]) => {
  test("ignores the system's zone", () => {
    for (const zone of ['America/Sao_Paulo', 'Pacific/Kiritimati']) {
      vi.stubEnv('TZ', zone);
      const result = calendar[name](VALUE, ...rest);
      expect(name === 'range' ? [...result] : result).toEqual(expected);
    }
  });

  test('refuses what is not a real value', () => {
    for (const [value, code] of [
      [undefined, 'unsupported-input'],
      [0, 'unsupported-input'],
      [new Date(0), 'unsupported-input'],
      ['tomorrow', 'unreadable'],
      ['P1D', 'unreadable'],
      ['2023-02-29T00:00', 'out-of-range'],
      ['9999-12-31T24:00', 'out-of-range'],
      ['10:00Z', 'missing-part'],
      ['10:00[Europe/Madrid]', 'missing-part'],
      ['2024-01-01T00:00+01:00[Asia/Tokyo]', 'offset-mismatch'],
      ['2024-01-01T00:00Z[Mars/Olympus]', 'unknown-time-zone'],
      [VALUE.padEnd(257), 'too-long'],
    ]) {
      expect(ours(() => calendar[name](value, ...rest))).toBe(`throws ${code}`);
    }
  });

  test('gives no advice that cannot be followed', () => {
    const call = (value) => () => calendar[name](value, ...rest);
    expect(call('2024-01-01T00:00+01:00[Asia/Tokyo]')).toThrow(
      'toZonedDateTimeString and its offset',
    );
    expect(call(new Date(0))).toThrow('@datebrand/date');
    expect(call(null)).toThrow('null is not a string; this function takes ISO 8601 text');
  });
});

const SPAN = { start: VALUE, end: LATER };

test.each([
  ...['add', 'subtract', 'durationBetween', 'range', 'startOf', 'endOf', 'round', 'withFields']
    .concat(
      'isSame',
      'daysOf',
      'isBetween',
      'addBusinessDays',
      'countBusinessDays',
      'isBusinessDay',
    )
    .map((name) => [name, [VALUE, ...CALLS[name][0]]]),
  ['durationTotal', ['PT1H', 'hours']],
  ['addDurations', ['PT1H', 'PT1H']],
  ['compareDurations', ['PT1H', 'PT1H']],
  ['combine', ['2024-05', 1]],
  ['overlaps', [SPAN, SPAN]],
  ['today', []],
])('%s refuses options that it does not know', (name, args) => {
  expect(() => calendar[name](...args, { timezone: 'UTC' })).toThrow(
    '"timezone" is not a known option',
  );
  expect(ours(() => calendar[name](...args, null))).toBe('throws unsupported-input');
  expect(() => calendar[name](...args, {})).not.toThrow();
});
