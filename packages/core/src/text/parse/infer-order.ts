import { checkOptions } from '../../iso/errors/check-options.ts';
import { quote } from '../../iso/errors/quote.ts';
import { isRefusal, orThrow, Refusal, refuse } from '../../iso/errors/refusal.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';
import { type Evidence, tryEvidence } from './column.ts';
import { languageOf } from './language/language.ts';
import { type DateOrder, ORDERS, PARSE_RULES, type ParseOptions } from './request/options.ts';
import { textRefusal } from './request/refusals.ts';

type ColumnOptions = Pick<ParseOptions, 'locale' | 'firstYear'>;

/**
 * Only the first of these groups that a column has is heard. A date of the later kinds reads the
 * same in any order, so it must not contradict one that needs an order.
 */
const MOST_TELLING_FIRST: readonly (readonly Evidence['kind'][])[] = [
  ['numbers', 'nameAndShortYear'],
  ['name'],
  ['yearFirst'],
];

/**
 * Finds the one order that fits every date of a column, ignoring blanks. If several fit, or
 * none does, it throws an error that says why.
 *
 * @example
 * ```ts
 * inferOrder(['03/04/2024', '', '25/04/2024']); // => 'DMY'
 * inferOrder(['03/04/2024', '05/06/2024']); // throws ambiguous
 * ```
 */
export function inferOrder(values: Iterable<string | null | undefined> & object): DateOrder;
/**
 * Finds the order of a column whose dates need a `locale` or a `firstYear` to be read.
 *
 * @example
 * ```ts
 * inferOrder(['3 avril 2024', '25/04/2024'], { locale: 'fr' }); // => 'DMY'
 * ```
 */
export function inferOrder(
  values: Iterable<string | null | undefined> & object,
  options?: Pick<ParseOptions, 'locale' | 'firstYear'>,
): DateOrder;
export function inferOrder(
  values: Iterable<string | null | undefined> & object,
  options?: Pick<ParseOptions, 'locale' | 'firstYear'>,
  ...extra: unknown[]
): DateOrder {
  const isCallback = isIncidental(options, extra[0]);
  if (!isCallback) checkNoExtra('inferOrder', extra);
  const { locale, firstYear } = PARSE_RULES;
  const settings = checkOptions<ColumnOptions>(isCallback ? undefined : options, {
    locale,
    firstYear,
  });
  return orThrow(tryOrderOf(orThrow(tryColumn(values, settings))));
}

function tryColumn(values: Iterable<unknown>, options: ColumnOptions): Evidence[] | Refusal {
  if (typeof values !== 'object' || typeof values?.[Symbol.iterator] !== 'function') {
    return refuse(values, 'unsupported-input', 'is not a list of texts');
  }
  const language = languageOf(options.locale);
  const column: Evidence[] = [];
  for (const value of values) {
    if (value === null || value === undefined) continue;
    const evidence =
      textRefusal(value) ??
      tryEvidence({ source: value as string, goal: 'date', options, language });
    if (isRefusal(evidence)) return evidence;
    // A column may have millions of rows, but few that say something new.
    if (evidence && !column.some((one) => saysTheSame(one, evidence))) column.push(evidence);
  }
  return column;
}

function saysTheSame(a: Evidence, b: Evidence): boolean {
  const isSameSize = a.kind === b.kind && a.orders.length === b.orders.length;
  return isSameSize && a.orders.every((order, index) => order === b.orders[index]);
}

function tryOrderOf(column: readonly Evidence[]): DateOrder | Refusal {
  const groups = MOST_TELLING_FIRST.map((kinds) =>
    column.filter((one) => kinds.includes(one.kind)),
  );
  const heard = groups.find((group) => group.length > 0);
  if (!heard) return ambiguous('the column has no dates, so it shows no order');

  const objectionTo = (order: DateOrder) => heard.find(({ orders }) => !orders.includes(order));
  // A column of dates such as `31-Jan-99` reads the same under MDY, but is written as DMY.
  const hasOnlyNames = heard.every(({ kind }) => kind === 'nameAndShortYear');
  const fitting = ORDERS.filter((one) => !objectionTo(one) && !(hasOnlyNames && one === 'MDY'));
  if (fitting.length > 1) {
    return ambiguous(`every date of the column fits ${fitting.join(' and ')}; set order yourself`);
  }
  if (fitting[0]) return fitting[0];
  const causes = ORDERS.map((order) => `${quote(objectionTo(order)?.value)} is not ${order}`);
  return ambiguous(`no one order fits the column: ${causes.join(', ')}`);
}

function ambiguous(message: string): Refusal {
  return new Refusal('ambiguous', () => message);
}
