import { tryConvert, withConverters } from '@datebrand/core';
import * as dateAdapter from '@datebrand/date';
import * as dayjsAdapter from '@datebrand/dayjs';
import * as luxonAdapter from '@datebrand/luxon';
import * as momentAdapter from '@datebrand/moment';
import * as temporalAdapter from '@datebrand/temporal';
import dayjs from 'dayjs';
import durationPlugin from 'dayjs/plugin/duration.js';
import { DateTime, Duration } from 'luxon';
import moment from 'moment';
import { describe, expect, it } from 'vitest';

dayjs.extend(durationPlugin);

const LIBRARIES = [
  { name: 'date', adapter: dateAdapter, date: new Date(0) },
  { name: 'dayjs', adapter: dayjsAdapter, date: dayjs(0), duration: dayjs.duration(5) },
  { name: 'luxon', adapter: luxonAdapter, date: DateTime.now(), duration: Duration.fromMillis(5) },
  { name: 'moment', adapter: momentAdapter, date: moment(0), duration: moment.duration(5) },
  {
    name: 'temporal',
    adapter: temporalAdapter,
    date: new Temporal.Instant(0n),
    duration: Temporal.Duration.from('PT5S'),
  },
];

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(LIBRARIES)('@datebrand/$name', ({ name, adapter, date, duration }) => {
  it('never says to install itself', () => {
    const values = [date, duration].flatMap((value) => [value, { ...value }]);
    const messages = Object.entries(adapter)
      .filter(([key]) => key.startsWith('to'))
      .flatMap(([, convert]) => values.map((value) => tryConvert(convert, value).error?.message));
    expect(messages.filter(Boolean).length).toBeGreaterThan(20);
    expect(messages.filter((message) => message?.includes(`install @datebrand/${name}`))).toEqual(
      [],
    );
  });

  it('says that a date is no duration, and a duration no date', () => {
    expect(() => adapter.toDurationString(date)).toThrow(/duration/);
    if (duration) expect(() => adapter.toLocalDateString(duration)).toThrow(/duration/);
  });
});

it('names the function that takes a duration where withConverters lacks its converter', () => {
  const { toDurationString } = withConverters(luxonAdapter.luxonConverter);
  expect(() => toDurationString(Duration.fromMillis(5))).toThrow(
    '@datebrand/luxon; for a duration, use its toDurationString',
  );
});

// `structuredClone` throws for a moment, and `toJSON` hides the members of a whole value.
it.each([
  ['dayjs', dayjsAdapter.toLocalDateString, structuredClone(dayjs(0))],
  ['dayjs', dayjsAdapter.toDayjs, throughJson({ ...dayjs(0) })],
  ['dayjs', dayjsAdapter.toDurationString, structuredClone(dayjs.duration(5))],
  ['luxon', luxonAdapter.toLocalDateString, structuredClone(DateTime.now())],
  ['luxon', luxonAdapter.toDateTime, throughJson({ ...DateTime.now() })],
  ['luxon', luxonAdapter.toDurationString, structuredClone(Duration.fromMillis(5))],
  ['moment', momentAdapter.toLocalDateString, { ...moment(0) }],
  ['moment', momentAdapter.toMoment, throughJson({ ...moment(0) })],
  ['moment', momentAdapter.toDurationString, throughJson({ ...moment.duration(5) })],
])('names a %s value that lost its methods (%#)', (library, convert, copy) => {
  const { error } = tryConvert(convert, copy);
  expect(error?.code).toBe('unsupported-input');
  expect(error?.message).toContain(library);
  expect(error?.message).toContain('structuredClone');
});
