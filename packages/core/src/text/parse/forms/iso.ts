import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryText } from '../../../iso/read/text.ts';
import { isYearLast } from '../grammar/digit-runs.ts';
import { refuse } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import type { Reading } from '../resolve/settle.ts';

/** Outside its brackets, ISO text has no slash and no word. */
const NEVER_ISO = /^[^[]*?(?:\/|\p{L}{2})|^\d\d?\./u;

/** `10:00–11:00`, which would have an offset once its dash is made plain. */
const SPAN = /:\d\d(?!-)\p{Pd}/u;

/** `2022-06-07 16-10` is an hour and an offset in ISO 8601, and ten past four in a file name. */
const DASH_AFTER_HOUR = /^(\d{4}-?\d\d-?\d\d[T ]\d\d)-(\d\d)$/;

/** Reads tidy text with the ISO reader, or gives `undefined` where it is not, or may not be, ISO. */
export function tryIso(text: string, request: Request): Reading[] | Refusal | undefined {
  const { source, goal, options, language } = request;
  if (NEVER_ISO.test(text) || (text !== source && SPAN.test(source))) return undefined;
  if (isYearLast(text)) return undefined;
  if (language.mimicsIso && !options.order && /^\d{4}-\d\d-\d\d(?!T)/i.test(text)) return undefined;
  // A locale with its own calendar writes that calendar in its own digits.
  if (language.otherCalendar && /(?!\d)\p{Nd}/u.test(source)) return undefined;

  // With both of these options, six digits are a whole date.
  const isYearMonth = goal === 'yearMonth' && (options.firstYear === undefined || !options.order);
  const record = tryText(text, options, isYearMonth ? 'yearMonth' : undefined);
  // To the ISO reader, six digits that are no year-month are a time.
  const hasYear = !isRefusal(record) && record.year !== undefined;
  if (goal !== 'time' && !hasYear && /^\d{6}$/.test(text)) return undefined;
  const orders = options.order ? [options.order] : language.numericOrders;
  if (/^\d{7}$/.test(text) && orders.some((order) => order.endsWith('Y'))) {
    return refuse(
      request,
      'ambiguous',
      'may be an ISO ordinal date, or a date that lost its leading zero; write it with separators',
    );
  }
  const hasDash = DASH_AFTER_HOUR.test(text);
  if (isRefusal(record)) return record.code === 'unreadable' || hasDash ? undefined : record;
  const fileName = hasDash && tryText(text.replace(DASH_AFTER_HOUR, '$1:$2'), options);
  if (!fileName || isRefusal(fileName)) return [{ record }];
  const doubt = 'write a time with a colon, or an offset with its minutes';
  return [{ record }, { record: fileName, doubt }];
}
