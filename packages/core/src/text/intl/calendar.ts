/** The calendars that differ from the Gregorian only in how they count the year. */
export const WITH_GREGORIAN_MONTHS = ['buddhist', 'japanese', 'roc'];

/** By CLDR, the locales whose own calendar is not the Gregorian. */
const OTHER_CALENDARS = [
  ['buddhist', /^th\b|-TH\b/i],
  ['persian', /^(?:fa|lrc|mzn|ps(?!-PK))\b|-(?:IR|AF)\b/i],
] as const;

/**
 * The calendar that people of a locale write in. A runtime that lacks it, as FormatJS does, reports
 * the Gregorian as `resolved`, and a Thai 2567 would be taken for that year.
 */
export function calendarOf(locale: string, resolved: string): string {
  const [calendar] = OTHER_CALENDARS.find(([, locales]) => locales.test(locale)) ?? [];
  if (!calendar || /-ca-/i.test(locale)) return resolved;
  const isLacking =
    new Intl.DateTimeFormat(locale, { calendar }).resolvedOptions().calendar !== calendar;
  return isLacking ? calendar : resolved;
}
