import { isRefusal, Refusal } from '../../iso/errors/refusal.ts';
import { wholeDateRefusal } from '../../iso/record/record.ts';
import { tryAspNetDate } from './forms/asp-net.ts';
import { mayBeOtherForm, tryIso } from './forms/iso.ts';
import { stampDrafts } from './forms/stamps.ts';
import { type Draft, tryDrafts } from './grammar/draft.ts';
import { tidy } from './language/tidy.ts';
import { type DateOrder, ORDERS } from './request/options.ts';
import type { Request } from './request/request.ts';
import { tryReadings } from './resolve/readings.ts';
import { type Reading, trySettle } from './resolve/settle.ts';

/**
 * Reads typed text. Every reading that the options allow is tried, and exactly one must hold.
 *
 * The loose words and forms get their turn only when the exact ones make nothing of the text, so
 * adding one can change no result. They count only where they give a value: `20221307164508` is not
 * a timestamp with a bad month, but unreadable.
 */
export function tryTyped(request: Request): Reading | Refusal {
  const text = tidy(request.source);
  const iso = tryIso(text, request);
  if (iso && !mayBeOtherForm(text)) return isRefusal(iso) ? iso : { record: iso };
  if (iso && !isRefusal(iso)) {
    return trySettle([{ record: iso }, ...rivalsOf(text, request)], request);
  }

  const exact = iso ?? tryOneOf(tryDrafts(text, request, false), request);
  if (!isRefusal(exact) || (!iso && exact.code !== 'unreadable')) return exact;
  const loose = tryLoosely(text, request);
  if (!isRefusal(loose)) return loose;
  return new Refusal(exact.code, () =>
    iso && loose.code === 'unreadable'
      ? exact.describe() + adviceOnOrder(text, request)
      : loose.describe(),
  );
}

/** `07062022` has no month 20, but that is hardly what its writer meant. */
function adviceOnOrder(text: string, request: Request): string {
  const isReadIn = (order: DateOrder) =>
    !isRefusal(tryLoosely(text, { ...request, options: { ...request.options, order } }));
  const wouldHelp = !request.options.order && ORDERS.some(isReadIn);
  return wouldHelp ? '; if the year is last, set order' : '';
}

/** The drafts of the loose words and forms. */
export function tryLooseDrafts(text: string, request: Request): Draft[] | Refusal {
  const stamps = stampDrafts(text, request);
  return stamps.length > 0 ? stamps : tryDrafts(text, request, true);
}

function tryLoosely(text: string, request: Request): Reading | Refusal {
  const record = tryAspNetDate(text, request.source);
  if (record) return isRefusal(record) ? record : { record };
  const reading = tryOneOf(tryLooseDrafts(text, request), request);
  if (isRefusal(reading) || request.goal === 'yearMonth') return reading;
  const { secondOfDay, offsetSeconds } = reading.record;
  const isMoved = request.options.timeZone !== undefined && offsetSeconds !== undefined;
  const needsDate = request.goal !== 'time' || secondOfDay === undefined || isMoved;
  return (needsDate && wholeDateRefusal(reading.record)) || reading;
}

/** What ISO text may mean as a file name. */
function rivalsOf(text: string, request: Request): Reading[] {
  const drafts = stampDrafts(text, request);
  // The ISO reading is Gregorian under every locale, so its rivals are too.
  const language = { ...request.language, otherCalendar: undefined };
  const readings = drafts.length > 0 ? tryReadings(drafts, { ...request, language }) : [];
  const doubt = 'write a time with a colon, or an offset with its minutes';
  return isRefusal(readings) ? [] : readings.map((one) => ({ ...one, doubt }));
}

function tryOneOf(drafts: Draft[] | Refusal, request: Request): Reading | Refusal {
  const readings = isRefusal(drafts) ? drafts : tryReadings(drafts, request);
  return isRefusal(readings) ? readings : trySettle(readings, request);
}
