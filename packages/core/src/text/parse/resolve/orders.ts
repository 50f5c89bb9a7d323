import { type Draft, type Field, hasNamedMonth } from '../grammar/draft.ts';
import { isEmailForm } from '../grammar/machine-habits.ts';
import type { Language } from '../language/language.ts';
import { tidy } from '../language/tidy.ts';
import { type DateOrder, ORDERS } from '../request/options.ts';
import type { Request } from '../request/request.ts';
import { fitsRoles, partialOrders } from './partial-orders.ts';

/** The field that has a role under an order such as `DMY`, if the order has that role. */
export function fieldAs({ fields }: Draft, order: string, role: string): Field | undefined {
  for (let index = 0; index < order.length; index++)
    if (order[index] === role) return fields[index];
  return undefined;
}

/** Whether the month and the day are numbers that some month has. */
export function isPlausible(draft: Draft, order: string): boolean {
  const month = fieldAs(draft, order, 'M')?.value ?? 0;
  const day = fieldAs(draft, order, 'D')?.value ?? 1;
  return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

/** The orders that pass a test, or all of them if none does. */
export function preferring(
  orders: readonly string[],
  test: (order: string) => boolean,
): readonly string[] {
  const passing = orders.length > 1 ? orders.filter(test) : orders;
  return passing.length > 0 ? passing : orders;
}

/** The orders in which the locale writes dates of the draft's kind. */
function localOrders(draft: Draft, language: Language): readonly string[] {
  if (hasNamedMonth(draft)) return language.namedOrders;
  const { weekday, era, both } = language.ordersBeside;
  if (draft.era !== undefined) return draft.weekday === undefined ? era : both;
  return draft.weekday === undefined ? language.numericOrders : weekday;
}

/** The orders that the way the fields are written allows, whatever their values. */
export function writtenOrders(draft: Draft, language: Language): string[] {
  return ordersByRole(draft, language).filter((order) => hasYearDigits(draft, order));
}

function hasYearDigits(draft: Draft, order: string): boolean {
  return fieldAs(draft, order, 'Y')?.digits !== 1 || draft.era !== undefined;
}

function ordersByRole(draft: Draft, language: Language): string[] {
  // Year, day, month is read only where the locale writes it, as Latvian and Kyrgyz do.
  const hasYearDay = draft.fields[0]?.roles === 'Y' && localOrders(draft, language).includes('YDM');
  return (hasYearDay ? [...ORDERS, 'YDM'] : ORDERS).filter((order) => fitsRoles(draft, order));
}

/**
 * Narrows the written orders by the `order` option, or else by the locale. They come before the
 * year's digits, so that a British `24/1/5` is refused and not read from its other end.
 */
export function allowedOrders(draft: Draft, request: Request): readonly string[] {
  if (draft.fields.length < 3) return partialOrders(draft, request);
  if (isEmailDate(draft, request)) return ['DMY'];
  const preferred = preferredOrders(draft, request.language, request.options.order);
  return preferring(preferred, (one) => hasYearDigits(draft, one));
}

/** `24 Dec 26 16:45 GMT` starts with its day, unless that cannot be or the caller knows better. */
function isEmailDate(draft: Draft, { source, options }: Request): boolean {
  if (draft.fields[2]?.digits !== 2) return false;
  const [day, month] = draft.fields;
  if (month?.roles !== 'M' || !isPlausible(draft, 'DMY')) return false;
  const mayBeOther = options.order === 'YMD' && draft.weekday === undefined;
  return day?.roles === 'YMD' && !mayBeOther && isEmailForm(tidy(source));
}

function preferredOrders(
  draft: Draft,
  language: Language,
  order: DateOrder | undefined,
): readonly string[] {
  const written = ordersByRole(draft, language);
  if (written.length === 0) return written;
  const local = localOrders(draft, language);

  // With the month known, all that is open is which end has the year. A year-first locale does not
  // settle that, since `31-Jan-24` is written the world over.
  if (hasNamedMonth(draft)) {
    if (order === 'YMD') return preferring(written, (one) => one === order);
    const isSettled = order || (local.length > 0 && local.every(endsWithYear));
    return isSettled ? preferring(written, endsWithYear) : written;
  }
  if (draft.fields[0]?.roles === 'Y') return order ? ['YMD'] : written;
  if (!order) return preferring(written, (one) => local.includes(one));
  // A mark, as in `3rd` or `'24`, outweighs the option.
  const isMarked = draft.fields.some(({ roles, digits }) => roles !== 'YMD' && digits <= 2);
  return isMarked ? preferring(written, (one) => one === order) : [order];
}

function endsWithYear(order: string): boolean {
  return order[2] === 'Y';
}
