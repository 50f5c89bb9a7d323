import { fieldRefusal } from '../../../iso/errors/checks.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { Refusal } from '../../../iso/errors/refusal.ts';
import type { Clock } from '../grammar/draft.ts';

/** People stretch a day period past the bounds that `Intl` gives it, as in `4 Uhr morgens`. */
const MARGIN_HOURS = 2;

/** The hour on a 24-hour clock. Japanese counts a period's hours from 0, and most languages from 12. */
export function tryHours(source: string, { hours, period }: Clock): number | Refusal {
  if (period === undefined) return hours;
  const refusal = fieldRefusal(source, 'hours on a 12-hour clock', hours, 0, 12);
  if (refusal) return refusal;

  const am = hours % 12;
  const pm = am + 12;
  let isAm = period.includes(am);
  let isPm = period.includes(pm);
  // At twelve o'clock and in the night, the half of the day or the day itself would be in doubt.
  if (!isAm && !isPm && am !== 0 && !period.includes(0)) {
    isAm = isNear(period, am);
    isPm = isNear(period, pm);
  }
  if (isAm === isPm) return unsettled(source, isAm ? 'ambiguous' : 'out-of-range');
  return isAm ? am : pm;
}

function isNear(period: readonly number[], hour: number): boolean {
  return period.some((one) => Math.abs(one - hour) <= MARGIN_HOURS);
}

function unsettled(source: string, code: Refusal['code']): Refusal {
  return new Refusal(
    code,
    () => `the day period in ${quote(source)} does not settle its hour; use a 24-hour clock`,
  );
}
