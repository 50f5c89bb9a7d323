// A few patterns in `Intl`'s data have the year of the week by mistake, so that 31 December 2024 is
// `2025-12` in Kölsch. V8's `formatToParts` ends the process on them, so only their text can be asked.

type Options = Intl.DateTimeFormatOptions;

/** 31 December 2024, whose week belongs to 2025, or to the Buddhist 2568. */
const NEW_YEARS_EVE = 1_735_603_200_000;

/** For a pattern with the year of the week, a test of whether it shows another year than the date's. */
export function wrongYearTest(
  locale: string | undefined,
  { calendar, dateStyle, weekday, era, year, month, day, timeZone }: Options,
): ((milliseconds: number) => boolean) | undefined {
  if (!year && !dateStyle) return undefined;
  const date: Options = { dateStyle, weekday, era, year: year && 'numeric', month, day };
  const printer = (options: Options) =>
    new Intl.DateTimeFormat(locale, { calendar, timeZone, numberingSystem: 'latn', ...options })
      .format;

  // The other calendars share their patterns, and the Buddhist has the New Year that is known here.
  const twin = calendar === 'gregory' ? calendar : 'buddhist';
  const probe = printer({ ...date, calendar: twin, timeZone: 'UTC' });
  if (!/(?:25|68)(?!\d)/.test(probe(NEW_YEARS_EVE))) return undefined;

  const printDate = printer(date);
  const printYear = printer({ year: 'numeric' });
  return (milliseconds) => {
    // A year that cannot be found counts as wrong, since the other pattern is right in any case.
    const year = /\p{Nd}+/u.exec(printYear(milliseconds))?.[0];
    return !year || !printDate(milliseconds).includes(year);
  };
}

/** The nearest options that have another pattern. */
export function withOtherMonth(options: Options): Options {
  const isShort = options.month === 'short' || options.month === 'narrow';
  return { ...options, month: isShort ? 'long' : 'short' };
}
