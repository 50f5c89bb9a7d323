// Chooses which of the library's readers to show for a text. The page reads nothing itself: each
// question about the text is answered by a call.

import { isValid, isZonedDateTimeString } from '@datebrand/core';
import { type Call, call } from './call.ts';
import { optionsOf, type State } from './state.ts';

type Options = ReturnType<typeof optionsOf>;

/** Whether a reader found the text to be of another kind, rather than of its own with a fault. */
const isOtherKind = ({ error }: Call) =>
  error?.code === 'unreadable' || error?.code === 'missing-part';

/** The call that keeps all that the text says, or nothing for a number that needs its unit. */
export function read(state: State): Call | undefined {
  const { text, unit } = state;
  if (isNumber(text) && unit) {
    return unit === 'spreadsheet'
      ? call('fromSpreadsheetSerial', text)
      : call('fromEpoch', text, unit);
  }
  const options = optionsOf(state);
  const whole = readWholeDate(text, options);
  if (whole.value) return whole;
  const others = [
    call('parseYearMonth', text, options),
    call('parseLocalTime', text, options),
    call('parseMonthDay', text, options),
    call('parseDuration', text),
  ];
  const other = others.find(({ value }) => value);
  // A date's fault stands even if a part of it can be read, unless ISO 8601 has a reading.
  if (!isOtherKind(whole) && !(other && isValid(text))) return whole;
  if (other?.name === 'parseMonthDay' && lacksOnlyYear(text, options)) return whole;
  if (other || isNumber(text)) return other;
  return others.find((one) => !isOtherKind(one)) ?? whole;
}

/** A day with a time, as in a system log, would lose that time as a month-day. */
function lacksOnlyYear(text: string, options: Options): boolean {
  const { name, value } = readWholeDate(text, { ...options, year: 2000 });
  return value !== undefined && name !== 'parseLocalDate';
}

export function isNumber(text: string): boolean {
  const { error } = call('fromEpoch', text, 'nanoseconds');
  return !error || error.code === 'out-of-range';
}

function readWholeDate(text: string, options: Options): Call {
  const local = call('parseLocalDateTime', text, { ...options, timeZone: undefined });
  if (local.error) return call('parseLocalDateTime', text, options);
  const zoned = call('parseZonedDateTime', text, options);
  if (hasOffsetOrZone(text, options)) {
    const { value = '' } = call('parseZonedDateTime', text, { ...options, timeZone: undefined });
    // For an offset alone, the parser makes a zone of that offset.
    const namesZone = /\[(?!UTC|[+-])/.test(value) || isZonedDateTimeString(text);
    return namesZone ? zoned : call('parseOffsetDateTime', text, options);
  }
  if (options.timeZone) return zoned;
  // A date alone is read as its midnight, but only to a date alone can a time be added.
  const isDate =
    local.value?.endsWith('T00:00:00') &&
    call('parseLocalTime', `${text} 01:01`, options).value === '01:01:00';
  return isDate ? call('parseLocalDate', text, options) : local;
}

/** Text with neither is a wall clock, which stays the same in whichever zone it is read. */
function hasOffsetOrZone(text: string, options: Options): boolean {
  const [west, east] = ['-01:00', '+01:00'].map(
    (timeZone) => call('parseLocalDateTime', text, { ...options, timeZone }).value,
  );
  return west === undefined || west !== east;
}

/** What the library says if a clock change skips or repeats the time that was read. */
export function clockChangeIn({ name, value }: Call, state: State): string | undefined {
  if (!value || name !== 'parseZonedDateTime') return undefined;
  return call(name, state.text, { ...optionsOf(state), disambiguation: 'reject' }).error?.message;
}
