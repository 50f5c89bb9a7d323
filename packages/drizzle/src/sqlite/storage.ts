import type { InstantString, OffsetDateTimeString } from '@datebrand/core';
import { INSTANT, OFFSET_DATE_TIME } from '@datebrand/core/integration';
import { sql } from 'drizzle-orm';
import { asText, IN_UTC, type Storage } from '../column/storage.ts';

// Stored text without an offset is read as UTC, as SQLite's `CURRENT_TIMESTAMP` is written.

/** A sign or a `Z` after the first colon of the time. */
const HAS_OFFSET = /:.*[Z+-]/i;

export const instants = (): Storage<InstantString> => ({
  ...asText(INSTANT),
  read: (text) => INSTANT.convert(text, IN_UTC),
  now: sql`(strftime('%Y-%m-%dT%H:%M:%fZ', 'now'))`,
});

export const offsetDateTimes = (): Storage<OffsetDateTimeString> => ({
  ...asText(OFFSET_DATE_TIME),
  read: (text) => OFFSET_DATE_TIME.convert(text, HAS_OFFSET.test(text) ? undefined : IN_UTC),
  now: sql`(replace(strftime('%Y-%m-%dT%H:%M:%fZ', 'now'), '.000', ''))`,
});
