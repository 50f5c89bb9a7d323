import { BOOLEANS, checkOptions } from '../iso/errors/check-options.ts';
import type { DateStringErrorCode } from '../iso/errors/date-string-error.ts';
import { isRefusal, refuse, refusing } from '../iso/errors/refusal.ts';
import { checkNoExtra } from '../iso/record/extra-arguments.ts';
import {
  CONVERSION_RULES,
  type ConversionOptions,
  type Incidental,
  isIncidental,
} from '../iso/record/options.ts';
import type { StringType } from './string-types.ts';

/** A conversion's options, and which forms of text to take. */
export interface TextReaderOptions extends ConversionOptions {
  /**
   * `own`, the default, takes only the type's own form, so a timestamp is refused as a date unless
   * `timeZone` is set. `any` takes all that the conversion reads, and drops surplus parts.
   */
  readonly isoForms?: 'own' | 'any' | undefined;
  /** `false` makes all text in another form `unreadable`, which is quicker than finding out more. */
  readonly findCause?: boolean | undefined;
}

/** Why text was not read. `describe` puts it in words for a programmer. */
export interface ReadFailure {
  readonly code: DateStringErrorCode;
  readonly describe: () => string;
}

const READER_RULES = { isoForms: ['own', 'any'], findCause: BOOLEANS };

/** These faults say more than that text is not in the type's own form. */
const CAUSES: readonly DateStringErrorCode[] = [
  'out-of-range',
  'missing-part',
  'offset-mismatch',
  'unknown-time-zone',
  'too-long',
];

/**
 * Makes a function that reads untrusted text as one type, and never consults the system's zone.
 * That function returns the canonical string or a failure, and throws only for a wrong option.
 *
 * @example
 * ```ts
 * const text = '2024-02-29T23:00-05:00';
 * textReader(LOCAL_DATE, { isoForms: 'any' })(text); // => '2024-02-29'
 * textReader(LOCAL_DATE, { timeZone: 'UTC' })(text); // => '2024-03-01'
 * typeof textReader(LOCAL_DATE)(text); // => 'object'
 * ```
 */
export function textReader<Value extends string>(
  type: StringType<Value>,
  options?: TextReaderOptions | Incidental,
  ...extra: unknown[]
): (text: string) => Value | ReadFailure {
  checkNoExtra('textReader', extra);
  const given = isIncidental(options, extra[0]) ? undefined : options;
  const rules = { ...(type.takesInZone && CONVERSION_RULES), ...READER_RULES };
  const {
    isoForms,
    findCause = true,
    ...rest
  }: TextReaderOptions = checkOptions<object>(given, rules);
  const zoneOptions = Object.values(rest).some((value) => value !== undefined) ? rest : undefined;
  const forms = ownForms(type, rest.timeZone);
  const isCanonical = zoneOptions ? undefined : type.isCanonical;
  const tryConvert = refusing(type.convert);

  const otherForm = `is not a ${type.noun} such as ${type.example}`;

  return (text) => {
    if (isCanonical?.(text)) return text;
    if (isoForms === 'any' || forms.some((takes) => takes(text)))
      return tryConvert(text, zoneOptions);
    const result = findCause && tryConvert(text, zoneOptions);
    const isCause = isRefusal(result) && CAUSES.includes(result.code);
    return isCause ? result : refuse(text, 'unreadable', otherForm);
  };
}

/** The guards of the forms that `isoForms: 'own'` takes. */
export function ownForms(
  { takes, takesInZone = [] }: StringType<string>,
  timeZone: string | undefined,
): ((text: string) => boolean)[] {
  return timeZone === undefined ? [takes] : [takes, ...takesInZone];
}
