// Bare digits that ISO 8601 would read, but that people also write in another order.

import { type Refusal, refuse } from '../../../iso/errors/refusal.ts';
import { createRecord } from '../../../iso/record/record.ts';
import type { Request } from '../request/request.ts';
import type { Reading } from '../resolve/settle.ts';

/** `062012`, which to ISO 8601 is December 620. */
const MONTH_THEN_YEAR = /^(?<month>0[1-9]|1[0-2])(?<year>\d{4})$/;

export function tryBareDigits(text: string, request: Request): Reading[] | Refusal | undefined {
  if (text.length !== 6 && text.length !== 7) return undefined;
  const { source, goal, options, language } = request;
  const orders = options.order ? [options.order] : language.numericOrders;
  const yearLast = orders.filter((order) => order.endsWith('Y'));
  if (/^\d{7}$/.test(text) && yearLast.length > 0) {
    const fault = 'may be an ISO ordinal date, or a date that lost its leading zero';
    return refuse(source, 'ambiguous', `${fault}; write it with separators`);
  }

  const { month, year } = MONTH_THEN_YEAR.exec(text)?.groups ?? {};
  if (goal !== 'yearMonth' || !year || options.order === 'YMD' || isWholeDate(request)) {
    return undefined;
  }
  // With an earlier year, the digits are more likely a whole date.
  const isLikelyYear = Number(year) >= 1300 && !language.otherCalendar;
  if (isLikelyYear && yearLast.length > 0 && yearLast.length === orders.length) {
    return [{ record: createRecord(source, Number(year), Number(month)) }];
  }
  const remedy = isLikelyYear && !options.order ? 'set order' : 'write it with a separator';
  return refuse(source, 'ambiguous', `may start with its month or with its year; ${remedy}`);
}

/** With both of these options, six digits are a whole date. */
export function isWholeDate({ options }: Request): boolean {
  return options.firstYear !== undefined && options.order !== undefined;
}
