import { isRefusal, type Refusal } from '../../../iso/errors/refusal.ts';
import { tryTime } from '../../../iso/record/check.ts';
import { tryOffset } from '../../../iso/record/offset.ts';
import type { Draft } from '../grammar/draft.ts';
import { abbreviationIn } from '../request/options.ts';
import { refuse } from '../request/refusals.ts';
import type { Request } from '../request/request.ts';
import { looksLikeZone, tryAbbreviation } from './abbreviations.ts';

/** The zone that the `abbreviations` option gives for a name in the text. */
export function givenZone({ claims }: Draft, { options }: Request): string | undefined {
  const given = claims.abbreviations.map((name) => abbreviationIn(options, name));
  return given.find((one) => one !== undefined && tryOffset(one) === undefined);
}

/** The one offset on which the text's numbers and abbreviations agree, if it has any. */
export function tryOffsetOf(
  draft: Draft,
  wallSeconds: number,
  request: Request,
): number | Refusal | undefined {
  const { offsets, abbreviations } = draft.claims;
  const claimed = [
    ...abbreviations.map((name) => tryNamedOffset(name, wallSeconds, draft, request)),
    ...offsets.map((offset) => tryWrittenOffset(request.source, offset)),
  ].filter((one) => one !== undefined);
  const differ = claimed.some((one) => one !== claimed[0]);
  return (
    claimed.find(isRefusal) ??
    (differ ? refuse(request, 'ambiguous', 'has two offsets that differ') : claimed[0])
  );
}

function tryNamedOffset(name: string, wallSeconds: number, draft: Draft, request: Request) {
  const { goal, options } = request;
  const given = abbreviationIn(options, name);
  if (given !== undefined) return tryOffset(given);
  const offset = tryAbbreviation(name, wallSeconds, draft.zone ?? options.timeZone, request);
  const isNeeded = goal === 'instant' || options.timeZone !== undefined;
  return isRefusal(offset) && !isNeeded && looksLikeZone(name) ? undefined : offset;
}

/** Reads `+2`, `+0530`, `+5:30` or `+05:53:28` as seconds east of UTC. */
function tryWrittenOffset(source: string, offset: string): number | Refusal {
  const digits = offset.replace(/\D/g, '');
  const padded = digits.length % 2 ? `0${digits}` : digits;
  const pair = (at: number) => Number(padded.slice(at, at + 2));
  const size = tryTime(source, pair(0), pair(2), pair(4));
  return offset[0] === '+' || isRefusal(size) ? size : 0 - size;
}
