// The proleptic Gregorian calendar in integers. An epoch day counts days from 1970-01-01.

export const SECONDS_PER_DAY = 86_400;

/** Any leap year: the one to check a month-day against. */
export const LEAP_YEAR = 2000;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function isLeap(year: number): boolean {
  return year % (year % 100 === 0 ? 400 : 4) === 0;
}

export function monthLength(year: number, month: number): number {
  if (month === 2) return isLeap(year) ? 29 : 28;
  // Odd months are long until July, even ones from August.
  return 30 + ((month + (month >> 3)) & 1);
}

// Both directions follow Neri and Schneider's "Euclidean affine functions" (2022): a year starts
// in March, so that its leap day comes last. Counting from the year -10000 keeps every value
// positive and within 32 bits, where `| 0` is an exact and fast floor.
const YEAR_SHIFT = 10_000;
const DAY_SHIFT = 4_371_893;

/** Exact for years from -9999 to a million. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = year + YEAR_SHIFT - (month < 3 ? 1 : 0);
  const century = (marchYear / 100) | 0;
  const daysBeforeYear = ((1461 * marchYear) >> 2) - century + (century >> 2);
  const daysBeforeMonth = (979 * (month < 3 ? month + 12 : month) - 2919) >> 5;
  return daysBeforeYear + daysBeforeMonth + day - 1 - DAY_SHIFT;
}

/** Exact for years from -9999 to a million. Callers refuse other days first. */
export function dateOfEpochDay(epochDay: number): CalendarDate {
  const quarterDays = 4 * (epochDay + DAY_SHIFT) + 3;
  const century = (quarterDays / 146_097) | 0;
  const quarterDaysOfCentury = (quarterDays % 146_097) | 3;
  const dayOfMarchYear = (quarterDaysOfCentury % 1461) >> 2;
  const fifthDays = 5 * dayOfMarchYear + 461;
  const marchMonth = (fifthDays / 153) | 0;
  const marchYear = 100 * century + ((quarterDaysOfCentury / 1461) | 0) - YEAR_SHIFT;
  return {
    year: marchMonth > 12 ? marchYear + 1 : marchYear,
    month: marchMonth > 12 ? marchMonth - 12 : marchMonth,
    day: (((fifthDays % 153) / 5) | 0) + 1,
  };
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(epochDay: number): number {
  return ((epochDay + DAY_SHIFT + 2) % 7) + 1;
}

/** The first epoch day of the week that holds an epoch day. */
export function startOfWeek(epochDay: number, weekStartsOn: number): number {
  return epochDay - ((weekdayOf(epochDay) - weekStartsOn + 7) % 7);
}

/** The epoch day of an ISO week date. Week 1 is the week of 4 January. */
export function dayOfWeekDate(weekYear: number, week: number, weekday: number): number {
  return startOfWeek(epochDayOf(weekYear, 1, 4), 1) + (week - 1) * 7 + (weekday - 1);
}

export function isoWeeksIn(weekYear: number): number {
  return (dayOfWeekDate(weekYear + 1, 1, 1) - dayOfWeekDate(weekYear, 1, 1)) / 7;
}

/**
 * A day's week, where week 1 is the first with `minimalDays` days in its year. So a week belongs to
 * the year of its last `minimalDays` days, which for ISO 8601 start on its Thursday.
 */
export function weekOfDay(
  epochDay: number,
  weekStartsOn: number,
  minimalDays: number,
): { weekYear: number; week: number } {
  const decidingDay = startOfWeek(epochDay, weekStartsOn) + 7 - minimalDays;
  const weekYear = dateOfEpochDay(decidingDay).year;
  return { weekYear, week: Math.floor((decidingDay - epochDayOf(weekYear, 1, 1)) / 7) + 1 };
}

export function isoWeekOf(epochDay: number): { weekYear: number; week: number } {
  return weekOfDay(epochDay, 1, 4);
}
