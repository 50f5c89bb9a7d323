import { isRefusal, type Refusal, refuse } from '../../../iso/errors/refusal.ts';
import { tryOffset } from '../../../iso/record/offset.ts';
import type { Draft, ZoneName } from '../grammar/draft.ts';
import { abbreviationIn } from '../request/options.ts';
import type { Request } from '../request/request.ts';
import { tryAbbreviation } from './abbreviations.ts';

/** The zone that the `abbreviations` option gives for a name in the text. */
export function givenZone(draft: Draft, request: Request): string | undefined {
  if (!request.options.abbreviations) return undefined;
  const given = namesThatCount(draft).map(({ name }) => abbreviationIn(request.options, name));
  return given.find((one) => one !== undefined && tryOffset(one) === undefined);
}

/** The one offset on which the text's numbers and names agree, if it has any. */
export function tryOffsetOf(
  draft: Draft,
  wallSeconds: number,
  request: Request,
): number | Refusal | undefined {
  if (draft.zoneNames.length === 0 && draft.offsets.length === 1) return draft.offsets[0];
  const named = namesThatCount(draft).map((one) =>
    tryNamedOffset(one, wallSeconds, draft, request),
  );
  const claimed = [...named, ...draft.offsets].filter((one) => one !== undefined);
  const differ = claimed.some((one) => one !== claimed[0]);
  return (
    claimed.find(isRefusal) ??
    (differ ? refuse(request.source, 'ambiguous', 'has two offsets that differ') : claimed[0])
  );
}

/** Beside an offset a zone's name says nothing: Go prints `+0800 CST`. A `Z` is an offset itself. */
function namesThatCount({ zoneNames, offsets }: Draft): readonly ZoneName[] {
  return offsets.length > 0
    ? zoneNames.filter((one) => !one.isZone || one.name === 'Z')
    : zoneNames;
}

function tryNamedOffset(
  { name, isZone }: ZoneName,
  wallSeconds: number,
  draft: Draft,
  request: Request,
) {
  const { goal, options } = request;
  const given = abbreviationIn(options, name);
  if (given !== undefined) return tryOffset(given);
  if (name === 'UTC' || name === 'Z') return 0;
  if (!isZone) {
    const remedy = `remove it, or give ${name} an offset or a zone in abbreviations`;
    return refuse(
      request.source,
      'ambiguous',
      `has ${name}, which may or may not be a zone; ${remedy}`,
    );
  }
  const offset = tryAbbreviation(name, wallSeconds, draft.zone ?? options.timeZone, request);
  const isNeeded = goal === 'instant' || options.timeZone !== undefined;
  return isRefusal(offset) && !isNeeded ? undefined : offset;
}
