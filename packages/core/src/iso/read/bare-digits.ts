// As in Temporal, bare digits are read by the type that is asked for: `202206` is a year-month to one
// function and a time to another.

import { isRefusal, type Refusal } from '../errors/refusal.ts';
import { createRecord, type DateRecord } from '../record/record.ts';
import { tryMonthDay, tryTimeOn, tryYearMonth } from './any-form.ts';

/**
 * Gives nothing unless the digits are a sound value of its type. A caller hands one to the reader
 * of text, so that the functions which want none do not carry them.
 */
export type BareReader = (body: string, source: string) => DateRecord | undefined;

const YEAR_MONTH = /^(?:\d{4}|\+\d{6})\d\d$/;
const MONTH_DAY = /^\d\d-?\d\d$/;
/** `16-10` and `2021-13` are more likely slips of a date than times with an offset. */
const TIME = /^\d\d(?:\d\d)?(?:$|[+−]|-\d\d:\d\d)/;

export const bareYearMonth: BareReader = (body, source) =>
  YEAR_MONTH.test(body) ? ifSound(tryYearMonth(body, source)) : undefined;

export const bareMonthDay: BareReader = (body, source) =>
  MONTH_DAY.test(body) ? ifSound(tryMonthDay(body, source)) : undefined;

/** What could start with a month and a day is a time only after a `T`. */
export const bareTime: BareReader = (body, source) =>
  TIME.test(body) && !bareMonthDay(body.slice(0, 5), source)
    ? ifSound(tryTimeOn(createRecord(source), body))
    : undefined;

export const anyBareDigits: BareReader = (body, source) =>
  bareYearMonth(body, source) ?? bareMonthDay(body, source) ?? bareTime(body, source);

function ifSound(record: DateRecord | Refusal | undefined): DateRecord | undefined {
  return isRefusal(record) ? undefined : record;
}
