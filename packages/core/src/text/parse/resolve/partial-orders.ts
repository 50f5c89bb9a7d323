// The orders of a date that has fewer than three fields, such as `MY` and `DM`.

import { type Draft, hasNamedMonth, hasSureYear } from '../grammar/draft.ts';
import type { Request } from '../request/request.ts';

/** Gives none if the caller's result needs a field that the text lacks. */
export function partialOrders(draft: Draft, request: Request): string[] {
  const { goal, options } = request;
  if (draft.fields.length === 1) return ['M'];
  // To one who wants a time, `9.30` is not the midnight that starts 30 September.
  if (goal === 'time' && !draft.clock) return [];
  const needsNoYear = goal === 'monthDay' || options.year !== undefined;
  const withDay = needsNoYear ? dayOrders(draft, request) : [];
  // With `year`, `June 22` is a day, unless `firstYear` says that years are written so.
  const isDay = withDay.length > 0 && options.firstYear === undefined;
  return goal === 'yearMonth' && !isDay ? [...withDay, ...yearOrders(draft, request)] : withDay;
}

export function fitsRoles({ fields }: Draft, order: string): boolean {
  return fields.every(({ roles }, index) => roles === 'YMD' || roles === order[index]);
}

/** The orders of a month and a day in numbers. Swedish has the day first here, and last in a whole date. */
export function monthDayOrders({ options, language }: Request): readonly string[] {
  if (options.order) return [options.order.replace('Y', '')];
  return language.monthDayOrders.length > 0 ? language.monthDayOrders : ['DM', 'MD'];
}

function dayOrders(draft: Draft, request: Request): string[] {
  if (draft.era !== undefined) return [];
  const written = ['DM', 'MD'].filter((order) => fitsRoles(draft, order));
  return written.length > 1 ? [...monthDayOrders(request)] : written;
}

/** The orders of a month and a year. `22 June` is more likely a day than a year. */
function yearOrders(draft: Draft, { options, language }: Request): string[] {
  if (draft.clock || draft.weekday !== undefined) return [];
  const written = ['MY', 'YM'].filter((order) => fitsRoles(draft, order));
  if (hasSureYear(draft)) return written;
  const [local, other] = hasNamedMonth(draft) ? [] : language.numericOrders;
  const order = options.order ?? (other ? undefined : local);
  if (order?.[0] === 'Y' && written.includes('YM')) return ['YM'];
  return order || hasNamedMonth(draft) ? written.filter((one) => one === 'MY') : written;
}
