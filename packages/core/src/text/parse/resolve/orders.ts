import { type Draft, type Field, hasNamedMonth } from '../grammar/draft.ts';
import { isEmailForm } from '../grammar/machine-habits.ts';
import type { Language } from '../language/language.ts';
import { tidy } from '../language/tidy.ts';
import { type DateOrder, ORDERS } from '../request/options.ts';
import type { Request } from '../request/request.ts';
import { fitsRoles, partialOrders } from './partial-orders.ts';

export function fieldAs({ fields }: Draft, order: string, role: string): Field {
  return fields[order.indexOf(role)] as Field;
}

/** Whether the month and the day are numbers that some month has. */
export function isPlausible(draft: Draft, order: string): boolean {
  const isUpTo = (role: string, max: number) => {
    const { value } = fieldAs(draft, order, role);
    return value >= 1 && value <= max;
  };
  return isUpTo('M', 12) && (!order.includes('D') || isUpTo('D', 31));
}

/** The orders in which the locale writes dates of the draft's kind. */
function localOrders(draft: Draft, language: Language): readonly string[] {
  if (hasNamedMonth(draft)) return language.namedOrders;
  return draft.weekday === undefined ? language.numericOrders : language.weekdayOrders;
}

/** The orders that the way the fields are written allows, whatever their values. */
export function writtenOrders(draft: Draft, language: Language): string[] {
  return ordersByRole(draft, language).filter((order) => hasYearDigits(draft, order));
}

function hasYearDigits(draft: Draft, order: string): boolean {
  return fieldAs(draft, order, 'Y').digits > 1 || draft.era !== undefined;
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
export function allowedOrders(draft: Draft, request: Request): string[] {
  if (draft.fields.length < 3) return partialOrders(draft, request);
  const written = preferredOrders(draft, request.language, request.options.order);
  const preferred = isEmailDate(draft, request) ? ['DMY'] : written;
  const whole = preferred.filter((one) => hasYearDigits(draft, one));
  return whole.length > 0 ? whole : preferred;
}

/** `24 Dec 26 16:45 GMT` starts with its day, unless that cannot be or the caller knows better. */
function isEmailDate(draft: Draft, { source, options }: Request): boolean {
  const [day, month, year] = draft.fields;
  if (year?.digits !== 2 || month?.roles !== 'M' || !isPlausible(draft, 'DMY')) return false;
  const mayBeOther = options.order === 'YMD' && draft.weekday === undefined;
  return day?.roles === 'YMD' && !mayBeOther && isEmailForm(tidy(source));
}

function preferredOrders(draft: Draft, language: Language, order: DateOrder | undefined): string[] {
  const written = ordersByRole(draft, language);
  if (written.length === 0) return written;
  const local = localOrders(draft, language);
  const preferring = (isPreferred: (one: string) => boolean) =>
    written.some(isPreferred) ? written.filter(isPreferred) : written;

  // With the month known, all that is open is which end has the year. A year-first locale does not
  // settle that, since `31-Jan-24` is written the world over.
  if (hasNamedMonth(draft)) {
    if (order === 'YMD') return preferring((one) => one === order);
    const isSettled = order || (local.length > 0 && local.every(endsWithYear));
    return isSettled ? preferring(endsWithYear) : written;
  }
  if (draft.fields[0]?.roles === 'Y') return order ? ['YMD'] : written;
  if (!order) return preferring((one) => local.includes(one));
  // A mark, as in `3rd` or `'24`, outweighs the option.
  const isMarked = draft.fields.some(({ roles, digits }) => roles !== 'YMD' && digits <= 2);
  return isMarked ? preferring((one) => one === order) : [order];
}

function endsWithYear(order: string): boolean {
  return order.endsWith('Y');
}
