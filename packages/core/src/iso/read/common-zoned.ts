import { MAX_TEXT_LENGTH } from '../errors/checks.ts';
import { isRefusal } from '../errors/refusal.ts';
import { Z } from '../record/characters.ts';
import { createRecord, type DateRecord, epochSecondsOf } from '../record/record.ts';
import { tryOffsetsOf } from '../zone/offsets.ts';
import { readCommonForm } from './common-form.ts';

const ZONE_IN_BRACKETS = /^\[[\w/:+-]{1,64}]$/;

/** The length of the shortest text before the brackets: `2021-01-22T13:57:00+13`. */
const SHORTEST_BODY = 22;

/** Until then, an offset in text may stand for one with seconds. */
const LAST_YEAR_OF_ROUNDED_OFFSETS = 1972;

// Values come in runs of one zone. It is kept, since a new string is slow to look up.
let lastSeen = { brackets: '[UTC]', zone: 'UTC', offsetAt: (_epochSeconds: number) => 0 };

/** Most text with no zone fails this by its length, which is the quickest test. */
export const endsInBracket = (text: string) =>
  text.length >= SHORTEST_BODY + '[UTC]'.length && text[text.length - 1] === ']';

/** The known zone that ends the text, if nothing else is in brackets. */
function endingOf(text: string): typeof lastSeen | undefined {
  const start = text.indexOf(lastSeen.brackets, SHORTEST_BODY);
  if (start >= 0 && start + lastSeen.brackets.length === text.length) return lastSeen;
  const brackets = text.slice(text.indexOf('['));
  const zone = brackets.slice(1, -1);
  const offsetAt = ZONE_IN_BRACKETS.test(brackets) && tryOffsetsOf(zone);
  if (!offsetAt || isRefusal(offsetAt)) return undefined;
  lastSeen = { brackets, zone, offsetAt };
  return lastSeen;
}

/**
 * The fast path beside `tryAnyText`: the common form with an offset in numbers, then a zone in
 * brackets. All other text, bad text too, gives `undefined`.
 */
export function readCommonZoned(text: string): DateRecord | undefined {
  const ending = text.length <= MAX_TEXT_LENGTH && endingOf(text);
  if (!ending) return undefined;
  const { brackets, zone, offsetAt } = ending;
  const end = text.length - brackets.length;
  const record = readCommonForm(text, end);
  if (record?.offsetSeconds === undefined || text.charCodeAt(end - 1) === Z) return undefined;
  const { year = 0, month, day, secondOfDay, nanoseconds, offsetSeconds } = record;
  if (year <= LAST_YEAR_OF_ROUNDED_OFFSETS) return undefined;
  return offsetAt(epochSecondsOf(record)) === offsetSeconds
    ? createRecord(text, year, month, day, secondOfDay, nanoseconds, offsetSeconds, zone)
    : undefined;
}
