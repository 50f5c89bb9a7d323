import { quote } from '../../../iso/errors/quote.ts';
import { isRefusal, Refusal } from '../../../iso/errors/refusal.ts';
import { tryOffsetsOf } from '../../../iso/zone/offsets.ts';
import { isEmailForm } from '../grammar/machine-habits.ts';
import { tidy } from '../language/tidy.ts';
import type { Request } from '../request/request.ts';
import {
  CHANGING,
  type Meaning,
  NORTH_AMERICAN,
  RIVALS,
  STEADY,
  STEADY_SINCE_1970,
} from './abbreviation-table.ts';

function isNorthAmerican(name: string): boolean {
  return Object.hasOwn(NORTH_AMERICAN, name);
}

function meaningsOf(name: string): readonly Meaning[] {
  const steady = NORTH_AMERICAN[name] ?? STEADY[name];
  if (steady !== undefined) return [{ hours: steady }];
  const lately = STEADY_SINCE_1970[name];
  return lately === undefined ? (CHANGING[name] ?? []) : [{ hours: lately, from: 0 }];
}

/**
 * The offset that an abbreviation stands for at a wall clock.
 *
 * @param zone The zone that settles several meanings.
 */
export function tryAbbreviation(
  name: string,
  wallSeconds: number,
  zone: string | undefined,
  request: Request,
): number | Refusal {
  const { timeZone } = request.options;
  const hasRival = RIVALS[name]?.some(
    ({ zones, until = Infinity }) => timeZone && zones.test(timeZone) && wallSeconds < until,
  );
  if (hasRival && !(isNorthAmerican(name) && isEmailForm(tidy(request.source)))) {
    return unsettled(name, request, `is used in ${timeZone}, but usually means another zone`);
  }

  const current = meaningsOf(name).filter(({ hours, from = -Infinity, until = Infinity }) => {
    const epochSeconds = wallSeconds - hours * 3600;
    return epochSeconds >= from && epochSeconds < until;
  });
  const hasSeveral = current.length > 1;
  const [only, other] = hasSeveral
    ? current.filter((one) => isKeptIn(zone, one, wallSeconds))
    : current;
  if (only && !other) return only.hours * 3600;
  const advice = hasSeveral && zone === undefined ? 'set timeZone, or ' : '';
  return unsettled(name, request, 'does not name one offset', advice);
}

/** Whether a zone uses the letters in that meaning, and had its offset then. */
function isKeptIn(zone: string | undefined, { hours, zones }: Meaning, wallSeconds: number) {
  if (zone === undefined || zones?.test(zone) === false) return false;
  const offsetAt = tryOffsetsOf(zone);
  return !isRefusal(offsetAt) && offsetAt(wallSeconds - hours * 3600) === hours * 3600;
}

function unsettled(name: string, { source }: Request, fault: string, advice = ''): Refusal {
  return new Refusal(
    'ambiguous',
    () =>
      `${name} in ${quote(source)} ${fault}; ${advice}give ${name} an offset or a zone in abbreviations`,
  );
}
