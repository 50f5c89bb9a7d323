// Whether numbers that have the look of a time are one. They may be a year, a second date, the end of
// a span or an amount, and only their place and the words beside them can tell.

import { ALSO_A_UNIT, ONLY_A_UNIT } from '../language/words.ts';
import type { Digits } from './clock-forms.ts';
import { type Gap, hasNamedMonth, hasSureYear } from './draft.ts';
import { isBlank, isDash } from './gap.ts';
import { isSymbol, type Scan } from './scan.ts';

/** @param isLabelled Whether a day period or a mark such as `Uhr` goes with the numbers. */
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
  if (form === 'dots') return isLabelled || isDottedTime(scan, gap, digits, isExpected);
  if (form === 'run') return isLabelled || isRunOfTime(scan, gap);
  if (form === 'marks') return isLabelled || !isAmount(scan, gap, digits);
  // In `7 June 12 noon` the number is the hour.
  return form !== 'name' || !(lastMayBeHour(scan) && scan.peek(-1).value === 12);
}

/** `in 2 hours` is no time, and a number that a separator joins to a date is most often part of it. */
function mayPrecedeTime(scan: Scan, gap: Gap, { form }: Digits): boolean {
  if (gap.leadsIn === 'date') return false;
  const isJoined = !gap.hasSpace && !isBlank(gap) && scan.peek().kind === 'number';
  if (!isJoined || gap.leadsIn) return true;
  const { fields } = scan.draft;
  // Web servers' logs and SAS have `15/Aug/2023:10:20:30`, and Db2 has `2023-08-15-10.20.30`.
  if (gap.mark === ':') return hasNamedMonth(scan.draft) && fields.at(-1)?.digits === 4;
  if (isDash(gap))
    return form === 'dots' && gap.mark === '-' && fields.length === 3 && fields[0]?.digits === 4;
  if (scan.peek(-2).kind !== 'number') return true;
  return !gap.hasDot && (form === 'colons' || (form === 'dots' && !gap.mark));
}

/** Whether the last part is a short number that stands by itself after a day and a month. */
export function lastMayBeHour({ draft, last }: Scan): boolean {
  const field = draft.fields[2];
  if (last !== 'field' || field?.roles !== 'YMD' || field.value > 24) return false;
  return field.gap.hasSpace && !field.gap.mark && !hasSureYear(draft);
}

/** `June 17, 10 – 11 AM` and `June 17 0900 - 1700` have no year. */
function endsSpan(scan: Scan, gap: Gap, digits: Digits, isLabelled: boolean): boolean {
  const start = isDash(gap) ? scan.draft.fields[2] : undefined;
  if (!start) return false;
  if (digits.form === 'run') return start.digits === 4 && start.value < scan.peek().value;
  return lastMayBeHour(scan) && (start.value < digits.hours || (isLabelled && start.value <= 12));
}

/** `9.30` may be nine and a half hours, and `10.11.12` a date, so dots need more to go by. */
function isDottedTime(scan: Scan, gap: Gap, digits: Digits, isExpected: boolean): boolean {
  const { fields } = scan.draft;
  const { goal, language } = scan.request;
  const { hours, minutes = 0, seconds, end } = digits;
  const isDayMonth = hours >= 1 && minutes >= 1 && minutes <= 12 && !digits.fraction;
  const isMonthDay = hours >= 1 && hours <= 12 && minutes >= 1 && minutes <= 31 && !digits.fraction;

  if (fields.length === 0) {
    if (!isExpected) {
      const isAlone = goal === 'time' && !scan.hasFieldAhead(end);
      return isAlone && (language.hasDottedTime || gap.leadsIn === 'time');
    }
    // `14.10.–14.11.2009` starts with a day.
    const mayBeDate = seconds !== undefined || isSymbol(scan.peek(end), '.-–/');
    if (mayBeDate && (isDayMonth || isMonthDay) && !gap.leadsIn) return false;
    return language.hasDottedTime || seconds !== undefined || gap.leadsIn === 'time';
  }
  if (fields.length === 1) return false;
  if (gap.leadsIn === 'time') return true;

  // `17.06.2022 - 18.06` and `17.06.22, 18.06.22` end in a second day.
  const separator = fields[1]?.gap;
  const isDateDotted = separator?.hasDot === true && !hasNamedMonth(scan.draft);
  if (!isDayMonth && !(isMonthDay && isDateDotted)) return true;
  if (isDash(gap) && seconds === undefined) return false;
  if (!isDateDotted) return true;
  if (isDash(gap) || gap.mark === '/') return false;
  const isSameShape = !hasSureYear(scan.draft) && fields.length === (seconds === undefined ? 2 : 3);
  const hasClosingDot = seconds === undefined && scan.hasJoined(end, '.');
  return language.hasDottedTime || !(isSameShape || hasClosingDot);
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
    return request.goal === 'time' && numbers.length === 1;
  }
  // So is the end of `17 June 2022 - 2023` and `17 June 2022 (2023)`.
  const mayBeYear = value >= 1900 && value < 2100 && (gap.mark !== '' || gap.hasComma);
  const hasLongYear = draft.fields.length === 3 && draft.fields.some(({ digits }) => digits === 4);
  return text.length === 4 && hasLongYear && !mayBeYear && !gap.hasBracket;
}

/** `2 h` and `2 hours 30 min` are lengths of time, where `at 2 h` and `16 Uhr` are not. */
function isAmount(scan: Scan, gap: Gap, { minutes }: Digits): boolean {
  const mark = scan.peek(1).value;
  if (gap.leadsIn === 'time' || (mark !== ALSO_A_UNIT && mark !== ONLY_A_UNIT)) return false;
  if (mark === ONLY_A_UNIT || gap.hasBracket) return true;
  if (minutes !== undefined) return false;
  // English has no `9h` for a time.
  const isEnglish = /^en\b/i.test(scan.request.options.locale ?? 'en');
  return scan.draft.fields.length === 0
    ? scan.peek(scan.pastDot(2)).kind === 'end'
    : isEnglish && scan.peek().text.length === 1;
}
