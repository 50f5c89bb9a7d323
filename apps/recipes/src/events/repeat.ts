import type { ZonedDateTimeString } from '@datebrand/core';
import { toZonedDateTime, toZonedDateTimeString } from '@datebrand/temporal';
import { RRuleTemporal } from 'rrule-temporal';

export function occurrences(first: ZonedDateTimeString, rule: string, until: ZonedDateTimeString) {
  return new RRuleTemporal({ dtstart: toZonedDateTime(first), rruleString: rule })
    .between(toZonedDateTime(first), toZonedDateTime(until), true)
    .map((one) => toZonedDateTimeString(one));
}
