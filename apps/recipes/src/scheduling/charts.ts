import { type InstantString, type LocalDateString, toLocalDateString } from '@datebrand/core';
import { add, type DateRange, daysOf, periodsOf, startOf } from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';
import { format, weekInfo } from '@datebrand/core/text';

export function countEvents(
  events: InstantString[],
  shown: DateRange<InstantString>,
  period: 'day' | 'week',
  { locale, timeZone }: { locale: string; timeZone: string },
) {
  const options = { ...weekInfo(locale), timeZone };
  const byStart = Map.groupBy(events, (at) => instants.startOf(at, period, options));
  return Array.from(instants.periodsOf(shown, period, options), ({ start }) => ({
    date: toLocalDateString(start, { timeZone }),
    count: byStart.get(start)?.length ?? 0,
  }));
}

export function monthGrid(date: LocalDateString, locale: string) {
  const week = weekInfo(locale);
  const first = startOf(date, 'month');
  const weeks = periodsOf({ start: first, end: add(first, { months: 1 }) }, 'week', week);
  return {
    title: format(date, 'MMMM YYYY', { locale }),
    headings: daysOf(date, 'week', week).map((day) => format(day, 'ddd', { locale })),
    rows: Array.from(weeks, ({ start }) => daysOf(start, 'week', week)),
  };
}
