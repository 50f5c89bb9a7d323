import { pairsOf, tasksOn, zonedDateTimes } from '../pair-task.ts';

const line = tasksOn('zoned values', () => pairsOf(zonedDateTimes()));
const MIDDLE = '2010-06-15T12:00:00+02:00[Europe/Paris]';
const LATE = '2012-06-15T12:00:00+02:00[Europe/Paris]';
const WEEK = [1, 2, 3, 4, 5, 6, 7];

export const addDaysZoned = {
  ...line('`add` of 45 days', {
    datebrand: (calendar, a) => calendar.add(a, { days: 45 }),
    Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).add({ days: 45 }).toString(),
  }),
  target: { peer: 'Temporal', ratio: 4.5 },
};

export const subtractZoned = line('`subtract` of a month', {
  datebrand: (calendar, a) => calendar.subtract(a, { months: 1 }),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).subtract({ months: 1 }).toString(),
});

export const addTextZoned = line("`add` of `'P1M2D'`", {
  datebrand: (calendar, a) => calendar.add(a, 'P1M2D'),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).add('P1M2D').toString(),
});

export const countBetweenZoned = line('`countBetween` in days', {
  datebrand: (calendar, a, b) => `${calendar.countBetween(a, b, 'days')}`,
  Temporal: (temporal, a, b) =>
    `${temporal.ZonedDateTime.from(a).until(b, { largestUnit: 'days' }).days}`,
});

export const durationBetweenZoned = line('`durationBetween` in years', {
  datebrand: (calendar, a, b) => calendar.durationBetween(a, b, { largestUnit: 'years' }),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.from(a).until(b, { largestUnit: 'years' }).toString(),
});

export const startOfZoned = line('`startOf` the month', {
  datebrand: (calendar, a) => calendar.startOf(a, 'month'),
  Temporal: (temporal, a) =>
    temporal.ZonedDateTime.from(a).with({ day: 1 }).startOfDay().toString(),
});

export const endOfZoned = line('`endOf` the month', {
  datebrand: (calendar, a) => calendar.endOf(a, 'month'),
  Temporal: (temporal, a) =>
    temporal.ZonedDateTime.from(a)
      .with({ day: 31 })
      .add({ days: 1 })
      .startOfDay()
      .subtract({ nanoseconds: 1 })
      .toString(),
});

export const roundZoned = line('`round` to 15 minutes', {
  datebrand: (calendar, a) => calendar.round(a, 'minute', { increment: 15 }),
  Temporal: (temporal, a) =>
    temporal.ZonedDateTime.from(a)
      .round({ smallestUnit: 'minute', roundingIncrement: 15 })
      .toString(),
});

export const withFieldsZoned = line('`withFields`', {
  datebrand: (calendar, a) => calendar.withFields(a, { day: 15 }),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).with({ day: 15 }).toString(),
});

export const fieldsOfZoned = line('`fieldsOf`', {
  datebrand: (calendar, a) => calendar.fieldsOf(a).month === 6,
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).month === 6,
});

export const dayOfWeekZoned = line('`dayOfWeek`', {
  datebrand: (calendar, a) => calendar.dayOfWeek(a) === 7,
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).dayOfWeek === 7,
});

export const dayOfYearZoned = line('`dayOfYear`', {
  datebrand: (calendar, a) => `${calendar.dayOfYear(a)}`,
  Temporal: (temporal, a) => `${temporal.ZonedDateTime.from(a).dayOfYear}`,
});

export const isoWeekZoned = line('`isoWeek`', {
  datebrand: (calendar, a) => `${calendar.isoWeek(a).week}`,
  Temporal: (temporal, a) => `${temporal.ZonedDateTime.from(a).weekOfYear}`,
});

export const quarterZoned = line('`quarter`', {
  datebrand: (calendar, a) => calendar.quarter(a) === 2,
  Temporal: (temporal, a) => Math.ceil(temporal.ZonedDateTime.from(a).month / 3) === 2,
});

export const daysInMonthZoned = line('`daysInMonth`', {
  datebrand: (calendar, a) => calendar.daysInMonth(a) === 30,
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).daysInMonth === 30,
});

export const isLeapYearZoned = line('`isLeapYear`', {
  datebrand: (calendar, a) => calendar.isLeapYear(a),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).inLeapYear,
});

