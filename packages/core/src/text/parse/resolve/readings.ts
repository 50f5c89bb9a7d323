import { isRefusal, type Refusal, refuse } from '../../../iso/errors/refusal.ts';
import { createRecord, type DateRecord } from '../../../iso/record/record.ts';
import { WITH_GREGORIAN_MONTHS } from '../../intl/calendar.ts';
import { type Draft, hasNamedMonth } from '../grammar/draft.ts';
import type { Request } from '../request/request.ts';
import { fitsNoOrder, lacksCentury, needsCentury, tryDate } from './date.ts';
import { allowedOrders, fieldAs, isPlausible, preferring } from './orders.ts';
import { otherHour } from './other-hour.ts';
import { type Reading, show } from './settle.ts';
import { tryWithTime } from './time.ts';

/** What a reader makes of text: a finished reading, or parts that are yet to be ordered and checked. */
export type Candidate = Reading | Draft;

/** Gives every reading of every draft, or the most telling of the reasons why there is none. */
export function tryReadings(
  candidates: readonly Candidate[],
  request: Request,
): Reading[] | Refusal {
  let readings: Reading[] | undefined;
  let refusal: Refusal | undefined;
  for (const candidate of candidates) {
    const result = 'record' in candidate ? [candidate] : tryDraft(candidate, request);
    if (!isRefusal(result)) readings = readings ? [...readings, ...result] : result;
    else if (!refusal || (result.code === 'ambiguous' && refusal.code !== 'ambiguous'))
      refusal = result;
  }
  return readings ?? (refusal as Refusal);
}

function tryDraft(draft: Draft, request: Request): Reading[] | Refusal {
  const readings = tryOrders(draft, request);
  const { clock } = draft;
  const other = clock && otherHour(clock, request);
  if (isRefusal(readings) || !other) return readings;
  const { hours, doubt } = other;
  const others = tryOrders({ ...draft, clock: { ...clock, hours } }, request);
  return isRefusal(others) ? readings : [...readings, ...others.map((one) => ({ ...one, doubt }))];
}

function tryOrders(draft: Draft, request: Request): Reading[] | Refusal {
  if (draft.fields.length === 0) return listed(tryOrder(draft, undefined, request));
  const allowed = allowedOrders(draft, request);
  if (allowed.length === 0) return fitsNoOrder(draft, request);
  const refusal =
    calendarRefusal(draft, allowed, request) ?? centuryRefusal(draft, allowed, request);
  if (refusal) return refusal;
  const orders = preferring(allowed, (order) => isPlausible(draft, order));
  if (orders.length === 1) return listed(tryOrder(draft, orders[0], request));

  const results = orders.map((order) => tryOrder(draft, order, request));
  const readings = results.filter((result): result is Reading => !isRefusal(result));
  const [first] = readings;
  if (!first) return results[0] as Refusal;
  // `30-Feb-24` is more likely a slip than a day in 2030.
  if (results.some((result) => isRefusal(result) && result.code === 'out-of-range')) {
    const fault = `is ${show(first.record)} as ${first.order}, but may be an impossible date in another order`;
    return refuse(
      request.source,
      'ambiguous',
      request.options.order ? fault : `${fault}; set order`,
    );
  }
  return readings;
}

function tryOrder(draft: Draft, order: string | undefined, request: Request): Reading | Refusal {
  const date: DateRecord | Refusal =
    sixDigitsRefusal(draft, request) ??
    (order ? tryDate(draft, order, request) : createRecord(request.source));
  const record = isRefusal(date) ? date : tryWithTime(date, draft, request);
  if (isRefusal(record)) return record;
  // `20121307` is more likely a slip than a day in 1307.
  if (draft.digitRun === 8 && !request.options.order && !request.options.locale) {
    return refuse(request.source, 'ambiguous', 'is not YYYYMMDD; if the year is last, set order');
  }
  return { record, order, isDay: !draft.clock };
}

function listed(reading: Reading | Refusal): Reading[] | Refusal {
  return isRefusal(reading) ? reading : [reading];
}

function sixDigitsRefusal({ digitRun }: Draft, request: Request): Refusal | undefined {
  if (digitRun !== 6) return undefined;
  const unset = (['order', 'firstYear'] as const).filter(
    (one) => request.options[one] === undefined,
  );
  const fault = `has six digits that may be a date or a time; to read a date, set ${unset.join(' and ')}`;
  return unset.length > 0 ? refuse(request.source, 'ambiguous', fault) : undefined;
}

/** Beside an era one digit is a year, which must not win because another order lacks its century. */
function centuryRefusal(
  draft: Draft,
  orders: readonly string[],
  request: Request,
): Refusal | undefined {
  if (draft.era === undefined || request.options.firstYear !== undefined) return undefined;
  return orders.some(
    (order) => isPlausible(draft, order) && needsCentury(draft, fieldAs(draft, order, 'Y')),
  )
    ? lacksCentury(request)
    : undefined;
}

/** Thai `5/3/2567` is in 2024, and only an era or a month's name can show that a date is not so. */
function calendarRefusal(
  draft: Draft,
  orders: readonly string[],
  request: Request,
): Refusal | undefined {
  const { otherCalendar } = request.language;
  if (!otherCalendar || draft.era !== undefined) return undefined;
  const hasYear = orders.some((order) => order.includes('Y'));
  if (WITH_GREGORIAN_MONTHS.includes(otherCalendar) ? !hasYear : hasNamedMonth(draft))
    return undefined;
  const gregorian = new Intl.Locale(request.options.locale as string, { calendar: 'gregory' });
  return refuse(
    request.source,
    'ambiguous',
    `may be in its locale's ${otherCalendar} calendar, which is not supported; if it is Gregorian, set locale to "${gregorian}"`,
  );
}
