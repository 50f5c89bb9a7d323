import { anyText, checkOptions } from '../iso/errors/check-options.ts';
import { checkChoice } from '../iso/errors/checks.ts';
import { checkNoExtra } from '../iso/record/extra-arguments.ts';
import { dateTypeOf } from '../main/strings/labelled.ts';
import { acceptedForm, printedForm } from '../schema/date-forms.ts';
import type { StringType } from '../schema/string-types.ts';
import { ownForms } from '../schema/text-reader.ts';

/**
 * Describes, in JSON Schema of any draft, what `textReader` takes with the same `timeZone`, or
 * what it returns.
 *
 * @example
 * ```ts
 * jsonSchemaFor(INSTANT, 'input').format; // => 'date-time'
 * ```
 */
export function jsonSchemaFor(
  type: StringType<string>,
  side: 'input' | 'output',
  options?: { readonly timeZone?: string | undefined },
  ...extra: never[]
): Record<string, unknown> {
  checkNoExtra('jsonSchemaFor', extra);
  checkChoice('side', side, ['input', 'output']);
  const { timeZone } = checkOptions<{ timeZone: string }>(options, { timeZone: anyText });
  if (side === 'output') return printedForm(type.name);
  const anyOf = ownForms(type, timeZone).map((guard) => {
    const name = dateTypeOf(guard) ?? type.name;
    // This format asks a client for the seconds, although the guard would forgive their absence.
    return {
      ...acceptedForm(name),
      ...(name === 'OffsetDateTimeString' && { format: 'date-time' }),
    };
  });
  return anyOf.length === 1 ? { ...anyOf[0] } : { anyOf };
}
