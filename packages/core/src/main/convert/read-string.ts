import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { orThrow } from '../../iso/errors/refusal.ts';
import { tryText } from '../../iso/read/text.ts';
import { unsupported } from '../../iso/read/unsupported.ts';
import { NO_OPTIONS } from '../../iso/record/options.ts';
import { type DateRecord, requireDate } from '../../iso/record/record.ts';

/** Reads text for a function that takes no other input. */
export function readString(text: unknown): DateRecord {
  if (typeof text !== 'string') failNotString(text);
  const record = orThrow(tryText(text, NO_OPTIONS));
  // A zone, like an offset, places nothing without a date.
  if (record.zone !== undefined) requireDate(record);
  return record;
}

export function failNotString(input: unknown): never {
  // Only a library's date has an adapter to name, and each has `toJSON`.
  if (Object(input).toJSON) orThrow(unsupported(input));
  return fail(
    'unsupported-input',
    `${quote(input)} is not a string; this function takes ISO 8601 text, as the to… functions give`,
  );
}
