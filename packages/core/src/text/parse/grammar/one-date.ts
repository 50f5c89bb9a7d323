// Whether fields are one date. Three numbers may also be a span, as `10.–12.2022` and `Jan 10-12` are,
// or a date and something else, as `03/04 10` is. What tells them apart is what stands between them.

import type { Request } from '../request/request.ts';
import { type Draft, type Field, type Gap, hasNamedMonth, hasSureYear } from './draft.ts';
import { isBlank, isDash } from './gap.ts';

export function isOneDate(draft: Draft, { goal, options }: Request): boolean {
  const { 0: first, 1: second, 2: third } = draft.fields;
  if (!first) return draft.clock !== undefined && (draft.weekday ?? draft.era) === undefined;
  if (!second) return first.roles === 'M' && goal === 'yearMonth' && options.year !== undefined;
  if (!third) {
    // Where two fields cannot be enough, the error says what they lack.
    const mayBeEnough = goal === 'yearMonth' || goal === 'monthDay' || options.year !== undefined;
    return !mayBeEnough || isPair(first, second, draft);
  }
  // `at 10 June 17` starts with a time.
  const startsWithHour = first.gap.leadsIn === 'time' && !draft.clock && third.roles !== 'Y';
  if (startsWithHour) return false;
  return hasNamedMonth(draft)
    ? agreeAroundName(first, second, third)
    : agree(first, second, third, draft.era !== undefined);
}

/** `June 2022` and `3.2.`, but not `10 – 12`, `3 of 4` or the years `2011–12`. */
function isPair(first: Field, second: Field, draft: Draft): boolean {
  const { gap } = second;
  if (second.cutBy === 'time' || gap.hasBracket) return hasSureYear(draft) && !second.cutBy;
  const isSure = draft.fields.some(({ roles }) => roles !== 'YMD');
  if (!isDash(gap)) return isSure || !(gap.hasComma || gap.leadsIn);
  if (isHyphen(gap)) return !gap.hasDot || hasNamedMonth(draft);
  const mayBeYears = first.roles === 'Y' && second.digits > 0 && second.value > first.value % 100;
  return hasSureYear(draft) && !mayBeYears;
}

/** Numbers have one separator twice, except that a sure year may stand apart: `31/1 2024`. */
function agree(first: Field, second: Field, third: Field, hasEra: boolean): boolean {
  const early = second.gap;
  const late = third.gap;
  if (second.cutBy || third.cutBy || !maySeparateNumbers(early) || !maySeparateNumbers(late)) {
    return false;
  }
  const hasBlank = isBlank(early) || isBlank(late);
  if (first.roles === 'Y' && hasBlank) return !isDash(early) && !isDash(late);
  if (third.roles === 'Y' && !isDash(early)) {
    // Danish and Norwegian have `31/1-2024`.
    const isApart = (!late.mark && !late.hasDot) || (early.mark === '/' && isHyphen(late));
    if (isApart) return true;
  }
  const isSpacingFree =
    hasEra || early.mark === '/' || (!early.mark && (first.roles === 'Y' || third.roles === 'Y'));
  return (
    early.mark === late.mark &&
    early.hasDot === late.hasDot &&
    early.hasBracket === late.hasBracket &&
    (early.hasSpace === late.hasSpace || isSpacingFree || !(early.mark || early.hasDot))
  );
}

function maySeparateNumbers({ mark, hasComma }: Gap): boolean {
  return !hasComma && mark !== ':';
}

function agreeAroundName(first: Field, second: Field, third: Field): boolean {
  const early = second.gap;
  const late = third.gap;
  // C's `asctime`, and git and `date` after it, put the time before the year.
  if (second.cutBy === 'time') return false;
  if (third.cutBy === 'time') return third.roles === 'Y' && !isDash(late);
  if (first.roles !== 'Y' && third.roles !== 'Y') {
    return !second.cutBy && !third.cutBy && separatorOf(early) === separatorOf(late);
  }
  // Vietnamese names its months by number, so `tháng 6 – 7, 2022` is two months.
  const month = first.roles === 'M' ? first : second.roles === 'M' ? second : third;
  const isDashed = isDash(first.roles === 'Y' ? late : early);
  return month.digits === 0 || !isDashed || early.mark === late.mark;
}

/** A dot with a space after it belongs to the word or the number before. */
function separatorOf({ mark, hasDot, hasSpace, hasBracket }: Gap): string {
  if (hasBracket) return '(';
  return mark === ':' ? '' : mark || (hasDot && !hasSpace ? '.' : '');
}

function isHyphen({ mark, hasSpace }: Gap): boolean {
  return mark === '-' && !hasSpace;
}