export const isBeforeZoned = line('`isBefore` and `isAfter`', {
  datebrand: (calendar, a, b) => calendar.isBefore(a, b),
  Temporal: (temporal, a, b) => temporal.ZonedDateTime.compare(a, b) < 0,
});

export const minZoned = line('`min` and `max`', {
  datebrand: (calendar, a, b) => calendar.min(a, b),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.from(temporal.ZonedDateTime.compare(a, b) <= 0 ? a : b).toString(),
});

export const clampZoned = line('`clamp`', {
  datebrand: (calendar, a, b) => calendar.clamp(a, b, null),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.from(temporal.ZonedDateTime.compare(a, b) < 0 ? b : a).toString(),
});

export const isBetweenZoned = line('`isBetween`', {
  datebrand: (calendar, a, b) => calendar.isBetween(MIDDLE, a, b),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.compare(a, MIDDLE) <= 0 &&
    temporal.ZonedDateTime.compare(MIDDLE, b) <= 0,
});

export const overlapsZoned = line('`overlaps`', {
  datebrand: (calendar, a, b) =>
    calendar.overlaps({ start: a, end: b }, { start: MIDDLE, end: LATE }),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.compare(a, LATE) < 0 &&
    temporal.ZonedDateTime.compare(MIDDLE, b) < 0 &&
    temporal.ZonedDateTime.compare(a, b) < 0,
});

export const isSameZoned = line('`isSame` year', {
  datebrand: (calendar, a, b) => calendar.isSame(a, b, 'year'),
  Temporal: (temporal, a, b) =>
    temporal.ZonedDateTime.from(a).year === temporal.ZonedDateTime.from(b).year,
});

export const nextWeekdayZoned = line('`nextWeekday` and `previousWeekday`', {
  datebrand: (calendar, a) => calendar.nextWeekday(a, 1),
  Temporal: (temporal, a) => {
    const value = temporal.ZonedDateTime.from(a);
    return value.add({ days: 8 - value.dayOfWeek }).toString();
  },
});

export const nthWeekdayZoned = line('`nthWeekday`', {
  datebrand: (calendar, a) => calendar.nthWeekday(a, 2, 1),
  Temporal: (temporal, a) => {
    const first = temporal.PlainDate.from(a).with({ day: 1 });
    return first.with({ day: 8 + ((8 - first.dayOfWeek) % 7) }).toString();
  },
});

export const daysOfZoned = line('`daysOf` the week', {
  datebrand: (calendar, a) => calendar.daysOf(a, 'week').join(),
  Temporal: (temporal, a) => {
    const date = temporal.PlainDate.from(a);
    const { dayOfWeek } = date;
    return WEEK.map((day) => date.add({ days: day - dayOfWeek }).toString()).join();
  },
});

export const rangeZoned = line('`range` of seven days', {
  datebrand: (calendar, a) =>
    [...calendar.range(a, calendar.add(a, { days: 7 }), { days: 1 })].join(),
  Temporal: (temporal, a) => {
    const first = temporal.ZonedDateTime.from(a);
    return WEEK.map((day) => first.add({ days: day - 1 }).toString()).join();
  },
});

export const addBusinessDaysZoned = line('`addBusinessDays`', {
  datebrand: (calendar, a) => calendar.addBusinessDays(a, 3),
  Temporal: (temporal, a) => {
    const value = temporal.ZonedDateTime.from(a);
    return value.add({ days: [3, 3, 5, 5, 5, 4, 3][value.dayOfWeek - 1] ?? 0 }).toString();
  },
});

export const countBusinessDaysZoned = line('`countBusinessDays`', {
  datebrand: (calendar, a, b) => `${calendar.countBusinessDays(a, b)}`,
  'date-fns': (fns, a, b) =>
    `${fns.differenceInBusinessDays(fns.parseISO(b.slice(0, 10)), fns.parseISO(a.slice(0, 10)))}`,
});

export const isBusinessDayZoned = line('`isBusinessDay`', {
  datebrand: (calendar, a) => calendar.isBusinessDay(a),
  Temporal: (temporal, a) => temporal.ZonedDateTime.from(a).dayOfWeek < 6,
});
