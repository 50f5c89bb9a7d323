import { fieldRefusal } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { Refusal } from '../errors/refusal.ts';
import { LEAP_YEAR, monthLength } from '../gregorian/days.ts';

/** Checks a date, a year-month (no day) or a month-day (no year) against the calendar. */
export function dateRefusal(
  source: unknown,
  year: unknown,
  month: unknown,
  day: unknown,
): Refusal | undefined {
  const refusal =
    fieldRefusal(source, 'year', year === undefined ? 0 : year, 0, 9999) ??
    fieldRefusal(source, 'month', month, 1, 12);
  if (refusal || (year !== undefined && day === undefined)) return refusal;
  const length = monthLength((year ?? LEAP_YEAR) as number, month as number);
  return typeof day === 'number' && day > length && day < 100
    ? shortMonth(source, year, month, length)
    : fieldRefusal(source, 'day', day, 1, length);
}

function shortMonth(source: unknown, year: unknown, month: unknown, length: number): Refusal {
  return new Refusal('out-of-range', () => {
    const start = year === undefined ? 'month ' : `${`${year}`.padStart(4, '0')}-`;
    return `${start}${`${month}`.padStart(2, '0')} has ${length} days, so ${quote(source)} is not a date`;
  });
}

/** Checks a time, and gives its second of the day. */
export function tryTime(
  source: unknown,
  hours: unknown,
  minutes: unknown = 0,
  seconds: unknown = 0,
): number | Refusal {
  return (
    fieldRefusal(source, 'hours', hours, 0, 23) ??
    fieldRefusal(source, 'minutes', minutes, 0, 59) ??
    fieldRefusal(source, 'seconds', seconds, 0, 59) ??
    (hours as number) * 3600 + (minutes as number) * 60 + (seconds as number)
  );
}
