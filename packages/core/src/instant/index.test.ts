import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ours, theirs } from '../../test/calendar/oracle.ts';
import { durations, samples } from '../../test/calendar/samples.ts';
import * as instants from './index.ts';

const entry = { ...instants };

function show(value) {
  const text = Temporal.Instant.from(value).toString({ fractionalSecondDigits: 3 });
  if (text.length !== 24) throw new RangeError('outside the years 0000 to 9999');
  return text;
}

/** An instant, the zone to see it in, and the two together in Temporal. */
const placed = samples('zoned')
  .filter(({ temporal }) => temporal.year > 0 && temporal.year < 9999)
  .map(({ temporal }) => {
    const text = show(temporal);
    const timeZone = temporal.timeZoneId;
    return { text, timeZone, zoned: Temporal.Instant.from(text).toZonedDateTimeISO(timeZone) };
  });

const coarse = (type) => durations(type).filter((one) => !one.microseconds && !one.nanoseconds);

test.each(['add', 'subtract'])('%s agrees with Temporal', async (name) => {
  await fc.assert(
    fc.property(placed, coarse('time'), coarse('zoned'), ({ text, timeZone, zoned }, time, any) => {
      expect(entry[name](text, time)).toBe(show(zoned.toInstant()[name](time)));
      expect(ours(() => entry[name](text, any, { timeZone }))).toBe(
        theirs(() => show(zoned[name](any))),
      );
    }),
  );
});

test('the bounds of a day or a month agree with Temporal', async () => {
  const startOfDay = (zoned, date) => date.toZonedDateTime({ timeZone: zoned.timeZoneId });
  await fc.assert(
    fc.property(placed, fc.constantFrom('day', 'month'), ({ text, timeZone, zoned }, period) => {
      const first = period === 'day' ? zoned.toPlainDate() : zoned.toPlainDate().with({ day: 1 });
      const next = startOfDay(zoned, first.add({ [`${period}s`]: 1 }));
      expect(instants.startOf(text, period, { timeZone })).toBe(show(startOfDay(zoned, first)));
      expect(instants.endOf(text, period, { timeZone })).toBe(
        show(next.subtract({ milliseconds: 1 })),
      );
    }),
  );
});

test('min, max and clamp agree with the order of Temporal', async () => {
  await fc.assert(
    fc.property(fc.array(placed, { minLength: 3, maxLength: 3 }), (values) => {
      const texts = values.map(({ text }) => text);
      const [low, middle, high] = values
        .map(({ zoned }) => zoned)
        .sort(Temporal.ZonedDateTime.compare)
        .map(show);
      expect([instants.min(texts), instants.max(...texts)]).toEqual([low, high]);
      expect([instants.clamp(low, middle, high), instants.clamp(high, null, middle)]).toEqual([
        middle,
        middle,
      ]);
    }),
  );
});

const NOON = '2022-03-26T11:00:00.000Z';
const LATER = '2022-03-28T10:00:00.000Z';
const timeZone = 'Europe/Madrid';

test('a range of days follows the zone', () => {
  const days = instants.range(NOON, LATER, { days: 1 }, { timeZone, includeEnd: true });
  expect([...days]).toEqual([NOON, '2022-03-27T10:00:00.000Z', LATER]);
  expect([...instants.range(NOON, LATER, 'PT24H')]).toEqual([NOON, '2022-03-27T11:00:00.000Z']);
});

test.each([
  ['startOf', ['2022-06-07T16:45+05:30', 'hour'], '2022-06-07T11:00:00.000Z'],
  ['startOf', [NOON, 'hour', { timeZone: 'Asia/Kolkata' }], '2022-03-26T10:30:00.000Z'],
  ['startOf', [NOON, 'week', { timeZone, weekStartsOn: 7 }], '2022-03-19T23:00:00.000Z'],
  ['endOf', [NOON, 'second'], '2022-03-26T11:00:00.999Z'],
  ['round', [NOON, 'day', { timeZone }], '2022-03-26T23:00:00.000Z'],
  [
    'round',
    ['2022-03-26T11:00:00.0001Z', 'millisecond', { mode: 'ceil' }],
    '2022-03-26T11:00:00.001Z',
  ],
  ['add', [NOON, { microseconds: 2000 }], '2022-03-26T11:00:00.002Z'],
  ['add', [NOON, 'P0D'], NOON],
  ['add', [NOON, { days: 1 }], 'throws missing-part'],
  ['add', ['2022-03-26T12:00+01:00[Europe/Madrid]', 'P1D'], 'throws missing-part'],
  ['range', [NOON, LATER, 'P1M'], 'throws missing-part'],
  ['endOf', [NOON, 'day'], 'throws missing-part'],
  ['round', [NOON, 'day'], 'throws missing-part'],
  ['add', ['2022-03-26T12:00', 'PT1H', { timeZone }], 'throws missing-part'],
  ['max', [NOON, '2022-03-26'], 'throws missing-part'],
  ['clamp', [NOON, '2022-03-26', null], 'throws missing-part'],
  ['min', [[]], 'throws missing-part'],
  ['add', [NOON, 'PT0.0001S'], 'throws out-of-range'],
  ['round', [NOON, 'microsecond'], 'throws out-of-range'],
  ['add', ['9999-12-31T23:00Z', 'PT1H', { timeZone: '-05:00' }], 'throws out-of-range'],
  ['add', ['2022-01-31T00:00Z', 'P1M', { timeZone, overflow: 'reject' }], 'throws out-of-range'],
  ['clamp', [NOON, LATER, NOON], 'throws out-of-range'],
  ['add', [NOON, 'PT1H', { timeZone: 'Mars/Olympus' }], 'throws unknown-time-zone'],
  ['add', [NOON, 'PT1H', { timezone: 'UTC' }], 'throws unsupported-input'],
  ['startOf', [NOON, 'date', { timeZone }], 'throws unsupported-input'],
  ['round', [NOON, 'week', { timeZone }], 'throws unsupported-input'],
  ['add', [NOON, 1, 'hour'], 'throws unsupported-input'],
  ['clamp', [NOON, NOON, null, { timeZone }], 'throws unsupported-input'],
  ['max', [NOON, LATER, 'day'], 'throws unsupported-input'],
  ['add', [0, 'PT1H'], 'throws unsupported-input'],
])('%s of %j is %s', (name, args, expected) => {
  vi.stubEnv('TZ', 'Pacific/Chatham');
  expect(ours(() => entry[name](...args))).toBe(expected);
});
