// What one value says about the order of its column.

import { missing } from '../../iso/errors/checks.ts';
import { isRefusal, type Refusal } from '../../iso/errors/refusal.ts';
import { wholeDateRefusal } from '../../iso/record/record.ts';
import { isDate, numbersOfDate } from './forms/quick.ts';
import { type Draft, hasNamedMonth } from './grammar/draft.ts';
import { tidy } from './language/tidy.ts';
import { tryCandidates, tryTyped } from './read.ts';
import type { DateOrder, ParseOptions } from './request/options.ts';
import type { Request } from './request/request.ts';
import { tryDate } from './resolve/date.ts';
import { isPlausible, writtenOrders } from './resolve/orders.ts';
import type { Candidate } from './resolve/readings.ts';

export interface Evidence {
  readonly value: string;
  /**
   * What the date looks like: `31/01/2024`, `31-Jan-24` (whose year may be at either end),
   * `31 Jan 2024` or `2024-01-31`.
   */
  readonly kind: 'numbers' | 'nameAndShortYear' | 'name' | 'yearFirst';
  /** The orders in which it is a date. */
  readonly orders: readonly string[];
}

/** In these hundred years, every two-digit year that could be a leap year is one. */
const ANY_CENTURY = 2000;

/** A blank gives no evidence, and a value that no order can read is refused. */
export function tryEvidence(request: Request): Evidence | Refusal | undefined {
  const quick = quickEvidence(request.source);
  if (quick || tidy(request.source) === '') return quick;
  // An order stops the ISO reader from asking for one, and plays no other part here.
  const candidates = tryCandidates(withOptions(request, { order: 'YMD' }));
  if (isRefusal(candidates)) return candidates;
  for (const candidate of candidates) {
    const evidence = evidenceIn(candidate, request);
    if (evidence) return evidence;
  }
  const reading = tryTyped(inAnyCentury(request));
  if (isRefusal(reading)) return reading;
  return wholeDateRefusal(reading.record) ?? missing(request.source, 'date');
}

/** The fast path, for a sound date such as `31/01/2024`. */
function quickEvidence(value: string): Evidence | undefined {
  const numbers = numbersOfDate(value);
  if (!numbers) return undefined;
  const { first, second, year } = numbers;
  const orders: DateOrder[] = [];
  if (isDate(year, second, first)) orders.push('DMY');
  if (isDate(year, first, second)) orders.push('MDY');
  return orders.length > 0 ? { value, kind: 'numbers', orders } : undefined;
}

function evidenceIn(candidate: Candidate, request: Request): Evidence | undefined {
  const value = request.source;
  const yearFirst: Evidence = { value, kind: 'yearFirst', orders: ['YMD'] };
  if ('record' in candidate) return wholeDateRefusal(candidate.record) ? undefined : yearFirst;

  const written = candidate.fields.length === 3 ? writtenOrders(candidate, request.language) : [];
  const orders = fittingOrders(candidate, written, request);
  if (orders.length === 0) return undefined;
  if (candidate.fields[0]?.roles === 'Y') return yearFirst;
  if (!hasNamedMonth(candidate)) return { value, kind: 'numbers', orders };
  if (written.length === 1) return { value, kind: 'name', orders };
  // `31-Jan-99` is written as DMY, and reads the same under MDY.
  const withMonthFirst = orders.includes('DMY') ? [...orders, 'MDY'] : orders;
  return { value, kind: 'nameAndShortYear', orders: withMonthFirst };
}

/** One slip such as `30/02/24` must not turn a whole column into YMD, so it rules nothing out. */
function fittingOrders(draft: Draft, orders: readonly string[], request: Request): string[] {
  // A weekday tells nothing until the century is known.
  const knowsYear =
    request.options.firstYear !== undefined || draft.fields.some(({ digits }) => digits > 2);
  const checked = knowsYear ? draft : { ...draft, weekday: undefined };
  const plausible = orders.filter((order) => isPlausible(draft, order));
  const faults = plausible.map((order) => {
    const date = tryDate(checked, order, inAnyCentury(request));
    return isRefusal(date) ? date.code : undefined;
  });
  return faults.includes(undefined)
    ? plausible.filter((_, index) => faults[index] !== 'ambiguous')
    : [];
}

function inAnyCentury(request: Request): Request {
  return withOptions(request, { firstYear: request.options.firstYear ?? ANY_CENTURY });
}

function withOptions(request: Request, options: ParseOptions): Request {
  return { ...request, options: { ...request.options, ...options } };
}
