import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryTime } from '../../../iso/record/check.ts';
import { isZoneAbbreviation } from '../language/abbreviation-names.ts';
import { abbreviationIn } from '../request/options.ts';
import type { Gap } from './draft.ts';
import { hasDigits, isSymbol, type Scan } from './scan.ts';
import type { Token } from './tokens.ts';

/** An offset as it was written, and the place after it. */
interface Written {
  readonly sign: string;
  readonly digits: string;
  readonly end: number;
}

/** No place is further west of Greenwich. */
export const MAX_HOURS_WEST = 12;

/** Reads the `2`, `0530` or `055328` of an offset, as seconds east of UTC. */
export function tryOffsetDigits(source: string, sign: string, digits: string): number | Refusal {
  const padded = digits.length % 2 ? `0${digits}` : digits;
  const pair = (at: number) => Number(padded.slice(at, at + 2));
  const size = tryTime(source, pair(0), pair(2), pair(4));
  return sign === '+' || isRefusal(size) ? size : 0 - size;
}

/** Reads an offset or a zone's name. Whatever the text says of its zone is noted, and must agree. */
export function readZone(scan: Scan, gap: Gap): boolean {
  const { kind } = scan.peek();
  // `7 June 10 UTC` has no year.
  if (kind === 'number' || gap.leadsIn || (!scan.draft.clock && scan.lastMayBeHour())) return false;
  return kind === 'symbol' ? readOffset(scan, gap) : readName(scan, gap);
}

function writtenAt(scan: Scan, at: number, separators: string): Written | undefined {
  const sign = scan.peek(at);
  const hours = scan.peek(at + 1);
  if (!isSymbol(sign, '+-–') || hours.followsSpace || !hasDigits(hours, 1, 6)) return undefined;
  let digits = hours.text;
  let end = at + 2;
  for (; scan.numberAfter(end, separators); end += 2) {
    if (!hasDigits(scan.peek(end + 1), 2)) return undefined;
    digits += scan.peek(end + 1).text;
  }
  return digits.length <= 6 ? { sign: sign.text, digits, end } : undefined;
}

/** Whether the time came last, but for a zone or for the year that `asctime` puts after it. */
function isAfterTime({ draft, last }: Scan): boolean {
  return draft.clock !== undefined && (last !== 'field' || draft.fields.at(-1)?.cutBy === 'time');
}

/** The offset that starts here, if one may. In `10:20-31.01.2024` the dash starts a date. */
export function offsetAhead(scan: Scan): Written | undefined {
  const offset = isAfterTime(scan) && scan.last !== 'weekday' ? writtenAt(scan, 0, ':') : undefined;
  if (!offset || scan.numberAfter(offset.end, './-')) return undefined;
  if (scan.last === 'clock') return offset;
  // `EST+5` is POSIX's, with its sign the other way round. Go repeats an offset that has no name.
  const isWhole =
    offset.digits.length >= 4 || scan.last === 'field' || scan.draft.offsets.length > 0;
  return scan.peek().followsSpace && isWhole ? offset : undefined;
}

function readOffset(scan: Scan, gap: Gap): boolean {
  const offset = offsetAhead(scan);
  if (!offset || gap.mark || gap.hasComma) return false;
  const { draft, request } = scan;
  const { sign, digits } = offset;
  const seconds = tryOffsetDigits(request.source, sign, digits);
  draft.offsets.push(seconds);
  if (sign !== '+' && mayBeSecondTime(scan, gap, digits, seconds)) draft.mayBeSpan = true;
  return scan.take('zone', offset.end);
}

/** `9:00-11:00`, `9:00 -17:00` and `9am -11` are spans, where `9:00:00-11:00` and `9:00 -1100` are timestamps. */
function mayBeSecondTime(
  { draft }: Scan,
  gap: Gap,
  digits: string,
  seconds: number | Refusal,
): boolean {
  const isTimestamp =
    draft.clock?.seconds !== undefined && (digits.length === 2 || digits.length === 4);
  const isTooFar = !isRefusal(seconds) && seconds < -MAX_HOURS_WEST * 3600 && digits.length <= 4;
  const areBareHours = draft.clock?.minutes === undefined && digits.length <= 2;
  return gap.hasSpace ? (isTooFar || areBareHours) && !isTimestamp : isTooFar || !isTimestamp;
}

function readName(scan: Scan, gap: Gap): boolean {
  const { draft, request } = scan;
  const word = scan.peek();
  // `GMT+2` is east of Greenwich, as `Intl` and `Date` print it, and not west as in POSIX.
  const offset = word.kind === 'utc' ? writtenAt(scan, scan.pastDot(1), ':.') : undefined;
  if (offset) {
    draft.offsets.push(tryOffsetDigits(request.source, offset.sign, offset.digits));
    return scan.take('zone', offset.end);
  }
  const isGiven =
    draft.clock !== undefined && abbreviationIn(request.options, word.text) !== undefined;
  const isKnown = word.kind === 'utc' || word.kind === 'zoneName';
  const mayBeName = isAfterTime(scan) && !gap.mark && isInCapitals(word, scan);
  if (!isGiven && !isKnown && !mayBeName) return false;
  const name = word.kind === 'utc' && !isGiven ? 'UTC' : word.text.toUpperCase();
  draft.zoneNames.push({ name, isZone: isKnown || isGiven || isZoneAbbreviation(name) });
  return scan.take('zone', 1);
}

/** Only a word in capitals may be an abbreviation, but for Guam's `ChST`. */
function isInCapitals({ kind, text }: Token, scan: Scan): boolean {
  if (kind !== 'unknown' || !/^[a-z]{2,5}$/.test(text)) return false;
  return text === 'chst' || scan.text.includes(text.toUpperCase());
}
