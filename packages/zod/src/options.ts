import { type ConversionOptions, toInstantString } from '@datebrand/core';
import { checkedLater, checkOptions, type StringType } from '@datebrand/core/integration';
import type * as z from 'zod';

/** A string with no brand, which is checked when the schema reads it. */
type PlainString = string & { readonly '~brands'?: never };

/** An inclusive limit. A function is called at each parse, for a limit such as today's date. */
export type Bound<Value> = Value | PlainString | (() => Value | PlainString);

/** The options of `duration`, which every schema has. */
export interface DurationOptions<Value> {
  readonly min?: Bound<Value> | undefined;
  readonly max?: Bound<Value> | undefined;
  /** As in zod: a message, or a function of the issue that gives `undefined` to keep the default. */
  readonly error?: string | z.core.$ZodErrorMap | undefined;
  /**
   * `own`, the default, takes only the type's own form. `any` takes all the ISO 8601 text that the
   * conversion reads, as the core's schemas do, so `localDate` takes the day that a timestamp shows.
   */
  readonly isoForms?: 'own' | 'any' | undefined;
}

/** The options of a schema for dates or times. */
export interface DateOptions<Value> extends DurationOptions<Value> {
  /** The zone in which to read a local date-time, and to which to move a value with an offset. */
  readonly timeZone?: string | undefined;
  /** What a local date-time means when a clock change in `timeZone` repeats or skips it. */
  readonly disambiguation?: ConversionOptions['disambiguation'];
}

const DURATION_RULES = {
  min: checkedLater,
  max: checkedLater,
  error: checkedLater,
  isoForms: checkedLater,
};

/** Any conversion checks the options of a zone. */
const checkedByConversion = (value: unknown, name: string) => toInstantString(0, { [name]: value });

/** Throws for a mistake in the options now, so that it is never blamed on a person's input. */
export function readOptions<Value>(
  given: DateOptions<Value> | string = {},
  type: StringType<string>,
): DateOptions<Value> {
  const options = typeof given === 'string' ? { error: given } : given;
  const rules = type.takesInZone
    ? { ...DURATION_RULES, timeZone: checkedByConversion, disambiguation: checkedByConversion }
    : DURATION_RULES;
  // The copy lets an instance of a class serve as the options.
  checkOptions({ ...options }, rules);
  return options;
}
