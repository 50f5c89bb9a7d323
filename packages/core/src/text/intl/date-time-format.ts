import { cached } from './cache.ts';

export const GREGORIAN = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };

const THREE_PM = 15 * 3_600_000;

/** Makes a formatter that follows `hourCycle`. FormatJS 6 needs `hour12` in a 24-hour locale. */
export function dateTimeFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const needsHour12 = options.hourCycle === 'h12' && !followsHourCycle(locale);
  return new Intl.DateTimeFormat(locale, needsHour12 ? { ...options, hour12: true } : options);
}

function followsHourCycle(locale: string | undefined): boolean {
  const hour = (hourCycle: 'h12' | 'h23') =>
    new Intl.DateTimeFormat(locale, { hour: 'numeric', hourCycle, timeZone: 'UTC' }).format(
      THREE_PM,
    );
  return cached([], ['hourCycle', locale], () => hour('h12') !== hour('h23'));
}

/** Gaelic's year-month has the year of the week, on which V8's `formatToParts` ends the process. */
export function hasWeekYear(locale: string, style: Intl.DateTimeFormatOptions): boolean {
  const formatter = style.year && new Intl.DateTimeFormat(locale, { ...GREGORIAN, ...style });
  return !!formatter && formatter.format(Date.UTC(2024, 11, 31)).includes('2025');
}
