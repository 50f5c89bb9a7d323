import { isRefusal, type Refusal } from '../errors/refusal.ts';
import { dateOfEpochDay, SECONDS_PER_DAY } from '../gregorian/days.ts';
import { tryTime } from '../record/check.ts';
import { createRecord, type DateRecord, wallSecondsOf } from '../record/record.ts';

/** Adds a time as text writes it, where 24:00 ends a date and a leap second reads as `:59`. */
export function tryWithClock(
  date: DateRecord,
  hours: number,
  minutes: number,
  seconds: number,
  fractionDigits: string,
  offsetSeconds: number | undefined,
): DateRecord | Refusal {
  const utcSeconds = hours * 3600 + minutes * 60 + seconds - (offsetSeconds ?? 0);
  const isLeapSecond = seconds === 60 && utcSeconds % SECONDS_PER_DAY === 0;
  const endsDate = date.day && hours === 24 && !minutes && !seconds && !+fractionDigits;
  const { year, month, day } = endsDate
    ? dateOfEpochDay(wallSecondsOf(date) / SECONDS_PER_DAY + 1)
    : date;
  const secondOfDay = endsDate
    ? 0
    : tryTime(date.source, hours, minutes, isLeapSecond ? 59 : seconds);
  if (isRefusal(secondOfDay)) return secondOfDay;
  // Digits past the ninth are cut.
  const nanoseconds = fractionDigits ? +`${fractionDigits}000000000`.slice(0, 9) : 0;
  return createRecord(date.source, year, month, day, secondOfDay, nanoseconds, offsetSeconds);
}
