// Fast paths beside the grammar, for a column of numeric dates and for HTTP's and e-mail's. All other text,
// bad text too, gives `undefined`.

import { epochDayOf, monthLength, weekdayOf } from '../../../iso/gregorian/days.ts';
import { digitAt, twoDigitsAt, yearAt } from '../../../iso/read/digits.ts';
import { createRecord, type DateRecord } from '../../../iso/record/record.ts';
import { ENGLISH } from '../../format/english.ts';
import type { Request } from '../request/request.ts';

export function readQuickly(request: Request): DateRecord | undefined {
  return request.source.length > 10 ? readHeaderDate(request) : readNumericDate(request);
}

export function isDate(year: number, month: number, day: number): boolean {
  return year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= monthLength(year, month);
}

/** The number from `start` up to `end`, or none that a date has if they are not one or two digits. */
function numberIn(text: string, start: number, end: number): number {
  if (end - start === 2) return twoDigitsAt(text, start);
  return end - start === 1 && digitAt(text, start) < 10 ? digitAt(text, start) : 0;
}

interface Numbers {
  readonly first: number;
  readonly second: number;
  readonly year: number;
}

/** The three numbers of `31/01/2024`, `1.2.2024` or `1-31-2024`, unchecked. */
export function numbersOfDate(text: string): Numbers | undefined {
  const last = text.length - 5;
  const separator = last > 2 && last < 6 && text[last];
  if (separator !== '/' && separator !== '.' && separator !== '-') return undefined;
  const first = text[1] === separator ? 1 : 2;
  if (text[first] !== separator) return undefined;
  return {
    first: numberIn(text, 0, first),
    second: numberIn(text, first + 1, last),
    year: yearAt(text, last + 1),
  };
}

function readNumericDate({ source, options, language }: Request): DateRecord | undefined {
  const numbers = numbersOfDate(source);
  if (!numbers || language.otherCalendar) return undefined;
  const { first, second, year } = numbers;
  const { numericOrders } = language;
  const onlyOrder = first > 12 ? 'DMY' : second > 12 ? 'MDY' : undefined;
  const order = options.order ?? (numericOrders.length === 1 ? numericOrders[0] : undefined);
  const chosen = order ?? (numericOrders.length === 0 ? onlyOrder : undefined);
  if (chosen !== 'DMY' && chosen !== 'MDY') return undefined;
  const month = chosen === 'DMY' ? second : first;
  const day = chosen === 'DMY' ? first : second;
  return isDate(year, month, day) ? createRecord(source, year, month, day) : undefined;
}

/** `Tue, 15 Aug 2023 10:20:30 GMT`, or with `+0200` at its end. */
const HEADER_DATE =
  /^[A-Z][a-z][a-z], \d\d [A-Z][a-z][a-z] \d{4} (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d (?:GMT|[+-][01]\d[0-5]\d)$/;

function readHeaderDate({ source, options }: Request): DateRecord | undefined {
  if (options.locale || options.abbreviations || !HEADER_DATE.test(source)) return undefined;
  const day = twoDigitsAt(source, 5);
  const { MMM: months, ddd: weekdays } = ENGLISH.names;
  const month = months.indexOf(source.slice(8, 11)) + 1;
  const year = yearAt(source, 12);
  if (!isDate(year, month, day)) return undefined;
  const weekday = weekdays[weekdayOf(epochDayOf(year, month, day)) - 1] as string;
  if (!source.startsWith(weekday)) return undefined;
  const secondOfDay = secondsAt(source, 17, 20) + twoDigitsAt(source, 23);
  const size = source[26] === 'G' ? 0 : secondsAt(source, 27, 29);
  const offsetSeconds = source[26] === '-' ? 0 - size : size;
  return createRecord(source, year, month, day, secondOfDay, 0, offsetSeconds);
}

function secondsAt(text: string, hoursAt: number, minutesAt: number): number {
  return twoDigitsAt(text, hoursAt) * 3600 + twoDigitsAt(text, minutesAt) * 60;
}
