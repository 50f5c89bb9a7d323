import { asPayload, epochs } from '../inputs.ts';
import { task } from '../task.ts';

interface Range {
  start: string;
  end: string;
}

const MINUTE = 60_000;
const WEEK = 7 * 24 * 60 * MINUTE;
const UTC = { zone: 'utc' };
const timeZone = 'Europe/Paris';

const iso = (milliseconds: number) => new Date(milliseconds).toISOString();

/** Bookings of up to 90 minutes, in no order, about one an hour, so that many overlap. */
function bookings(count: number): Range[] {
  let state = 8601;
  return asPayload(
    Array.from({ length: count }, () => {
      state = (state * 48_271) % 2_147_483_647;
      const start = Date.UTC(2024, 0) + (state % (count * 60)) * MINUTE;
      return { start: iso(start), end: iso(start + (1 + (state % 89)) * MINUTE) };
    }),
  );
}

const weeks = () =>
  asPayload(
    epochs()
      .slice(0, 4)
      .map((start) => ({ start: iso(start), end: iso(start + WEEK) })),
  );

const joined = (ranges: Iterable<Range>) => Array.from(ranges, (one) => one.start + one.end).join();

/** luxon's intervals, with strings in and out. */
async function intervals() {
  const { Interval, DateTime } = await import('luxon');
  return {
    Interval,
    read: ({ start, end }: Range) =>
      Interval.fromDateTimes(DateTime.fromISO(start, UTC), DateTime.fromISO(end, UTC)),
    print: (list: import('luxon').Interval[]) =>
      list.map(({ start, end }) => `${start?.toUTC().toISO()}${end?.toUTC().toISO()}`).join(),
  };
}

const merging = (count: number) =>
  task<Range[]>({
    title: `\`mergeRanges\` of ${count.toLocaleString('en-US')} ranges`,
    inputs: () => [bookings(count)],
    contestants: {
      async datebrand() {
        const { mergeRanges } = await import('@datebrand/core/calendar');
        return (ranges) => joined(mergeRanges(ranges));
      },
      async luxon() {
        const { Interval, read, print } = await intervals();
        return (ranges) => print(Interval.merge(ranges.map(read)));
      },
    },
    target: { peer: 'luxon', ratio: 5 },
  });

export const mergeFewerRanges = merging(1000);
export const mergeManyRanges = merging(10_000);

const YEAR = { start: iso(Date.UTC(2024, 1)), end: iso(Date.UTC(2025, 1)) };

export const subtractManyRanges = task<Range[]>({
  title: '`subtractRanges` of 10,000 ranges from a year',
  inputs: () => [bookings(10_000)],
  contestants: {
    async datebrand() {
      const { subtractRanges } = await import('@datebrand/core/calendar');
      return (ranges) => joined(subtractRanges(YEAR, ranges));
    },
    async luxon() {
      const { read, print } = await intervals();
      return (ranges) => print(read(YEAR).difference(...ranges.map(read)));
    },
  },
  target: { peer: 'luxon', ratio: 5 },
});

export const intersectManyRanges = task<Range[]>({
  title: '`intersectRanges` of 1,000 ranges and a year',
  inputs: () => [bookings(1000)],
  contestants: {
    async datebrand() {
      const { intersectRanges } = await import('@datebrand/core/calendar');
      return (ranges) => joined(intersectRanges(ranges, YEAR));
    },
    async luxon() {
      const { Interval, read, print } = await intervals();
      return (ranges) => {
        const year = read(YEAR);
        const merged = Interval.merge(ranges.map(read));
        return print(merged.flatMap((one) => one.intersection(year) ?? []));
      };
    },
  },
});

export const splitWeek = task<Range>({
  title: '`splitRange` of a week into half hours',
  inputs: weeks,
  contestants: {
    async datebrand() {
      const { splitRange } = await import('@datebrand/core/instant');
      return (week) => joined(splitRange(week, { minutes: 30 }));
    },
    async luxon() {
      const { read, print } = await intervals();
      return (week) => print(read(week).splitBy({ minutes: 30 }));
    },
  },
  target: { peer: 'luxon', ratio: 5 },
});

export const periodsOfWeek = task<Range>({
  title: '`periodsOf` a week, by the days of a zone',
  inputs: weeks,
  contestants: {
    async datebrand() {
      const { periodsOf } = await import('@datebrand/core/instant');
      return (week) => joined(periodsOf(week, 'day', { timeZone }));
    },
    async Temporal() {
      const exact = (value: Temporal.ZonedDateTime) => iso(value.epochMilliseconds);
      return (week) => {
        const end = Date.parse(week.end);
        const days: Range[] = [];
        let day = Temporal.Instant.from(week.start).toZonedDateTimeISO(timeZone).startOfDay();
        while (day.epochMilliseconds < end) {
          const next = day.add({ days: 1 }).startOfDay();
          days.push({ start: exact(day), end: exact(next) });
          day = next;
        }
        return joined(days);
      };
    },
  },
});

const MEDIAN = 5000;

export const sortManyDates = task<string[]>({
  title: '`sortByDate` of 10,000 instants',
  inputs: () => [asPayload(bookings(10_000).map(({ end }) => end))],
  contestants: {
    async datebrand() {
      const { sortByDate } = await import('@datebrand/core/calendar');
      return (values) => sortByDate(values)[MEDIAN] ?? null;
    },
    async Date() {
      return (values) =>
        values
          .map((value) => ({ value, time: Date.parse(value) }))
          .sort((a, b) => a.time - b.time)
          .map(({ value }) => value)[MEDIAN] ?? null;
    },
  },
  target: { peer: 'Date', ratio: 2 },
});
