// Where a column reads or takes text differently from the core's description of its type.

import { type ConversionOptions, DateStringError, isOffsetDateTimeString } from '@datebrand/core';
import { type StringType, ZONED_DATE_TIME } from '@datebrand/core/integration';

const IN_UTC = { timeZone: 'UTC' };

/** A sign or a `Z` after the first colon of the time. */
const HAS_OFFSET = /:.*[Z+-]/i;

/** Converts to UTC. Stored text without an offset is in UTC, as `CURRENT_TIMESTAMP` is in SQLite. */
export function inUtc<T extends string>(type: StringType<T>): StringType<T> {
  return { ...type, convert: (text) => type.convert(text, IN_UTC) };
}

/** Keeps an offset, and reads stored text without one as UTC. */
export function keepingOffset<T extends string>(type: StringType<T>): StringType<T> {
  return {
    ...type,
    convert: (text) => type.convert(text, HAS_OFFSET.test(text) ? undefined : IN_UTC),
  };
}

/** `offset` settles a value that its zone's rules no longer agree with, which the guard refuses. */
export const zoned = (offset: ConversionOptions['offset']): typeof ZONED_DATE_TIME => ({
  ...ZONED_DATE_TIME,
  takes: (text) => text.endsWith(']') && isOffsetDateTimeString(text.slice(0, text.indexOf('['))),
  convert(text) {
    if (text.endsWith(']')) return ZONED_DATE_TIME.convert(text, { offset });
    throw new DateStringError('missing-part', `${quote(text)} has no zone in brackets`);
  },
});

export const quote = (text: string): string => JSON.stringify(text.slice(0, 80));
