// As in Temporal, bare digits are read by the type that is asked for: `202206` is a year-month to one
// function and a time to another.

import { isRefusal, type Refusal } from '../errors/refusal.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import { tryMonthDay, tryTimeOn, tryYearMonth } from './any-form.ts';

/** The type that the caller wants, where that settles what bare digits are. */
export type Wanted = 'yearMonth' | 'monthDay' | 'time' | 'any';

const YEAR_MONTH = /^(?:\d{4}|\+\d{6})\d\d$/;
const MONTH_DAY = /^\d\d-?\d\d$/;
/** `16-10` and `2021-13` are more likely slips of a date than times with an offset. */
const TIME = /^\d\d(?:\d\d)?(?:$|[+−]|-\d\d:\d\d)/;

/** Gives nothing unless the digits are a sound value of the wanted type. */
export function readBareDigits(
  body: string,
  source: string,
  wanted: Wanted,
): DateRecord | undefined {
  const wants = (type: Wanted) => wanted === type || wanted === 'any';
  if (wants('yearMonth') && YEAR_MONTH.test(body)) return ifSound(tryYearMonth(body, source));
  if (!TIME.test(body)) return undefined;
  // What could start with a month and a day is a time only after a `T`.
  const start = body.slice(0, 5);
  const monthDay = MONTH_DAY.test(start) && ifSound(tryMonthDay(start, source));
  if (monthDay) return wants('monthDay') && start === body ? monthDay : undefined;
  return wants('time') ? ifSound(tryTimeOn(createRecord(source), body)) : undefined;
}

function ifSound(record: DateRecord | Refusal | undefined): DateRecord | undefined {
  return isRefusal(record) ? undefined : record;
}
