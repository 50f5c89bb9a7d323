import { checkOptions } from '../../iso/errors/check-options.ts';
import { lengthRefusal } from '../../iso/errors/checks.ts';
import { isRefusal, Refusal, refuse, throwing } from '../../iso/errors/refusal.ts';
import { epochDayOf, SECONDS_PER_DAY } from '../../iso/gregorian/days.ts';
import { tryPrintLocalDateTime } from '../../iso/print/print.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';
import { atOffset } from '../../iso/record/record.ts';
import type { LocalDateTimeString } from '../../iso/record/strings.ts';
import { tidy } from './language/tidy.ts';
import { adviceForNumber } from './request/refusals.ts';

/** How a workbook counts its days. */
export interface SpreadsheetOptions {
  /** 1900, the default, has 1900-01-01 as serial 1. 1904 has 1904-01-01 as serial 0. */
  readonly system?: 1900 | 1904 | undefined;
}

const MILLISECONDS_PER_DAY = 86_400_000;

/** Lotus 1-2-3 took 1900 for a leap year, and Excel kept its 29 February. */
const FALSE_LEAP_DAY = 60;

/** A number as a CSV file holds it, with a decimal point or a decimal comma. */
const NUMBER = /^[+-]?\d+(?:[.,]\d+)?$/;

/** `45,322.75`, `45.322,75` and `45 322`, where a fraction or a space shows what marks the thousands. */
const THOUSANDS = /^(\d{1,3})(?: (?=\d{3}(?:$|[.,]))|,(?=\d{3}\.)|\.(?=\d{3},))/;

/** `45.000` is forty-five thousand in much of the world. */
const MAY_BE_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Turns a spreadsheet's serial number, or the text of one, into a date and a time, to the nearest
 * millisecond. Serial 60, which Excel shows as 29 February 1900, is refused.
 *
 * @example
 * ```ts
 * fromSpreadsheetSerial(45322.75); // => '2024-01-31T18:00:00'
 * fromSpreadsheetSerial('45000.25'); // => '2023-03-15T06:00:00'
 * fromSpreadsheetSerial(43860, { system: 1904 }); // => '2024-01-31T00:00:00'
 * fromSpreadsheetSerial(60); // throws out-of-range
 * ```
 */
export const fromSpreadsheetSerial: {
  (serial: number | string, index: number, list: readonly unknown[]): LocalDateTimeString;
  (serial: number | string, context: { addIssue(issue: never): void }): LocalDateTimeString;
  (serial: number | string, options?: SpreadsheetOptions): LocalDateTimeString;
} = /* @__PURE__ */ throwing((input: unknown, second?: unknown, list?: unknown) => {
  // `map` passes an index and then the list. A number alone is a system in the wrong place.
  const isMisplaced = typeof second === 'number' && list === undefined;
  const options = !isMisplaced && isIncidental(second, list) ? undefined : second;
  const { system = 1900 } = checkOptions<SpreadsheetOptions>(options, { system: [1900, 1904] });
  if (options === second) checkNoExtra('fromSpreadsheetSerial', [list]);
  const serial = trySerial(input);
  return isRefusal(serial) ? serial : tryDateTime(serial, system);
});

function trySerial(input: unknown): number | Refusal {
  if (typeof input === 'number') {
    return Number.isFinite(input)
      ? input
      : refuse(input, 'invalid-value', 'is not a serial number');
  }
  if (typeof input !== 'string')
    return refuse(input, 'unsupported-input', 'is not a number or text');
  const text = lengthRefusal(input) ?? tidy(input).replace(THOUSANDS, '$1');
  if (isRefusal(text)) return text;
  if (!NUMBER.test(text))
    return refuse(input, 'unreadable', 'is not a serial number such as "45322.75"');
  return MAY_BE_GROUPED.test(text)
    ? refuse(
        input,
        'ambiguous',
        'has a separator that may mark thousands or a fraction; pass a number',
      )
    : Number(text.replace(',', '.'));
}

function tryDateTime(serial: number, system: 1900 | 1904): LocalDateTimeString | Refusal {
  const outOfRange = (fault: string) =>
    new Refusal('out-of-range', () => `serial ${serial} ${fault}`);
  // The fraction is scaled by itself, where the product loses nothing that a millisecond would show.
  const ofDay = Math.round((serial - Math.floor(serial)) * MILLISECONDS_PER_DAY);
  const day = Math.floor(serial) + Math.floor(ofDay / MILLISECONDS_PER_DAY);
  const milliseconds = ofDay % MILLISECONDS_PER_DAY;
  const epochDay =
    system === 1900
      ? epochDayOf(1899, 12, 31) + day - (day > FALSE_LEAP_DAY ? 1 : 0)
      : epochDayOf(1904, 1, 1) + day;
  if (system === 1900 && day === FALSE_LEAP_DAY)
    return outOfRange('is 29 February 1900, which does not exist');
  if (system === 1900 && serial >= 0 && day === 0) {
    return outOfRange("is a time with no date; add its day's serial number");
  }
  if (day < (system === 1900 ? 1 : 0) || epochDay > epochDayOf(9999, 12, 31)) {
    const advice = serial > 1e8 ? adviceForNumber(serial) : '';
    return outOfRange(`falls outside ${system}-01-01 to 9999-12-31${advice}`);
  }
  const fraction = { source: serial, nanoseconds: (milliseconds % 1000) * 1e6 };
  const wallSeconds = epochDay * SECONDS_PER_DAY + Math.floor(milliseconds / 1000);
  return tryPrintLocalDateTime(atOffset(fraction, wallSeconds, 0));
}
