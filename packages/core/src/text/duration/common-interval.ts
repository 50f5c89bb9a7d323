import type { DurationRecord } from '../../iso/record/duration.ts';
import { numberOf } from './amounts.ts';

const INTERVAL = /* @__PURE__ */ intervalPattern();

/** Its amounts have up to nine digits, and so are within every limit. */
function intervalPattern(): RegExp {
  const date = ['year', 'mon', 'day'].map((unit) => `(?:(\\d{1,9}) ${unit}s?(?: |$))?`).join('');
  const clock = /(\d{2,9}):([0-5]\d):([0-5]\d)(?:\.(\d{1,9}))?/.source;
  return new RegExp(`^(?=\\d)${date}(?:${clock})?$`);
}

/**
 * The fast path beside `tryWords`: PostgreSQL's default style with no sign, such as
 * `1 year 2 mons 3 days 04:05:06.5`. All other text, bad text too, gives `undefined`.
 */
export function readCommonInterval(text: string): DurationRecord | undefined {
  const match = INTERVAL.exec(text);
  if (!match) return undefined;
  const [, years, months, days, hours, minutes, seconds, fraction] = match;
  return {
    years: numberOf(years),
    months: numberOf(months),
    weeks: 0,
    days: numberOf(days),
    hours: numberOf(hours),
    minutes: numberOf(minutes),
    seconds: numberOf(seconds),
    milliseconds: 0,
    microseconds: 0,
    nanoseconds: numberOf(fraction?.padEnd(9, '0')),
  };
}
