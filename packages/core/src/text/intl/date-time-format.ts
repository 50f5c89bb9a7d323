import { cached } from './cache.ts';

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
