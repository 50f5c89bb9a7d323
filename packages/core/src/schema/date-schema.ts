import { createIssue, type Issue } from '../guards/rules/issue.ts';
import { show } from '../guards/rules/show.ts';
import { checkChoice } from '../iso/errors/checks.ts';
import { fail, isDateStringError } from '../iso/errors/date-string-error.ts';
import { isRefusal, Refusal, refusing } from '../iso/errors/refusal.ts';
import type { ConversionOptions } from '../iso/record/options.ts';
import type { ExactRecord } from '../iso/record/record.ts';
import { withOffset } from '../iso/zone/place.ts';
import { conversion } from '../main/convert/conversion.ts';
import type { DateType } from '../main/strings/labelled.ts';
import { acceptedForm, printedForm } from './date-forms.ts';
import type { Schema } from './standard.ts';
import { createSchema } from './standard.ts';

/**
 * Makes the schema of a string type. Its input JSON Schema is the extended form alone: a client
 * needs to know what to send, not every spelling that would be forgiven.
 *
 * @param isPrinted The type's guard, if all that it passes is spelt as `convert` would print it.
 */
export function dateSchema<Output>(
  type: DateType,
  convert: (text: string, options?: ConversionOptions) => Output,
  isPrinted?: (value: unknown) => value is Output,
): Schema<string, Output> {
  const tryText = refusing(convert);

  function issueFor(text: string, { code, describe }: Refusal): Issue {
    // That message tells a programmer which function to call, and an issue goes to the sender.
    const reason = code === 'unreadable' ? undefined : describe();
    return createIssue('invalid-date', [], type, show(text), reason);
  }

  function read(text: string, libraryOptions: object | undefined): Output | Refusal {
    try {
      return tryText(text, libraryOptions && ownOptions(libraryOptions));
    } catch (error) {
      if (isDateStringError(error)) return new Refusal(error.code, () => error.message);
      throw error;
    }
  }

  return createSchema(
    (input, options) => {
      // A conversion would read a number as epoch milliseconds, which a payload may not mean.
      if (typeof input !== 'string') {
        const code = input === undefined ? 'missing' : 'wrong-type';
        return { issues: [createIssue(code, [], type, show(input))] };
      }
      const libraryOptions = options?.libraryOptions;
      if (!libraryOptions && isPrinted?.(input)) return { value: input };
      const value = read(input, libraryOptions);
      return isRefusal(value) ? { issues: [issueFor(input, value)] } : { value };
    },
    () => acceptedForm(type),
    () => printedForm(type),
  );
}

const OPTION_NAMES: readonly (keyof ConversionOptions)[] = ['timeZone', 'disambiguation', 'offset'];

/**
 * Leaves out a framework's own keys. One of ours in another spelling, such as `timezone`, is
 * refused, since to pass over it could change a date.
 */
function ownOptions(libraryOptions: object): ConversionOptions {
  const plain = (name: string) => name.toLowerCase().replace(/[_-]/g, '');
  const entries = Object.entries(libraryOptions).filter(([key]) =>
    OPTION_NAMES.some((name) => plain(name) === plain(key)),
  );
  for (const [key] of entries) checkChoice('option', key, OPTION_NAMES);
  return Object.fromEntries(entries);
}

/**
 * Makes a conversion to a type with an offset that never falls back on the system's zone: the text
 * comes from someone else, whose zone is not the server's.
 */
export function withoutSystemZone<Output>(print: (record: ExactRecord) => Output) {
  return conversion((record, options) => {
    if (record.offsetSeconds === undefined && options.timeZone === undefined) {
      fail('missing-part', `${show(record.source)} has no offset, such as Z or +01:00`);
    }
    return print(withOffset(record, options));
  });
}
