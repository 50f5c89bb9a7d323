// The forms that have numbers in fixed places and no words.

import { fieldRefusal } from '../../iso/errors/checks.ts';
import { isRefusal, type Refusal, refuse } from '../../iso/errors/refusal.ts';
import { type Amount, amount, numberOf } from './amounts.ts';

/** A form's amounts, or what is wrong with them, or nothing for text in another form. */
export type Reading = Amount[] | Refusal | undefined;

const CLOCK = /^([+−-]?)(\d+):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?$/;

/** `36:05:06.5`. It needs its seconds, unless days before it show that it starts with hours. */
export function tryClock(text: string, clock: string, followsDays = false): Reading {
  const match = CLOCK.exec(clock);
  if (!match) return undefined;
  const [, sign, hours, minutes, seconds, fraction] = match;
  if (seconds === undefined && !followsDays) return twoFields(text, hours, minutes);
  return (
    fieldRefusal(text, 'minutes', numberOf(minutes), 0, 59) ??
    fieldRefusal(text, 'seconds', numberOf(seconds), 0, 59) ?? [
      amount('hours', sign, hours),
      amount('minutes', sign, minutes),
      amount('seconds', sign, seconds, fraction),
    ]
  );
}

const CLOCK_WITH_UNIT = /^([+−-]?)(\d+):([0-5]\d) ?(?:(h|hrs?|hours?)|mins?|minutes?)$/i;

/** `1:30 h` and `1:30 min`, where the unit is that of the first number. */
export function readClockWithUnit(clock: string): Reading {
  const [, sign, large, small, isHours] = CLOCK_WITH_UNIT.exec(clock) ?? [];
  if (!large) return undefined;
  return [
    amount(isHours ? 'hours' : 'minutes', sign, large),
    amount(isHours ? 'minutes' : 'seconds', sign, small),
  ];
}

function twoFields(text: string, first = '', second = ''): Refusal {
  return refuse(
    text,
    'ambiguous',
    `may be hours and minutes, or minutes and seconds; write ${first}h ${second}m or ${first}m ${second}s`,
  );
}

/**
 * A colon after the days needs three more fields, or the days would be hours. They are never padded,
 * as the hours of a video's timecode are: `00:01:30:15` ends in frames.
 */
const TIME_SPAN = /^([+−-]?)(?!0\d+:)(\d+)(?:\.|:(?=\d+:\d\d:))((\d\d?):.*)$/;

/** .NET's `TimeSpan` with days: `3.04:05:06.5000000`, or `3:4:05:06.5` in its general format. */
export function tryTimeSpan(text: string, trimmed: string): Reading {
  const match = TIME_SPAN.exec(trimmed);
  if (!match) return undefined;
  const [, sign, days, clock = '', hours] = match;
  const time = tryClock(text, clock, true);
  if (!time || isRefusal(time)) return time;
  return (
    fieldRefusal(text, 'hours', numberOf(hours), 0, 23) ?? [amount('days', sign, days), ...time]
  );
}

/** Neither number is padded, and unsigned years stay below 1000, so that a year-month is none. */
const SQL_YEARS = /^([+−-]?)(0|[1-9]\d{0,2}|(?<=[+−-])[1-9]\d+)-(\d|1[01])(?: (?=.)|$)/;
const SQL_DAYS = /^([+−-]?)(\d+) (.*)$/;

/** PostgreSQL's `sql_standard` style: `1-2`, `3 4:05:06` or `+1-2 +3 +4:05:06`, and `0`. */
export function trySqlStandard(text: string, trimmed: string): Reading {
  if (trimmed === '0') return [];
  const [start = '', sign, years, months] = SQL_YEARS.exec(trimmed) ?? [];
  const large = start ? [amount('years', sign, years), amount('months', sign, months)] : [];
  if (start && start === trimmed) return large;

  const [, signOfDays, days, clock = ''] = SQL_DAYS.exec(trimmed.slice(start.length)) ?? [];
  const time = tryClock(text, clock, true);
  return !time || isRefusal(time) ? time : [...large, amount('days', signOfDays, days), ...time];
}
