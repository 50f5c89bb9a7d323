import type { Clock } from '../grammar/draft.ts';
import type { Request } from '../request/request.ts';

/** A second meaning of a time's hour, and how to rule it out. */
interface OtherHour {
  readonly hours: number;
  readonly doubt: string;
}

/** How `toLocaleString` ends its text. */
const TIME_AFTER_COMMA = /, \d\d:\d\d:\d\d/;

/** `Intl` prints two kinds of hour that do not mean what they seem to. */
export function otherHour(
  { hours, period }: Clock,
  { source, language }: Request,
): OtherHour | undefined {
  // Under `hour12: false`, it prints midnight as `24:00`.
  if (hours === 24) {
    const doubt = '24:00 may be the start or the end of the day, so write 00:00';
    return { hours: 0, doubt };
  }
  const mayLackPeriod = language.dropsDayPeriod && !period && hours >= 1 && hours <= 12;
  if (!mayLackPeriod || !TIME_AFTER_COMMA.test(source)) return undefined;
  const doubt =
    'Intl prints this locale with no AM or PM, so for a 24-hour clock add -u-hc-h23 to locale';
  return { hours: (hours + 12) % 24, doubt };
}
