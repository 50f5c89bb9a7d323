// Amounts with English units, as people, Go, Python and PostgreSQL write them.

import { isRefusal, refuse } from '../../iso/errors/refusal.ts';
import type { DurationUnit } from '../../iso/record/duration.ts';
import { type Amount, amount, hasOneMinus } from './amounts.ts';
import { type Reading, tryClock } from './clocks.ts';

const SPELLINGS: Record<DurationUnit, string> = {
  years: 'y yr yrs year',
  months: 'mo mos mon mons mth mths month',
  weeks: 'w wk wks week',
  days: 'd day',
  hours: 'h hr hrs hour',
  minutes: 'm min mins minute',
  seconds: 's sec secs second',
  milliseconds: 'ms msec msecs millis millisecond',
  // The micro sign, and the Greek letter that looks like it.
  microseconds: 'us \u00b5s \u03bcs usec usecs micros microsecond',
  nanoseconds: 'ns nsec nsecs nanos nanosecond',
};

let units: Map<string, DurationUnit> | undefined;

function unitOf(word: string): DurationUnit | undefined {
  units ??= new Map(
    Object.entries(SPELLINGS).flatMap(([unit, spellings]) =>
      [unit, ...spellings.split(' ')].map((spelling) => [spelling, unit as DurationUnit]),
    ),
  );
  return units.get(word) ?? units.get(word.toLowerCase());
}

/** A sign, which a hyphen after a word is not; a number; its unit; and what leads to the next. */
const AMOUNT =
  /((?<!\S)[+−-]|)(\d+|(?=\.\d))(?:([.,])(\d+))?\s*([a-z\u00b5\u03bc]+)(?:\.(?!\d))?,?\s*(?:(?:and|&)\s+)?/iy;

/** `1h30m`, `1 hour and 30 minutes`, or with a clock last: `1 year 2 mons 3 days 04:05:06`. */
export function tryWords(text: string, body: string): Reading {
  const amounts: Amount[] = [];
  let letterM: string | undefined;
  let end = 0;
  while (end < body.length) {
    AMOUNT.lastIndex = end;
    const match = AMOUNT.exec(body);
    if (!match) break;
    const [whole, sign, digits, point, fraction, word = ''] = match;
    const unit = unitOf(word);
    if (!unit) return undefined;
    if (point === ',' && fraction?.length === 3) return refuse(text, 'ambiguous', COMMA);
    if (word === 'm' || word === 'M') letterM = word;
    amounts.push(amount(unit, sign, digits, fraction));
    end += whole.length;
  }
  if (amounts.length === 0) return undefined;
  if (letterM && mayBeMonths(amounts, letterM)) return refuse(text, 'ambiguous', LETTER_M);

  const rest = body.slice(end);
  // `1h30` has minutes, as a time of day has. With a space or a fraction, the number may be anything.
  if (rest.length === 2 && /(?:^|[^\d.,])\d+h[0-5]\d$/i.test(body)) {
    amounts.push(amount('minutes', amounts.length > 1 ? amounts.at(-1)?.sign : '', rest));
  } else if (rest) {
    const time = tryClock(text, rest, amounts.at(-1)?.unit === 'days');
    if (!time || isRefusal(time)) return time;
    amounts.push(...time);
    // Python's `-1 day, 23:00:00` is an hour back, where PostgreSQL would sign the clock too.
    if (hasOneMinus(amounts)) return refuse(text, 'ambiguous', UNSIGNED_CLOCK);
  }
  const isRepeated = (one: Amount) => amounts.find(({ unit }) => unit === one.unit) !== one;
  return amounts.some(isRepeated) ? refuse(text, 'ambiguous', UNIT_TWICE) : amounts;
}

/** `m` is minutes unless it stands where months do, and `M` only where it stands as minutes do. */
function mayBeMonths(amounts: readonly Amount[], letter: string): boolean {
  const index = amounts.findIndex(({ unit }) => unit === 'minutes');
  const before = amounts[index - 1]?.unit;
  const after = amounts[index + 1]?.unit;
  if (before === 'hours' || after === 'seconds') return false;
  return letter === 'M' || before === 'years' || after === 'weeks' || after === 'days';
}

const COMMA = 'has a comma that may mark thousands or a fraction; leave it out, or write a point';
const LETTER_M = 'has an m that may be months or minutes; write mo or min';
const UNIT_TWICE = 'has one unit twice; give each once';
const UNSIGNED_CLOCK =
  'has a minus that may or may not apply to its time; give the time a sign too';
