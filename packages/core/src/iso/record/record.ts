import { missing } from '../errors/checks.ts';
import { orThrow, type Refusal, refuse } from '../errors/refusal.ts';
import {
  type CalendarDate,
  dateOfEpochDay,
  epochDayOf,
  LEAP_YEAR,
  SECONDS_PER_DAY,
} from '../gregorian/days.ts';

/** Stands for the system's zone, whose name is slow to get and seldom needed. */
export const SYSTEM_ZONE: unique symbol = /* @__PURE__ */ Symbol();

/** An IANA name, `UTC`, `±HH:MM`, or the system's zone. */
export type Zone = string | typeof SYSTEM_ZONE;

/**
 * What every reader gives and the printer takes. A part that the input lacks is `undefined`: a
 * month-day has no year, a date no `secondOfDay`, a local value no offset.
 */
export interface DateRecord {
  /** The input, for messages. */
  readonly source: unknown;
  readonly year: number | undefined;
  readonly month: number | undefined;
  readonly day: number | undefined;
  readonly secondOfDay: number | undefined;
  /** The fraction of the second, from 0 to 999,999,999. */
  readonly nanoseconds: number;
  /** East of UTC. */
  readonly offsetSeconds: number | undefined;
  readonly zone: Zone | undefined;
}

/** A record with a whole date. */
export type DatedRecord = DateRecord & CalendarDate;

/** A record with every part but, perhaps, the zone: it names one instant. */
export type ExactRecord = DatedRecord & {
  readonly secondOfDay: number;
  readonly offsetSeconds: number;
};

/** Records are built only in this file, with their keys in one order, so engines see one shape. */
export function createRecord(
  source: unknown,
  year?: number,
  month?: number,
  day?: number,
  secondOfDay?: number,
  nanoseconds = 0,
  offsetSeconds?: number,
  zone?: Zone,
): DateRecord {
  return { source, year, month, day, secondOfDay, nanoseconds, offsetSeconds, zone };
}

export function wholeDateRefusal(record: DateRecord): Refusal | undefined {
  if (record.day === undefined) return missing(record.source, record.month ? 'day' : 'date');
  return record.year === undefined ? missing(record.source, 'year') : undefined;
}

export function requireDate(record: DateRecord): asserts record is DatedRecord {
  if (record.year === undefined || record.day === undefined) orThrow(wholeDateRefusal(record));
}

/** Checks the year of a result. Steps on the way to it may lie just outside the range. */
export function isInRange({ year = 0 }: DateRecord): boolean {
  return year >= 0 && year <= 9999;
}

export function yearRefusal(record: DateRecord): Refusal | undefined {
  return isInRange(record) ? undefined : outsideYears(record.source);
}

export function checkYear(record: DateRecord): void {
  if (!isInRange(record)) orThrow(outsideYears(record.source));
}

export function outsideYears(source: unknown): Refusal {
  return refuse(
    source,
    'out-of-range',
    `falls outside the years 0000 to 9999${typeof source === 'number' ? '; a number is read as epoch milliseconds' : ''}`,
  );
}

export function clockOf(secondOfDay: number): { hours: number; minutes: number; seconds: number } {
  return {
    hours: (secondOfDay / 3600) | 0,
    minutes: ((secondOfDay / 60) | 0) % 60,
    seconds: secondOfDay % 60,
  };
}

/** The wall clock in seconds from 1970-01-01T00:00. A date alone is at its midnight. */
export function wallSecondsOf(record: DateRecord): number {
  requireDate(record);
  const epochDay = epochDayOf(record.year, record.month, record.day);
  return epochDay * SECONDS_PER_DAY + (record.secondOfDay ?? 0);
}

/** The instant of a record that has an offset. */
export function epochSecondsOf(record: DateRecord): number {
  return wallSecondsOf(record) - (record.offsetSeconds ?? 0);
}

/** Negative if `a` is the earlier, 0 if they are one instant, and positive if `a` is the later. */
export function orderOf(a: DateRecord, b: DateRecord): number {
  return epochSecondsOf(a) - epochSecondsOf(b) || a.nanoseconds - b.nanoseconds;
}

export function epochMillisecondsOf(record: DateRecord): number {
  return epochSecondsOf(record) * 1000 + Math.floor(record.nanoseconds / 1e6);
}

/** Fills in the parts that a record lacks: a leap year, January, the 1st, midnight and UTC. */
export function withEveryPart(record: DateRecord): ExactRecord {
  const { year = LEAP_YEAR, month = 1, day = 1, secondOfDay = 0, offsetSeconds = 0 } = record;
  const { source, nanoseconds, zone } = record;
  return { source, year, month, day, secondOfDay, nanoseconds, offsetSeconds, zone };
}

/** Shows an instant at an offset, keeping the source and the fraction of `record`. */
export function atOffset(
  record: Pick<DateRecord, 'source' | 'nanoseconds'>,
  epochSeconds: number,
  offsetSeconds: number,
  zone?: Zone,
): ExactRecord {
  const wallSeconds = epochSeconds + offsetSeconds;
  const epochDay = Math.floor(wallSeconds / SECONDS_PER_DAY) | 0;
  const secondOfDay = (wallSeconds - epochDay * SECONDS_PER_DAY) | 0;
  const { year, month, day } = dateOfEpochDay(epochDay);
  const { source, nanoseconds } = record;
  return { source, year, month, day, secondOfDay, nanoseconds, offsetSeconds, zone };
}
