import { fieldRefusal, missing } from '../../../iso/errors/checks.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { isRefusal, Refusal, refuse } from '../../../iso/errors/refusal.ts';
import { epochDayOf, weekdayOf } from '../../../iso/gregorian/days.ts';
import { printLocalDate } from '../../../iso/print/print.ts';
import { dateRefusal } from '../../../iso/record/check.ts';
import { createRecord, type DateRecord, outsideYears } from '../../../iso/record/record.ts';
import { ENGLISH } from '../../format/english.ts';
import type { Draft, Field } from '../grammar/draft.ts';
import { isBlank } from '../grammar/gap.ts';
import { unreadable } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { fieldAs } from './orders.ts';

/** Reads a draft's fields in one order, and checks them against the calendar and the weekday. */
export function tryDate(draft: Draft, order: string, request: Request): DateRecord | Refusal {
  const { source } = request;
  const month = fieldAs(draft, order, 'M')?.value ?? 0;
  const day = fieldAs(draft, order, 'D');
  const written = fieldAs(draft, order, 'Y');
  const longDay = day && day.digits > 2 && fieldRefusal(source, 'day', day.value, 1, 31);
  const year = longDay || (written ? tryYear(draft, written, request) : request.options.year);
  if (isRefusal(year)) return year;
  const date = createRecord(source, year, month, day?.value);
  const refusal = dateRefusal(source, year, month, day?.value);
  if (refusal || draft.weekday === undefined || year === undefined) return refusal ?? date;
  const actual = weekdayOf(epochDayOf(year, month, day?.value ?? 1));
  return draft.weekday === actual ? date : wrongWeekday(date, actual, draft.weekday);
}

function wrongWeekday(date: DateRecord, actual: number, written: number): Refusal {
  const { dddd: names } = ENGLISH.names;
  return new Refusal(
    'ambiguous',
    () =>
      `${printLocalDate(date)} is a ${names[actual - 1]}, but ${quote(date.source)} says ${names[written - 1]}; correct the weekday or the date`,
  );
}

function tryYear(draft: Draft, written: Field, request: Request): number | Refusal {
  const { source, options } = request;
  const { value, digits } = written;
  if (draft.era !== undefined && !needsCentury(draft, written)) {
    // ISO 8601's year 0000 is 1 BC.
    const year = draft.era > 0 ? value : value === 1 ? 0 : outsideYears(source);
    return fieldRefusal(source, 'year', value, 1, 9999) ?? year;
  }
  if (mayBeTime(draft, written, request)) {
    const remedy = 'write a time with a colon, or put a comma before a year';
    return refuse(source, 'ambiguous', `may end in a year or in a time; ${remedy}`);
  }
  if (digits === 4 || value > 9999) return value;
  if (digits !== 2) {
    return refuse(source, 'unreadable', `has a ${digits}-digit year; write it with four digits`);
  }
  const { firstYear } = options;
  if (firstYear === undefined) return lacksCentury(request);
  return firstYear + ((value - (firstYear % 100) + 100) % 100);
}

/**
 * `June 10 1930` ends in a year, unless a zone follows or the caller expects dates with no year.
 * From 2000 on, a year is still the likelier.
 */
function mayBeTime(draft: Draft, year: Field, { options }: Request): boolean {
  const isClock = year.digits === 4 && year.value < 2000 && year.value % 100 < 60;
  if (!isClock || draft.clock || year !== draft.fields[2]) return false;
  const standsApart = year.gap.hasSpace && isBlank(year.gap) && !year.gap.leadsIn;
  const hasZone = draft.zoneNames.length + draft.offsets.length > 0;
  return standsApart && (hasZone || options.year !== undefined);
}

/** `AD` does not say that a year is whole: Arabic often has its `م` after `24` for 2024. */
export function needsCentury(draft: Draft, year: Field | undefined): boolean {
  return year?.digits === 2 && draft.era !== -1;
}

export function lacksCentury(request: Request): Refusal {
  return refuse(
    request.source,
    'ambiguous',
    'has a two-digit year; set firstYear to the start of its hundred years, such as 1950',
  );
}

/** Says what is wrong with fields that fit no order. */
export function fitsNoOrder({ fields }: Draft, request: Request): Refusal {
  const hasLongYear = fields.some(({ digits }) => digits === 4);
  if (fields.length > 2 || fields.some(({ digits }) => digits > 4)) return unreadable(request);
  if (!hasLongYear && /^\s*\d+[.,]\d+\s*$/.test(request.source)) {
    return refuse(
      request.source,
      'unreadable',
      'is not a whole date; if it is a time, use a colon',
    );
  }
  const lacksDay = hasLongYear || request.goal === 'monthDay' || request.options.year !== undefined;
  return lacksDay
    ? missing(request.source, 'day')
    : refuse(request.source, 'missing-part', 'has no year; write one, or set year');
}
