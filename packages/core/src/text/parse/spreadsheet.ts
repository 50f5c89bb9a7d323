import { checkOptions } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { epochDayOf, SECONDS_PER_DAY } from '../../iso/gregorian/days.ts';
import { printLocalDateTime } from '../../iso/print/print.ts';
import { atOffset } from '../../iso/record/record.ts';
import type { LocalDateTimeString } from '../../iso/record/strings.ts';
import { adviceForNumber } from './request/refusals.ts';

/** How a workbook counts its days. */
export interface SpreadsheetOptions {
  /** 1900, the default, has 1900-01-01 as serial 1. 1904 has 1904-01-01 as serial 0. */
  readonly system?: 1900 | 1904 | undefined;
}

const MILLISECONDS_PER_DAY = 86_400_000;

/** Lotus 1-2-3 took 1900 for a leap year, and Excel kept its 29 February. */
const FALSE_LEAP_DAY = 60;

/**
 * Turns a spreadsheet's serial number into a date and a time, to the nearest millisecond. Serial
 * 60, which Excel shows as 29 February 1900, is refused.
 *
 * @example
 * ```ts
 * fromSpreadsheetSerial(45322.75); // => '2024-01-31T18:00:00'
 * fromSpreadsheetSerial(43860, { system: 1904 }); // => '2024-01-31T00:00:00'
 * fromSpreadsheetSerial(60); // throws out-of-range
 * ```
 */
export const fromSpreadsheetSerial: {
  (serial: number, index: number, list: readonly unknown[]): LocalDateTimeString;
  (serial: number, options?: SpreadsheetOptions): LocalDateTimeString;
} = (serial: number, second?: unknown, list?: unknown) => {
  // `map` passes an index and then the list. A number alone is a system in the wrong place.
  const options = Array.isArray(list) ? undefined : second;
  const { system = 1900 } = checkOptions<SpreadsheetOptions>(options, { system: [1900, 1904] });
  if (typeof serial !== 'number') fail('unsupported-input', `${quote(serial)} is not a number`);
  if (!Number.isFinite(serial)) fail('invalid-value', `${serial} is not a serial number`);

  // The fraction is scaled by itself, where the product loses nothing that a millisecond would show.
  const ofDay = Math.round((serial - Math.floor(serial)) * MILLISECONDS_PER_DAY);
  const day = Math.floor(serial) + Math.floor(ofDay / MILLISECONDS_PER_DAY);
  const milliseconds = ofDay % MILLISECONDS_PER_DAY;
  const epochDay = system === 1900 ? epochDayIn1900(serial, day) : epochDayOf(1904, 1, 1) + day;
  if (system === 1900 && serial >= 0 && day === 0) {
    fail('out-of-range', `serial ${serial} is a time with no date; add its day's serial number`);
  }
  if (day < (system === 1900 ? 1 : 0) || epochDay > epochDayOf(9999, 12, 31)) {
    const advice = serial > 1e8 ? adviceForNumber(serial) : '';
    fail('out-of-range', `serial ${serial} falls outside ${system}-01-01 to 9999-12-31${advice}`);
  }
  const fraction = { source: serial, nanoseconds: (milliseconds % 1000) * 1e6 };
  const wallSeconds = epochDay * SECONDS_PER_DAY + Math.floor(milliseconds / 1000);
  return printLocalDateTime(atOffset(fraction, wallSeconds, 0));
};

function epochDayIn1900(serial: number, day: number): number {
  if (day === FALSE_LEAP_DAY) {
    fail('out-of-range', `serial ${serial} is 29 February 1900, a day that never was`);
  }
  return epochDayOf(1899, 12, 31) + day - (day > FALSE_LEAP_DAY ? 1 : 0);
}
