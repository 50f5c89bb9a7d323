// The grammar of dates as people write them. It reads from left to right:
//
//   text = gap (part gap)*
//   part = time | field | weekday | zone
//   gap  = spaces, punctuation, an era and small words
//
// Every token belongs to a part or a gap. Each part checks the gap before it, and the fields must
// then be one date, so no word or mark that changes the meaning is ignored.

import type { Refusal } from '../../../iso/errors/refusal.ts';
import { isDigitAt } from '../language/tidy.ts';
import type { Vocabulary } from '../language/vocabulary.ts';
import { unreadable } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { readClock } from './clock.ts';
import type { Draft, Gap } from './draft.ts';
import { readField, readWeekday } from './fields.ts';
import { readGap } from './gap.ts';
import { withoutRemarks } from './machine-habits.ts';
import { isOneDate } from './one-date.ts';
import { Scan } from './scan.ts';
import { sensesOf } from './senses.ts';
import type { Token } from './tokens.ts';
import { readZone } from './zone.ts';

const IANA_NAME =
  /[ [(]((?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)\/[\w/+-]+)[\])]?$/i;

/** Gives every way to split tidy text into a date, a time and a zone, or refuses it. */
export function tryDrafts(text: string, request: Request): Draft[] | Refusal {
  const whole = withoutRemarks(text);
  const named = mayEndInZone(whole) ? IANA_NAME.exec(whole) : null;
  const body = named ? whole.slice(0, named.index).trimEnd() : whole;
  const { words, wordsWithZones } = request.language;

  const senses = sensesOf(body, words);
  let drafts = draftsOf(senses, body, request);
  if (drafts.length === 0 && mayNameZone(senses[0] ?? [])) {
    drafts = draftsOf(sensesOf(body, wordsWithZones()), body, request);
  }
  for (const draft of drafts) draft.zone = named?.[1];
  return drafts.length > 0 ? drafts : refusalOf(senses[0] ?? [], words, request);
}

/** Whether the last word has a slash before a letter. It spares most text the long pattern. */
function mayEndInZone(text: string): boolean {
  for (let at = text.length - 1; at > 0 && text[at] !== ' '; at--)
    if (text[at] === '/') return !isDigitAt(text, at + 1);
  return false;
}

/** The zones' long names are slow to learn, so they wait for text that may have one. */
function mayNameZone(tokens: readonly Token[]): boolean {
  const unknown = tokens.filter(({ kind }) => kind === 'unknown');
  const numbers = tokens.filter(({ kind }) => kind === 'number');
  const hasTime = tokens.some(
    ({ kind, text }) =>
      text === ':' || kind === 'hourMark' || kind === 'period' || kind === 'leadingPeriod',
  );
  const endsInWord =
    numbers.length > 1 &&
    tokens.indexOf(unknown.at(-1) as Token) > tokens.indexOf(numbers.at(-1) as Token);
  return (hasTime || endsInWord) && unknown.map(({ text }) => text).join('').length > 3;
}

function refusalOf(tokens: readonly Token[], words: Vocabulary, request: Request): Refusal {
  return unreadable(request, tokens.find(({ kind }) => kind === 'unknown')?.text, words);
}

function draftsOf(senses: readonly Token[][], text: string, request: Request): Draft[] {
  const drafts: Draft[] = [];
  for (const tokens of senses) {
    // `10.20` at the start is a time only if the text cannot be read with it as a date.
    const draft =
      readParts(new Scan(tokens, text, request), false) ??
      readParts(new Scan(tokens, text, request), true);
    if (draft) drafts.push(draft);
  }
  return drafts;
}

function readParts(scan: Scan, startsWithTime: boolean): Draft | undefined {
  let gap = readGap(scan);
  while (scan.peek().kind !== 'end') {
    if (!readClock(scan, gap, startsWithTime) && !readOtherPart(scan, gap)) return undefined;
    gap = readGap(scan);
  }
  const isComplete = !gap.mark && !gap.leadsIn && scan.closers === '';
  return isComplete && isOneDate(scan.draft, scan.request) ? scan.draft : undefined;
}

function readOtherPart(scan: Scan, gap: Gap): boolean {
  // Only a time may follow a zone that starts the text: there, Czech `út` is Tuesday and not `UT`.
  if (scan.last === 'zone' && scan.draft.fields.length === 0 && !scan.draft.clock) return false;
  return readZone(scan, gap) || readField(scan, gap) || readWeekday(scan, gap);
}
