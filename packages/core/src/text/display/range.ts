import { checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { MonthDayString } from '../../iso/record/strings.ts';
import { compareRecords } from '../../main/convert/compare.ts';
import { type Locale, readLocale, readValue } from '../intl/arguments.ts';
import { cached } from '../intl/cache.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';
import { OPTIONS } from './fields.ts';
import { ageOf } from './formatter.ts';
import type { PairDisplay } from './pair.ts';
import { withPlainSpaces } from './spaces.ts';
import { show, viewOf, withOffsetName } from './view.ts';

/**
 * Shows two values of one kind as a range, without repeating what they share. Each end is read as
 * `display` reads it. Times and month-days may wrap around; any other range must run forward.
 *
 * @example
 * ```ts
 * displayRange('2024-01-10', '2024-01-20', 'de', { dateStyle: 'long' }); // => '10.–20. Januar 2024'
 * ```
 */
export const displayRange: PairDisplay<Intl.DateTimeFormatOptions, MonthDayString> = (
  from: string,
  to: string,
  locale?: Locale,
  options: Intl.DateTimeFormatOptions = {},
  ...extra: unknown[]
) => {
  const tags = readLocale(locale);
  checkOptions(options, OPTIONS);
  checkNoExtra('displayRange', extra, 'put every option in the fourth argument');
  const first = readValue(from, options.timeZone);
  const last = readValue(to, options.timeZone);
  const order = compareRecords(first, last);
  if (order > 0 && first.year !== undefined) {
    fail('out-of-range', `the range from ${quote(from)} to ${quote(to)} ends before it starts`);
  }

  const age = ageOf(first.year && Math.min(first.year, last.year ?? first.year));
  const look = { tags, asked: options, age };
  const start = viewOf(first, look);
  const end = viewOf(last, look);
  // `formatRange` knows one zone, runs forward only, and may add a year with no era.
  const runsForward =
    start.milliseconds < end.milliseconds ||
    (start.milliseconds === end.milliseconds && first.offsetSeconds === last.offsetSeconds);
  const areAlike = start.zoneLabel === end.zoneLabel && start.formatter === end.formatter;
  if (!runsForward || !areAlike || age === 'year-zero') {
    const [startText, endText] = [show(start), show(end)];
    const isOneValue = order === 0 && startText === endText;
    return isOneValue ? startText : startText + separatorOf(tags) + endText;
  }

  const text = formatRange(start.formatter.intl, start.milliseconds, end.milliseconds);
  return withPlainSpaces(withOffsetName(text, start));
};

function formatRange(intl: Intl.DateTimeFormat, start: number, end: number): string {
  if (!intl.formatRange) requireIntl('DateTimeFormat.prototype.formatRange');
  try {
    return intl.formatRange(start, end);
  } catch {
    // FormatJS 6 crashes on `dateStyle` and `timeStyle`.
    return fail(
      'unsupported-input',
      "this runtime's Intl.DateTimeFormat.prototype.formatRange fails on these options; update its polyfill, or name each field in place of a style",
    );
  }
}

/** What a locale puts between two ends that share nothing. No locale has a pattern for seconds. */
function separatorOf(tags: readonly string[]): string {
  return cached(tags, ['separator'], () => {
    requireIntl('DateTimeFormat.prototype.formatRangeToParts');
    const formatter = fromIntl(
      tags,
      (locale) => new Intl.DateTimeFormat(locale, { second: 'numeric', timeZone: 'UTC' }),
    );
    const between = formatter
      .formatRangeToParts(1000, 2000)
      .find(({ source }, index) => source === 'shared' && index > 0);
    if (between) return withPlainSpaces(between.value);
    return fail(
      'unsupported-input',
      "this runtime's Intl does not say what joins the ends of a range; call display for each end",
    );
  });
}
