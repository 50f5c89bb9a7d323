import type { Refusal } from '../../../iso/errors/refusal.ts';
import { unreadable } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { dropBrackets } from './brackets.ts';
import { type Clock, takeClock } from './clock.ts';
import { splitDigitRun } from './digit-runs.ts';
import { type Field, readFields } from './fields.ts';
import {
  dropBarAfterClock,
  dropDotOfLead,
  hasFalseName,
  mayBeAmount,
  respell,
} from './human-habits.ts';
import { mendPunctuation, withoutRemarks } from './machine-habits.ts';
import { sensesOf, type Token } from './tokens.ts';
import {
  takeAbbreviation,
  takeOffset,
  takeUtcOffset,
  takeZoneWords,
  type ZoneClaims,
} from './zone.ts';

/** One way to split text into parts. Which field is the day is still open, and nothing is checked. */
export interface Draft {
  readonly fields: readonly Field[];
  /** The length of the run of digits that held the fields, if it shows no order. */
  readonly digitRun: 6 | 8 | undefined;
  readonly weekday: number | undefined;
  readonly era: number | undefined;
  readonly clock: Clock | undefined;
  readonly claims: ZoneClaims;
  /** An IANA name. */
  readonly zone: string | undefined;
}

const IANA_NAME =
  /[ [(]((?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US)\/[\w/+-]+)[\])]?$/i;

/** Gives every way to split tidy text into a date, a time and a zone, or refuses it. */
export function tryDrafts(text: string, request: Request): Draft[] | Refusal {
  const whole = withoutRemarks(text);
  const named = whole.includes('/') ? IANA_NAME.exec(whole) : null;
  const cased = named ? whole.slice(0, named.index).trimEnd() : whole;
  const vocabulary = request.language.words;
  const senses = sensesOf(respell(cased), vocabulary);
  const unknown = senses[0]?.find(({ kind }) => kind === 'unknown')?.text;

  const drafts: Draft[] = [];
  for (const tokens of senses) {
    const draft = draftOf(tokens, cased, named?.[1], request);
    if (draft) drafts.push(draft);
  }
  return drafts.length > 0 ? drafts : unreadable(request, unknown, vocabulary);
}

/** Each step takes its part out of the tokens, and the fields are what must then be left. */
function draftOf(
  tokens: Token[],
  cased: string,
  zone: string | undefined,
  request: Request,
): Draft | undefined {
  if (hasFalseName(tokens, cased)) return undefined;
  const claims: ZoneClaims = { offsets: [], abbreviations: [], mayBeSpan: false };
  const isAmount = mayBeAmount(tokens);
  dropBrackets(tokens);
  mendPunctuation(tokens);
  dropDotOfLead(tokens);
  takeUtcOffset(tokens, claims);
  const clock = takeClock(tokens, request);
  dropBarAfterClock(tokens);
  if (clock) takeOffset(tokens, claims, clock, cased);
  takeAbbreviation(tokens, claims, cased);
  takeZoneWords(tokens, claims, request);
  const digitRun = splitDigitRun(tokens);

  const fields = readFields(tokens);
  if (!fields || fields.length === 1 || (fields.length === 0 && !clock)) return undefined;
  if (fields.length === 0 && isAmount) return undefined;
  const wordValue = (kind: Token['kind']) => tokens.find((one) => one.kind === kind)?.value;
  const era = wordValue('beforeChrist') ?? wordValue('era');
  return { fields, digitRun, weekday: wordValue('weekday'), era, clock, claims, zone };
}
