// Compares date strings however they are spelt. Every brand has `compare` and `equals`, so the
// core's `compare` would add 2 kB to a brand with no date. A guard has proven these strings to be
// in the extended form, so they need little of the reader. A property test holds the two together.

import { isRefusal } from '../iso/errors/refusal.ts';
import { readCommonForm } from '../iso/read/common-form.ts';
import { NO_OPTIONS } from '../iso/record/options.ts';
import { type DateRecord, orderOf } from '../iso/record/record.ts';
import { tryPlaceIn } from '../iso/zone/place.ts';

export const order = <T>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0);

/** Instants go by time. All else is in order as text, a union of two kinds included. */
export function orderOfDates(a: string, b: string): -1 | 0 | 1 {
  const one = instantOf(a);
  const other = one && instantOf(b);
  return one && other ? order(orderOf(one, other), 0) : order(oneSpelling(a), oneSpelling(b));
}

export const isDuration = (iso: string) => /^-?P/.test(iso);

function instantOf(iso: string): DateRecord | undefined {
  const [body = '', zone] = iso.split(/[[\]]/);
  const record = readCommonForm(oneSpelling(body));
  if (record?.offsetSeconds === undefined) return undefined;
  // An old offset may have had seconds, which the text rounds and only the zone knows.
  const placed = zone && !body.endsWith('Z') ? tryPlaceIn(record, zone, NO_OPTIONS) : record;
  return isRefusal(placed) ? undefined : placed;
}

const CLOCK_WITHOUT_SECONDS = /(?:^|T)\d\d:\d\d(?!:)/;
const ZEROS_ENDING_A_FRACTION = /\.0+$|(\.\d*[1-9])0+$/;

/** Two local values of one kind, spelt this way, are in order as text. */
function oneSpelling(iso: string): string {
  return iso.replace(CLOCK_WITHOUT_SECONDS, '$&:00').replace(ZEROS_ENDING_A_FRACTION, '$1');
}

const AMOUNT = /0*(?<whole>\d+)(?:\.(?<fraction>\d*?)0*)?(?<unit>[A-Z])/g;

/** What is left of a duration without its needless zeros: nothing, if it has no length. */
export function amountsOf(duration: string): string {
  return duration
    .replace(AMOUNT, (_, whole, fraction = '', unit) =>
      fraction || whole !== '0' ? `${whole}.${fraction}${unit}` : '',
    )
    .replace(/^-?PT?$|T$/, '');
}
