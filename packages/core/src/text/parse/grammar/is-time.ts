// Whether numbers that have the look of a time are one. They may be a year, a second date, the end of
// a span or an amount, and only their place and the words beside them can tell.

import { ALSO_A_UNIT, ONLY_A_UNIT } from '../language/words.ts';
import type { Digits } from './clock-forms.ts';
import { type Gap, hasNamedMonth, hasSureYear } from './draft.ts';
import { isBlank, isDash } from './gap.ts';
import { isSymbol, type Scan } from './scan.ts';

/**
 * @param isLabelled Whether a day period or a mark such as `Uhr` goes with the numbers.
 * @param isExpected Whether numbers with dots that start the text have failed as a date.
 */
export function isTime(
  scan: Scan,
  gap: Gap,
  digits: Digits,
  isLabelled: boolean,
  isExpected: boolean,
): boolean {
  const { form } = digits;
  if (form === 'hour' && !isLabelled) return false;
  if (!mayPrecedeTime(scan, gap, digits) || endsSpan(scan, gap, digits, isLabelled)) return false;
  if (form === 'dots' && !isLabelled) {
    return scan.draft.fields.length === 0
      ? startsWithDottedTime(scan, gap, digits, isExpected)
      : endsInDottedTime(scan, gap, digits);
  }
  if (form === 'run') return isLabelled || isRunOfTime(scan, gap);
  if (form === 'marks') return isLabelled || !isAmount(scan, gap, digits);
  // In `7 June 12 noon` the number is the hour.
  return form !== 'name' || !(scan.lastMayBeHour() && scan.peek(-1).value === 12);
}

/** `in 2 hours` is no time, and a number that a separator joins to a date is most often part of it. */
function mayPrecedeTime(scan: Scan, gap: Gap, { form }: Digits): boolean {
  if (gap.leadsIn === 'date') return false;
  const isJoined = !gap.hasSpace && !isBlank(gap) && scan.peek().kind === 'number';
  if (!isJoined || gap.leadsIn) return true;
  const { fields } = scan.draft;
  // Web servers' logs and SAS have `15/Aug/2023:10:20:30`, and Db2 has `2023-08-15-10.20.30`.
  if (gap.mark === ':') return hasNamedMonth(scan.draft) && fields.at(-1)?.digits === 4;
  const followsYearFirst = fields.length === 3 && fields[0]?.digits === 4;
  if (isDash(gap)) return form === 'dots' && gap.mark === '-' && followsYearFirst;
  const followsNumber = scan.peek(-2).kind === 'number';
  if (!followsNumber) return true;
  return !gap.hasDot && (form === 'colons' || (form === 'dots' && !gap.mark));
}

/** `June 17, 10 – 11 AM` and `June 17 0900 - 1700` have no year. */
function endsSpan(scan: Scan, gap: Gap, digits: Digits, isLabelled: boolean): boolean {
  const start = isDash(gap) ? scan.draft.fields[2] : undefined;
  if (!start) return false;
  if (digits.form === 'run') return start.digits === 4 && start.value < scan.peek().value;
  return scan.lastMayBeHour() && (start.value < digits.hours || (isLabelled && start.value <= 12));
}

/** `9.30` may be nine and a half hours, and `10.11.12` a date, so dots need more to go by. */
function startsWithDottedTime(scan: Scan, gap: Gap, digits: Digits, isExpected: boolean): boolean {
  const { goal, language } = scan.request;
  const isUsual = language.hasDottedTime || gap.leadsIn === 'time';
  if (!isExpected) return isUsual && goal === 'time' && !scan.hasFieldAhead(digits.end);

  // `14.10.–14.11.2009` starts with a day.
  const hasSeconds = digits.seconds !== undefined;
  const goesOn = hasSeconds || isSymbol(scan.peek(digits.end), '.-–/');
  if (goesOn && !gap.leadsIn && (mayBeDayMonth(digits) || mayBeMonthDay(digits))) return false;
  return isUsual || hasSeconds;
}

/** `17.06.2022 - 18.06` and `17.06.22, 18.06.22` end in a second day. */
function endsInDottedTime(scan: Scan, gap: Gap, digits: Digits): boolean {
  const { draft, request } = scan;
  if (draft.fields.length === 1) return false;
  const isDateDotted = draft.fields[1]?.gap.hasDot === true && !hasNamedMonth(draft);
  const mayBeDate = mayBeDayMonth(digits) || (isDateDotted && mayBeMonthDay(digits));
  if (!mayBeDate || gap.leadsIn === 'time') return true;

  const hasSeconds = digits.seconds !== undefined;
  if (!isDateDotted) return hasSeconds || !isDash(gap);
  if (isDash(gap) || gap.mark === '/') return false;
  const isSameShape = !hasSureYear(draft) && draft.fields.length === (hasSeconds ? 3 : 2);
  const hasClosingDot = !hasSeconds && scan.hasJoined(digits.end, '.');
  return request.language.hasDottedTime || !(isSameShape || hasClosingDot);
}

function mayBeDayMonth({ hours, minutes = 0, fraction }: Digits): boolean {
  return hours >= 1 && minutes >= 1 && minutes <= 12 && !fraction;
}

function mayBeMonthDay({ hours, minutes = 0, fraction }: Digits): boolean {
  return hours >= 1 && hours <= 12 && minutes >= 1 && minutes <= 31 && !fraction;
}

/** `0745` and `745` are a time where they can be no year: alone, after `at`, or after a whole date. */
function isRunOfTime(scan: Scan, gap: Gap): boolean {
  const { draft, request } = scan;
  const { text, value } = scan.peek();
  const next = scan.peek(1).kind;
  // `2022 г.` is a year.
  if (next === 'closingFiller' || next === 'yearMark' || scan.numberAfter(1, './')) return false;
  if (gap.leadsIn === 'time') return true;
  if (draft.fields.length === 0) {
    const numbers = scan.tokens.filter(({ kind }) => kind === 'number' || kind === 'month');
    return request.goal === 'time' && numbers.length === 1 && !gap.hasBracket;
  }
  // So is the end of `17 June 2022 - 2023` and `17 June 2022 (2023)`.
  const mayBeYear =
    value >= 1900 && value < 2100 && (gap.mark !== '' || gap.hasComma || gap.leadsIn);
  const hasLongYear = draft.fields.length === 3 && draft.fields.some(({ digits }) => digits === 4);
  return text.length === 4 && hasLongYear && !mayBeYear && !gap.hasBracket;
}

/** `2 h` and `2 hours 30 min` are lengths of time, where `at 2 h` and `16 Uhr` are not. */
function isAmount(scan: Scan, gap: Gap, { minutes, end }: Digits): boolean {
  const mark = scan.peek(1).value;
  if (gap.leadsIn === 'time' || (mark !== ALSO_A_UNIT && mark !== ONLY_A_UNIT)) return false;
  if (mark === ONLY_A_UNIT || gap.hasBracket) return true;
  const isAlone = scan.draft.fields.length === 0 && scan.peek(scan.pastDot(2)).kind === 'end';
  if (isAlone) return true;
  // English has no `9h` or `9h 30min` for a time.
  const isEnglish = /^en\b/i.test(scan.request.options.locale ?? 'en');
  const endsInUnit = minutes === undefined || scan.peek(end - 1).kind === 'minuteMark';
  return isEnglish && endsInUnit && scan.peek().text.length === 1;
}
