import { anyText } from '../../iso/errors/check-options.ts';
import { checkLength, isPlainObject } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { checkYear, type DateRecord } from '../../iso/record/record.ts';
import { moveTo } from '../../iso/zone/place.ts';
import { readString } from '../../main/convert/read-string.ts';

/** A language tag such as `en-GB`, or several in order of preference. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** Reads a value, and moves it to `timeZone` if it has an offset. */
export function readValue(value: unknown, timeZone: string | undefined): DateRecord {
  const own = readString(value);
  const record =
    timeZone === undefined || own.offsetSeconds === undefined ? own : moveTo(own, timeZone);
  checkYear(record);
  return record;
}

/** `Intl` would take options in the locale's place for an empty list, and ignore them. */
export function readLocale(locale: unknown): string[] {
  if (locale === undefined) return [];
  return Array.isArray(locale) ? locale.map(readTag) : [readTag(locale)];
}

function readTag(locale: unknown): string {
  if (typeof locale !== 'string' && Object(locale)[Symbol.toStringTag] !== 'Intl.Locale') {
    const remedy = isPlainObject(locale)
      ? '; options come after the locale, which may be undefined'
      : '';
    fail('unsupported-input', `${quote(locale)} is not a locale such as "en-GB"${remedy}`);
  }
  const tag = `${locale}`;
  checkLength(tag);
  return tag;
}

/** The rule of an option whose text `Intl` checks. It also becomes part of a cache's key. */
export function shortText(value: unknown, name: string): void {
  anyText(value, name);
  checkLength(value as string);
}
