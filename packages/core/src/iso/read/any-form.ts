// The general reader of ISO 8601 dates and times. The dashes and colons may be left out:
//
//   text       = date [("T" | " ") time] | ["T"] time | year-month | month-day
//   date       = year "-" month "-" day | year "-W" week "-" weekday | year "-" day-of-year
//   time       = hours [":" minutes [":" seconds ["." fraction]]] ["Z" | offset]
//
// A step gives `undefined` for text that is not in its form, and a refusal for a field out of range.

import { fieldRefusal } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { isRefusal, Refusal } from '../errors/refusal.ts';
import {
  dateOfEpochDay,
  dayOfWeekDate,
  epochDayOf,
  isLeap,
  isoWeeksIn,
} from '../gregorian/days.ts';
import { dateRefusal } from '../record/check.ts';
import { tryOffset } from '../record/offset.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import { tryWithClock } from './clock.ts';

type Step = DateRecord | Refusal | undefined;

/** `body` is `source` less its brackets. */
export function tryAnyForm(body: string, source: string): DateRecord | Refusal {
  return (
    tryDateAndTime(body, source) ??
    (LONE_TIME.test(body) ? tryTimeOn(createRecord(source), body) : tryPartOfDate(body, source)) ??
    unreadable(source)
  );
}

/** A time with no date must look like one: `2023` or `10` is more likely a year or a day. */
const LONE_TIME = /^(?:T|\d\d:|\d{6})/i;

/** Four digits, or a sign and six. There is no year minus zero. */
const YEAR = /^(?:\d{4}|\+\d{6}|[−-](?!0{6})\d{6})/;
const TIME_MARK = /[T ]\d/i;

// What follows the year, in each form of a date.
const MONTH_AND_DAY = /^(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)$/;
const WEEK_AND_DAY = /^(?<dash>-?)W(?<week>\d\d)\k<dash>(?<weekday>\d)$/;
const DAY_OF_YEAR = /^-?\d{3}$/;

function tryDateAndTime(body: string, source: string): Step {
  const yearText = YEAR.exec(body)?.[0];
  if (!yearText) return undefined;
  const year = Number(yearText.replace('−', '-'));
  const timeMark = body.search(TIME_MARK);
  const rest = body.slice(yearText.length, timeMark < 0 ? undefined : timeMark);
  const date =
    tryCalendarDate(source, year, rest) ??
    tryWeekDate(source, year, rest) ??
    tryOrdinalDate(source, year, rest);
  if (!date || isRefusal(date) || timeMark < 0) return date;
  return tryTimeOn(date, body.slice(timeMark + 1)) ?? unreadable(source);
}

function tryCalendarDate(source: string, year: number, rest: string): Step {
  const found = MONTH_AND_DAY.exec(rest)?.groups;
  return found && tryDate(source, year, Number(found.month), Number(found.day));
}

function tryWeekDate(source: string, year: number, rest: string): Step {
  const found = WEEK_AND_DAY.exec(rest)?.groups;
  if (!found) return undefined;
  const week = Number(found.week);
  const weekday = Number(found.weekday);
  return (
    fieldRefusal(source, 'year', year, 0, 9999) ??
    fieldRefusal(source, 'week', week, 1, isoWeeksIn(year)) ??
    fieldRefusal(source, 'weekday', weekday, 1, 7) ??
    onEpochDay(source, dayOfWeekDate(year, week, weekday))
  );
}

function tryOrdinalDate(source: string, year: number, rest: string): Step {
  if (!DAY_OF_YEAR.test(rest)) return undefined;
  const dayOfYear = Number(rest.slice(-3));
  return (
    fieldRefusal(source, 'year', year, 0, 9999) ??
    fieldRefusal(source, 'day', dayOfYear, 1, isLeap(year) ? 366 : 365) ??
    onEpochDay(source, epochDayOf(year, 1, 1) + (dayOfYear - 1))
  );
}

function onEpochDay(source: string, epochDay: number): DateRecord {
  const { year, month, day } = dateOfEpochDay(epochDay);
  return createRecord(source, year, month, day);
}

const YEAR_MONTH = /^(?:\d{4}|\+\d{6})-\d\d$/;
const MONTH_DAY = /^(?:\d\d-|--\d\d-?)\d\d$/;

function tryPartOfDate(body: string, source: string): Step {
  if (YEAR_MONTH.test(body)) return tryYearMonth(body, source);
  return MONTH_DAY.test(body) ? tryMonthDay(body, source) : undefined;
}

/** Reads text that is known to be a year and a month, with or without a dash. */
export function tryYearMonth(text: string, source: string): DateRecord | Refusal {
  const digits = text.replace('-', '');
  return tryDate(source, Number(digits.slice(0, -2)), Number(digits.slice(-2)), undefined);
}

/** Reads text that is known to be a month and a day, with or without dashes. */
export function tryMonthDay(text: string, source: string): DateRecord | Refusal {
  const digits = text.replace(/-/g, '');
  return tryDate(source, undefined, Number(digits.slice(0, 2)), Number(digits.slice(2)));
}

function tryDate(source: string, year?: number, month?: number, day?: number) {
  return dateRefusal(source, year, month, day) ?? createRecord(source, year, month, day);
}

const CLOCK =
  /^T?(?<hours>\d\d)(?:(?<colon>:?)(?<minutes>\d\d)(?:\k<colon>(?<seconds>\d\d)(?:[.,](?<fraction>\d+))?)?)?/i;

export function tryTimeOn(date: DateRecord, text: string): Step {
  const clock = CLOCK.exec(text);
  if (!clock?.groups) return undefined;
  const { hours = 0, minutes = 0, seconds = 0, fraction = '' } = clock.groups;
  const rest = text.slice(clock[0].length);
  if (!rest) return tryWithClock(date, +hours, +minutes, +seconds, fraction, undefined);
  // One space may stand before the sign.
  const offset =
    rest === 'Z' || rest === 'z' ? 0 : tryOffset(rest[0] === ' ' ? rest.slice(1) : rest);
  if (offset === undefined || isRefusal(offset)) return offset;
  return tryWithClock(date, +hours, +minutes, +seconds, fraction, offset);
}

/** What to say of unreadable text, by its look. */
const REMEDIES = [
  [/W\d\d$/, '; add a weekday'],
  [/^-?\d{9}[\d.]*$/, '; for an epoch number, use fromEpoch'],
  [/:[\d.]+ \d\d:?\d\d$/, '; in a URL, + must be %2B'],
  [/^(?!.*\d[T[]).*\d\W/, '; for other forms, see @datebrand/core/text'],
] as const;

export function unreadable(source: string): Refusal {
  return new Refusal('unreadable', () => {
    const remedy = REMEDIES.find(([look]) => look.test(source))?.[1] ?? '';
    return `${quote(source)} is not an ISO 8601 date or time${remedy}`;
  });
}
