import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { type BareReader, bareMonthDay, bareYearMonth } from '../../../iso/read/bare-digits.ts';
import { tryText } from '../../../iso/read/text.ts';
import { dateRefusal } from '../../../iso/record/check.ts';
import type { DateRecord } from '../../../iso/record/record.ts';
import { isYearLast } from '../grammar/fields.ts';
import { MAX_HOURS_WEST } from '../grammar/zone.ts';
import { mayBeSpan } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { monthDayOrders } from '../resolve/partial-orders.ts';
import type { Reading } from '../resolve/settle.ts';
import { isWholeDate } from './digits.ts';

/** Up to its brackets, ISO text has no slash and no word, and it starts with no day. */
const ISO_CHARACTERS = /^(?!\d\d?\.)(?:[\d :.,+-]|[TWZ](?![A-Z]))+(?:$|\[)/i;

/** `2022-06-07 16-10` is an hour and an offset in ISO 8601, and ten past four in a file name. */
const DASH_AFTER_HOUR = /^(\d{4}-?\d\d-?\d\d[T ]\d\d)-(\d\d)$/;

const TWO_CLOCKS =
  /(?<lead>^|[T ])(?<start>\d\d(?::?\d\d){1,2})(?<space> ?)-(?<end>\d\d(?::?\d\d){1,2})$/i;

/** Reads tidy text with the ISO reader, or gives `undefined` where it is not, or may not be, ISO. */
export function tryIso(text: string, request: Request): Reading[] | Refusal | undefined {
  if (!ISO_CHARACTERS.test(text) || mayBeLocalForm(text, request)) return undefined;
  const { goal, options } = request;
  const record = tryText(text, options, readerOfBareDigits(request));

  // To the ISO reader, six digits that are no year-month are a time.
  const hasYear = !isRefusal(record) && record.year !== undefined;
  if (goal !== 'time' && !hasYear && /^\d{6}$/.test(text)) return undefined;
  const hasDash = DASH_AFTER_HOUR.test(text);
  if (isRefusal(record)) return record.code === 'unreadable' || hasDash ? undefined : record;
  if (isSpanOfHours(text, record)) return mayBeSpan(request);
  if (record.day !== undefined && !hasYear && options.year !== undefined) {
    const { year } = options;
    return (
      dateRefusal(request.source, year, record.month, record.day) ?? [
        { record: { ...record, year } },
      ]
    );
  }

  const fileName = hasDash && tryText(text.replace(DASH_AFTER_HOUR, '$1:$2'), options);
  if (!fileName || isRefusal(fileName)) return [{ record }];
  const doubt = 'write a time with a colon, or an offset with its minutes';
  return [{ record }, { record: fileName, doubt }];
}

function readerOfBareDigits(request: Request): BareReader | undefined {
  const { goal } = request;
  if (goal === 'yearMonth') return isWholeDate(request) ? undefined : bareYearMonth;
  return goal === 'monthDay' && !startsWithDay(request) ? bareMonthDay : undefined;
}

/** Whether text that looks like ISO 8601 may mean another day to its writer. */
function mayBeLocalForm(text: string, request: Request): boolean {
  const { source, goal, options, language } = request;
  if (isYearLast(text)) return true;
  if (language.mimicsIso && !options.order && /^\d{4}-\d\d-\d\d(?!T)/i.test(text)) return true;
  // A locale with its own calendar writes that calendar in its own digits.
  if (language.otherCalendar && /(?!\d)\p{Nd}/u.test(source)) return true;
  if (text.length !== 5 || !/^\d\d-\d\d$/.test(text)) return false;
  return goal === 'monthDay' ? startsWithDay(request) : options.year !== undefined;
}

function startsWithDay(request: Request): boolean {
  const { order, locale } = request.options;
  return (order ?? locale) !== undefined && monthDayOrders(request).includes('DM');
}

/**
 * `09:00-17:00` is valid ISO 8601, with the offset -17:00. It is taken for that only where a program
 * may have printed it: the offset is a real one, and a `T`, the seconds, or a date and a space before
 * the sign show that it is no second time.
 */
function isSpanOfHours(text: string, { secondOfDay, offsetSeconds = 0 }: DateRecord): boolean {
  if (offsetSeconds >= 0) return false;
  const { lead, start, space, end } = TWO_CLOCKS.exec(text)?.groups ?? {};
  if (!start || !end || secondOfDay === undefined) return false;
  const hasT = /T/i.test(`${lead}`);
  const hasSeconds = start.length > 5;
  if (-offsetSeconds > MAX_HOURS_WEST * 3600) return !(hasT && hasSeconds);
  if (hasT || -offsetSeconds <= secondOfDay) return false;
  return end.length > 5 || !(hasSeconds || (lead && space));
}
