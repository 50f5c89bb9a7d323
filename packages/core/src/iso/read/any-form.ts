import { fieldRefusal } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { isRefusal, Refusal } from '../errors/refusal.ts';
import { dateOfEpochDay, epochDayOf, firstDayOfWeekYear, isLeap } from '../gregorian/days.ts';
import { dateRefusal } from '../record/check.ts';
import { tryOffset } from '../record/offset.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import { tryWithClock } from './clock.ts';

/** A calendar, week or ordinal date, and the time that may follow it. */
const DATE =
  /^(?![−-]0{6})(\d{4}|[+−-]\d{6})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)\2(\d)|(\d{3}))(?:[Tt ](\d.*))?$/;
/** A year and a month, or a month and a day. */
const PART_OF_DATE = /^(?:(\d{4}|\+\d{6})-(\d\d)|(?:--)?(\d\d)-(\d\d))$/;
const TIME = /^T?(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?(?:(Z)| ?([+−-].*))?$/i;

/** A time with no date must look like one: `2023` or `10` is more likely a year or a day. */
const LONE_TIME = /^(?:T|\d\d:|\d{6})/i;

/** Reads every form of ISO 8601 that the core takes. `body` is `source` less its brackets. */
export function tryAnyForm(body: string, source: string): DateRecord | Refusal {
  const dateMatch = DATE.exec(body);
  if (dateMatch) {
    const date = tryDate(source, dateMatch);
    return dateMatch[8] && !isRefusal(date) ? tryTimeOn(date, dateMatch[8]) : date;
  }
  if (LONE_TIME.test(body)) return tryTimeOn(createRecord(source), body);

  const partMatch = PART_OF_DATE.exec(body);
  if (!partMatch) return unreadable(source);
  const [, year, monthOfYear, month = monthOfYear, day] = numbersOf(partMatch);
  return dateRefusal(source, year, month, day) ?? createRecord(source, year, month, day);
}

function tryDate(source: string, match: RegExpExecArray): DateRecord | Refusal {
  const year = +`${match[1]}`.replace('−', '-');
  const [, , , month = 1, day = 1, week = 1, weekday = 1, dayOfYear = 1] = numbersOf(match);
  const monday = firstDayOfWeekYear(year);
  const date = dateOfEpochDay(
    match[5] ? monday + week * 7 + weekday - 8 : epochDayOf(year, month, day) + dayOfYear - 1,
  );
  return (
    dateRefusal(source, year, month, day) ??
    fieldRefusal(source, 'week', week, 1, (firstDayOfWeekYear(year + 1) - monday) / 7) ??
    fieldRefusal(source, 'weekday', weekday, 1, 7) ??
    fieldRefusal(source, 'day', dayOfYear, 1, isLeap(year) ? 366 : 365) ??
    createRecord(source, date.year, date.month, date.day)
  );
}

function tryTimeOn(date: DateRecord, timeText: string): DateRecord | Refusal {
  const match = TIME.exec(timeText);
  if (!match) return unreadable(date.source);
  const [, hours = 0, , minutes = 0, seconds = 0, fraction = '', zulu, offset = zulu && '+00'] =
    match;
  const offsetSeconds = offset ? (tryOffset(offset) ?? unreadable(date.source)) : undefined;
  if (isRefusal(offsetSeconds)) return offsetSeconds;
  return tryWithClock(date, +hours, +minutes, +seconds, fraction, offsetSeconds);
}

/** The groups of a match as numbers, with `undefined` for those that took no part. */
function numbersOf(match: RegExpExecArray): (number | undefined)[] {
  return match.map((group) => (group ? +group : undefined));
}

/** What to say of unreadable text, by its look. */
const REMEDIES = [
  [/W\d\d$/, '; add a weekday'],
  [/^-?\d{9}[\d.]*$/, '; for an epoch number, use fromEpoch'],
  [/:[\d.]+ \d\d:?\d\d$/, '; in a URL, + must be %2B'],
  [/^(?!.*\d[T[]).*\d\W/, '; for other forms, see @datebrand/core/text'],
] as const;

function unreadable(source: unknown): Refusal {
  return new Refusal(
    'unreadable',
    () =>
      `${quote(source)} is not an ISO 8601 date or time${REMEDIES.find(([look]) => look.test(source as string))?.[1] ?? ''}`,
  );
}
