// The refusals that several steps share.

import { lengthRefusal } from '../../../iso/errors/checks.ts';
import { quote } from '../../../iso/errors/quote.ts';
import { Refusal, refuse } from '../../../iso/errors/refusal.ts';
import type { Vocabulary } from '../language/vocabulary.ts';
import type { Request } from './request.ts';

/** No spreadsheet's serial number is this large. */
const LEAST_EPOCH = 1e8;

/** Where to take a number, which is a spreadsheet's serial number or an epoch by its size. */
export function adviceForNumber(size: number): string {
  if (Math.abs(size) >= LEAST_EPOCH) return '; for an epoch number, use fromEpoch';
  const isSerial = size >= 1 && size < 2_958_466;
  return isSerial ? "; for a spreadsheet's serial number, use fromSpreadsheetSerial" : '';
}

/** Refuses what is not text, or is too long. */
export function textRefusal(text: unknown): Refusal | undefined {
  return typeof text === 'string' ? lengthRefusal(text) : notText(text);
}

function notText(value: unknown): Refusal {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const advice = isNumber ? adviceForNumber(Number(value)) : '';
  return refuse(value, 'unsupported-input', `is not text${advice}`);
}

export function mayBeSpan(request: Request): Refusal {
  const fault = 'may end in an offset or in a second time';
  return refuse(
    request.source,
    'ambiguous',
    `${fault}; split a span, or write seconds before an offset`,
  );
}

const UNIT = '(?:years?|months?|weeks?|days?|hours?|hrs?|min(?:ute)?s?|sec(?:ond)?s?|[ywdhms])';

/** What text that is no date may be instead, by its look. */
function otherKindOf(text: string): string | undefined {
  const inUnits = new RegExp(`^-?(?:\\d+(?:[.,]\\d+)? ?${UNIT}(?:,? (?:and )?)?)+$`, 'i');
  if (/^[+-]?PT?-?\d[\dYMWDTHS.,-]*$/i.test(text) || inUnits.test(text)) {
    return 'is a duration, not a date or time; use parseDuration';
  }
  if (!/^\d{4}-?W\d\d$/i.test(text)) return undefined;
  const monday = `${text}${text.includes('-') ? '-' : ''}1`.toUpperCase();
  return `is an ISO week, not a date; add a weekday, as in "${monday}" for its Monday`;
}

/** Refuses text in no known form, and names the first `word` that was not understood. */
export function unreadable(request: Request, word?: string, vocabulary?: Vocabulary): Refusal {
  return new Refusal('unreadable', () => {
    const text = request.source.trim();
    const cause = word ? `: ${quote(word)} ${faultOf(word, request, vocabulary)}` : adviceOn(text);
    const fault = otherKindOf(text) ?? `is not a date or time in a known form${cause}`;
    return `${quote(request.source)} ${fault}`;
  });
}

function adviceOn(text: string): string {
  if (/^-?\d{5,}(?:\.\d+)?$/.test(text)) return adviceForNumber(Number(text));
  return /\S\s*[–—~～]\s*\S|\s-\s/.test(text) ? '; if it is a span, read each end by itself' : '';
}

function faultOf(word: string, { options }: Request, vocabulary: Vocabulary | undefined): string {
  const months = vocabulary?.monthsStartingWith(word) ?? [];
  if (months.length > 1) return `could be ${months.map((month) => month.word).join(' or ')}`;
  return `is left over${options.locale ? '' : '; if it is a name in another language, set locale'}`;
}
