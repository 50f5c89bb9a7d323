import { createIssue } from '../guards/rules/issue.ts';
import { show } from '../guards/rules/show.ts';
import { attempt } from '../iso/errors/attempt.ts';
import { checkChoice } from '../iso/errors/checks.ts';
import { acceptedForm, printedForm } from './date-forms.ts';
import { createSchema, type Schema } from './standard.ts';
import type { StringType } from './string-types.ts';
import { type ReadFailure, type TextReaderOptions, textReader } from './text-reader.ts';

/**
 * Makes the schema of a string type. Its input JSON Schema is the extended form alone: a client
 * needs to know what to send, not every spelling that would be forgiven.
 */
export function dateSchema<Value extends string>(type: StringType<Value>): Schema<string, Value> {
  const defaultReader = textReader(type, { isoForms: 'any' });

  function readerFor(libraryOptions: object) {
    const { isoForms = 'any', ...ofZone } = ownOptions(libraryOptions);
    // A framework gives every field the same options, so a duration must ignore those of a zone.
    return textReader(type, { isoForms, ...(type.takesInZone && ofZone) });
  }

  // Frameworks expect `validate` not to throw, so a wrong option is an issue too.
  function readWith(libraryOptions: object, text: string): Value | ReadFailure {
    const { value, error } = attempt(() => readerFor(libraryOptions)(text));
    return error ? { code: error.code, describe: () => error.message } : value;
  }

  return createSchema(
    (input, options) => {
      // A conversion would read a number as epoch milliseconds, which a payload may not mean.
      if (typeof input !== 'string') {
        const code = input === undefined ? 'missing' : 'wrong-type';
        return { issues: [createIssue(code, [], type.name, show(input))] };
      }
      const libraryOptions = options?.libraryOptions;
      const value = libraryOptions ? readWith(libraryOptions, input) : defaultReader(input);
      if (typeof value === 'string') return { value };
      // That message tells a programmer which function to call, and an issue goes to the sender.
      const reason = value.code === 'unreadable' ? undefined : value.describe();
      return { issues: [createIssue('invalid-date', [], type.name, show(input), reason)] };
    },
    () => acceptedForm(type.name),
    () => printedForm(type.name),
  );
}

const OPTION_NAMES = ['timeZone', 'disambiguation', 'offset', 'isoForms'];

/**
 * Leaves out a framework's own keys. One of ours in another spelling, such as `timezone`, is
 * refused, since ignoring it could change a date.
 */
function ownOptions(libraryOptions: object): TextReaderOptions {
  const plain = (name: string) => name.toLowerCase().replace(/[_-]/g, '');
  const entries = Object.entries(libraryOptions).filter(([key]) =>
    OPTION_NAMES.some((name) => plain(name) === plain(key)),
  );
  for (const [key] of entries) checkChoice('option', key, OPTION_NAMES);
  return Object.fromEntries(entries);
}
