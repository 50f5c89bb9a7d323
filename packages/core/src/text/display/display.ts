import { checkOptions } from '../../iso/errors/check-options.ts';
import { isPlainObject } from '../../iso/errors/checks.ts';
import { isDurationInput } from '../../iso/read/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';
import type { DurationString, PlainString } from '../../iso/record/strings.ts';
import type { AnyValue } from '../../main/convert/kinds.ts';
import { type Locale, readLocale, readValue } from '../intl/arguments.ts';
import { type DurationDisplayOptions, showDuration } from './duration.ts';
import { OPTIONS } from './fields.ts';
import { ageOf } from './formatter.ts';
import { show, viewOf } from './view.ts';

/**
 * Shows a date or a time to people, with the options of `Intl.DateTimeFormat`. A local value shows
 * its own fields under every system zone; one with an offset shows its own wall clock unless
 * `timeZone` says otherwise.
 *
 * @example
 * ```ts
 * display('2024-01-31', 'en-GB', { dateStyle: 'long' }); // => '31 January 2024'
 * display('2024-01-31T09:30+13:00', 'de', { timeStyle: 'short' }); // => '09:30'
 * ```
 */
export function display(
  value: AnyValue,
  locale?: Locale,
  options?: Intl.DateTimeFormatOptions,
): string;
/** @hidden With no second parameter, it compiles as a callback: `days.map(display)`. */
export function display(value: AnyValue | DurationString): string;
/**
 * Shows a duration to people, in the units that it has.
 *
 * @example
 * ```ts
 * display('PT1H30M', 'en', { style: 'long' }); // => '1 hour, 30 minutes'
 * ```
 */
export function display(
  value: DurationString | PlainString,
  locale?: Locale,
  options?: DurationDisplayOptions,
): string;
export function display(
  value: string,
  locale?: Locale,
  given?: Intl.DateTimeFormatOptions & DurationDisplayOptions,
  ...extra: unknown[]
): string {
  if (isIncidental(locale) && !isPlainObject(given)) return display(value);
  const options = given === undefined ? {} : given;
  checkNoExtra('display', extra, 'put every option in the third argument');
  const tags = readLocale(locale);
  if (isDurationInput(value)) return showDuration(value, tags, options);
  checkOptions(options, OPTIONS);
  const record = readValue(value, options.timeZone);
  return show(viewOf(record, { tags, asked: options, age: ageOf(record.year) }));
}
