import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { isRefusal, orThrow, type Refusal } from '../../iso/errors/refusal.ts';
import { isDurationText, tryDurationText } from '../../iso/read/duration-text.ts';
import { tryText } from '../../iso/read/text.ts';
import { tryTime } from '../../iso/record/check.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { NO_OPTIONS } from '../../iso/record/options.ts';
import { yearRefusal } from '../../iso/record/record.ts';
import { failNotString } from '../convert/read-string.ts';

const REMEDY = 'a literal is checked as it is written; to convert a value, use a to… function';

/** Makes the literal function of a type. `respell` is for a type with several spellings of a value. */
export function literal<T>(
  name: string,
  form: string,
  is: (value: unknown) => value is T,
  respell = (text: T) => text,
) {
  return (text: unknown, ...extra: unknown[]): T => {
    checkNoExtra(name, extra, REMEDY);
    return is(text) ? respell(text) : failNotIn(form, text);
  };
}

/** Says why a guard refused a value: what the reader finds wrong with it, or else its form. */
function failNotIn(form: string, value: unknown): never {
  if (typeof value !== 'string') failNotString(value);
  const read = isDurationText(value) ? tryDurationText(value) : dateTextRefusal(value);
  if (isRefusal(read) && read.code !== 'unreadable') orThrow(read);
  const remedy = isRefusal(read) ? '' : '; the to… functions read other forms';
  return fail('unreadable', `${quote(value)} is not in the form ${form}${remedy}`);
}

function dateTextRefusal(text: string): Refusal | undefined {
  const record = tryText(text, NO_OPTIONS);
  if (isRefusal(record)) return record;
  // The reader takes a leap second and `24:00`, which no guard does.
  const [, hours = 0, minutes = 0, seconds = 0] =
    /(?:^|T)(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  const time = tryTime(text, +hours, +minutes, +seconds);
  return yearRefusal(record) ?? (isRefusal(time) ? time : undefined);
}
