import { quote } from '../errors/quote.ts';
import { isRefusal, orThrow, Refusal } from '../errors/refusal.ts';
import { SECONDS_PER_DAY, weekdayOf } from '../gregorian/days.ts';
import { type NamedZoneSource, probingSource } from './source.ts';

// The offset is worked out from the zone's weekday and clock, which every `Intl` prints alike. Its
// own name for an offset is cut short or missing in polyfills, and dates change calendar in 1582.
const WALL_CLOCK = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)\D{1,4}(\d\d?):(\d\d):(\d\d)$/;
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

function formatterFor(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      weekday: 'short',
      hour: '2-digit',
      minute: '2-digit',
      second: '2-digit',
      hour12: false,
    });
  } catch {
    return undefined;
  }
}

function tryOffsetAt(formatter: Intl.DateTimeFormat, epochSeconds: number): number | Refusal {
  const text = formatter.format(epochSeconds * 1000);
  const [, weekday = '', hours, minutes, seconds] = WALL_CLOCK.exec(text) ?? [];
  const epochDay = Math.floor(epochSeconds / SECONDS_PER_DAY);
  // From -3 to 3.
  const daysAhead = ((WEEKDAYS.indexOf(weekday) + 1 - weekdayOf(epochDay) + 10) % 7) - 3;
  // Some runtimes print the first hour of a day as 24.
  const secondOfDay = (Number(hours) % 24) * 3600 + Number(minutes) * 60 + Number(seconds);
  const offsetSeconds = (epochDay + daysAhead) * SECONDS_PER_DAY + secondOfDay - epochSeconds;
  return Math.abs(offsetSeconds) < SECONDS_PER_DAY ? offsetSeconds | 0 : unreadable(text);
}

function unreadable(text: string): Refusal {
  return new Refusal(
    'unknown-time-zone',
    () =>
      `this runtime's Intl printed ${quote(text)} for an English weekday and a 24-hour clock, which named time zones need; load an Intl polyfill with the locale "en"`,
  );
}

/** Says what the runtime lacks, if the name itself may be sound. */
export function unknownZone(timeZone: string): Refusal {
  return new Refusal('unknown-time-zone', () => {
    if (formatterFor('Europe/Paris')) {
      return `${quote(timeZone)} is not a time zone that this runtime knows; use an IANA name, UTC or ±HH:MM, or for a new name update the runtime`;
    }
    const lack = formatterFor('UTC') ? "'s Intl has no zone data" : ' has no Intl.DateTimeFormat';
    return `this runtime${lack}, which the time zone ${quote(timeZone)} needs; load a polyfill with its zone data, or use UTC or ±HH:MM`;
  });
}

/** A zone's rules from `Intl`, or the reason that it cannot give them. */
export function tryIntlSource(timeZone: string): NamedZoneSource | Refusal {
  const formatter = formatterFor(timeZone);
  if (!formatter) return unknownZone(timeZone);
  const trial = tryOffsetAt(formatter, 0);
  if (isRefusal(trial)) return trial;
  return {
    ...probingSource((epochSeconds) => orThrow(tryOffsetAt(formatter, epochSeconds))),
    ownName: () => formatter.resolvedOptions().timeZone,
  };
}
