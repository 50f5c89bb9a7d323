const THREE_PM = 15 * 3_600_000;

/** Makes a formatter that follows `hourCycle` everywhere. FormatJS 6 heeds only `hour12`. */
export function dateTimeFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const { hourCycle } = options;
  if (!hourCycle || followsHourCycle()) return new Intl.DateTimeFormat(locale, options);
  return new Intl.DateTimeFormat(locale, { ...options, hour12: hourCycle.startsWith('h1') });
}

function followsHourCycle(): boolean {
  const hour = new Intl.DateTimeFormat('en', {
    hour: 'numeric',
    hourCycle: 'h23',
    timeZone: 'UTC',
  });
  return hour.format(THREE_PM).includes('15');
}
