import { type InstantString, type LocalDateString, toLocalDateString } from '@datebrand/core';
import * as calendar from '@datebrand/core/calendar';
import * as instants from '@datebrand/core/instant';

type Range = calendar.DateRange<InstantString>;

interface Clinic {
  timeZone: string;
  hours: { weekday: calendar.DayOfWeek; start: string; end: string }[];
  holidays: LocalDateString[];
  bookings: Range[];
  buffer: { minutes: number };
}

export function freeSlots(clinic: Clinic, period: Range, viewerZone: string) {
  const { timeZone, buffer } = clinic;
  // An overnight shift may have begun the day before.
  const first = calendar.subtract(toLocalDateString(period.start, { timeZone }), { days: 1 });
  const last = toLocalDateString(period.end, { timeZone });
  const shifts = [...calendar.range(first, last, { days: 1 }, { includeEnd: true })].flatMap(
    (day) =>
      clinic.hours
        .filter(({ weekday }) => weekday === calendar.dayOfWeek(day))
        .map((hours) => calendar.combine(day, hours, { timeZone })),
  );
  const closed = clinic.holidays.map((day) =>
    calendar.combine(day, { start: '00:00', end: '00:00' }, { timeZone }),
  );
  const booked = clinic.bookings.map(({ start, end }) => ({
    start: instants.subtract(start, buffer),
    end: instants.add(end, buffer),
  }));

  const open = calendar.intersectRanges(shifts, period);
  const anchor = instants.startOf(period.start, 'day', { timeZone });
  const slots = calendar
    .subtractRanges(open, [...closed, ...booked])
    .flatMap((gap) => [...instants.splitRange(gap, { minutes: 30 }, { anchor })]);
  return Map.groupBy(slots, ({ start }) => toLocalDateString(start, { timeZone: viewerZone }));
}
