// The functions that the page calls. They are imported by name, so that it loads no others.

import {
  fromEpoch,
  toInstantString,
  toLocalDateString,
  toLocalDateTimeString,
  toLocalTimeString,
  toMonthDayString,
  toOffsetDateTimeString,
  toYearMonthString,
  toZonedDateTimeString,
} from '@datebrand/core';
import { add, addDurations } from '@datebrand/core/calendar';
import {
  display,
  format,
  fromSpreadsheetSerial,
  parseDuration,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseMonthDay,
  parseOffsetDateTime,
  parseYearMonth,
  parseZonedDateTime,
} from '@datebrand/core/text';

export const CONVERSIONS = {
  toLocalDateString,
  toLocalTimeString,
  toLocalDateTimeString,
  toOffsetDateTimeString,
  toInstantString,
  toZonedDateTimeString,
  toYearMonthString,
  toMonthDayString,
};

const CALENDAR = { add, addDurations };

const TEXT = {
  display,
  format,
  fromSpreadsheetSerial,
  parseDuration,
  parseLocalDate,
  parseLocalDateTime,
  parseLocalTime,
  parseMonthDay,
  parseOffsetDateTime,
  parseYearMonth,
  parseZonedDateTime,
};

export const FUNCTIONS = { fromEpoch, ...CONVERSIONS, ...CALENDAR, ...TEXT };

export type FunctionName = keyof typeof FUNCTIONS;

export function entryOf(name: FunctionName): string {
  return `@datebrand/core${name in TEXT ? '/text' : name in CALENDAR ? '/calendar' : ''}`;
}
