import { isRefusal, type Refusal } from '../../iso/errors/refusal.ts';
import { tryAspNetDate } from './forms/asp-net.ts';
import { tryBareDigits } from './forms/digits.ts';
import { tryIso } from './forms/iso.ts';
import { readOfx, readStamp } from './forms/stamps.ts';
import { tryDrafts } from './grammar/grammar.ts';
import { tidy } from './language/tidy.ts';
import type { Request } from './request/request.ts';
import { type Candidate, tryReadings } from './resolve/readings.ts';
import { type Reading, trySettle } from './resolve/settle.ts';

/**
 * Asks the readers in order. The first to recognize the text's form answers for it, with all that
 * the text may mean or with what is wrong with it.
 */
export function tryCandidates(request: Request): readonly Candidate[] | Refusal {
  const text = tidy(request.source);
  return (
    tryBareDigits(text, request) ??
    readOfx(text, request) ??
    tryIso(text, request) ??
    tryAspNetDate(text, request) ??
    readStamp(text, request) ??
    tryDrafts(text, request)
  );
}

/** Reads typed text. Every reading that the options allow is tried, and exactly one must hold. */
export function tryTyped(request: Request): Reading | Refusal {
  const candidates = tryCandidates(request);
  const readings = isRefusal(candidates) ? candidates : tryReadings(candidates, request);
  return isRefusal(readings) ? readings : trySettle(readings, request);
}
