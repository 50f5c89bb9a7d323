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
  // At twelve o'clock and in the night, the half of the day or the day itself would be in doubt.
  const isStretched =
    !period.includes(am) && !period.includes(pm) && am !== 0 && !period.includes(0);
  const margin = isStretched ? MARGIN_HOURS : 0;
  const isAm = period.some((hour) => Math.abs(hour - am) <= margin);
  const isPm = period.some((hour) => Math.abs(hour - pm) <= margin);
  if (isAm !== isPm) return isAm ? am : pm;
  return new Refusal(
    isAm ? 'ambiguous' : 'out-of-range',
    () => `the day period in ${quote(source)} does not settle its hour; use a 24-hour clock`,
  );
}
