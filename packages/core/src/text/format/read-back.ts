// Whether a pattern's text can be read back, and in one way only. Each check is one way in which
// it cannot be.

import { MAX_TEXT_LENGTH } from '../../iso/errors/checks.ts';
import { type DateStringErrorCode, fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { createRecord } from '../../iso/record/record.ts';
import { ENGLISH } from './english.ts';
import { isToken, type Piece } from './pattern.ts';
import { isWholeWeek, type Plan } from './plan.ts';
import { type Token, UNPADDED } from './tokens.ts';
import { write } from './write.ts';

/** Throws for a pattern that cannot be read back. */
export function checkReadsBack(plan: Plan): void {
  if (plan.tokens.some(({ name }) => name === 'YY')) {
    const remedy = 'use YYYY, or the function format to write only';
    refuse(plan, 'unsupported-input', `has YY, whose century cannot be read back; ${remedy}`);
  }
  checkNothingIsSaidTwice(plan);
  if (hasTwelveHourClock(plan) && !plan.fields.period) {
    const remedy = 'add A, or use HH for a 24-hour clock';
    refuse(plan, 'ambiguous', `cannot tell morning from evening; ${remedy}`);
  }
  const missing = missingField(plan);
  if (missing) refuse(plan, 'missing-part', `has no ${missing}, so it cannot be read back`);
  checkNumbersAreApart(plan);
  checkLongestText(plan);
}

function refuse({ pattern }: Plan, code: DateStringErrorCode, reason: string): never {
  return fail(code, `the pattern ${quote(pattern)} ${reason}`);
}

function checkNothingIsSaidTwice(plan: Plan): void {
  for (const [index, later] of plan.tokens.entries()) {
    const earlier = plan.tokens
      .slice(0, index)
      .find((one) => one.field === later.field || includes(one, later) || includes(later, one));
    if (earlier) refuse(plan, 'ambiguous', `has both ${earlier.name} and ${later.name}`);
  }
}

/** A Unix time includes every field but the offset, and but the fraction if it counts seconds. */
function includes(unixTime: Token, { field }: Token): boolean {
  if (unixTime.field !== 'epoch' || field === 'offset') return false;
  return field !== 'fraction' || unixTime.name === 'x';
}

const hasTwelveHourClock = ({ fields }: Plan) => fields.hours === 'h' || fields.hours === 'hh';

/** The first field that the tokens lack to make up one of the string types. */
function missingField(plan: Plan): string | undefined {
  const { epoch, period, weekYear, week, weekday } = plan.fields;
  if (plan.tokens.length === 0) return 'token';
  if (epoch || isWholeWeek(plan)) return undefined;
  if (period && !hasTwelveHourClock(plan)) return `12-hour clock (hh or h) for its ${period}`;
  const ofDate = missingOfDate(plan);
  if (!ofDate) return missingOfTime(plan);
  // A week and its year make a date with a weekday, in place of a year, a month and a day.
  if (weekYear && week) return weekday ? missingOfTime(plan) : 'weekday (ddd)';
  return ofDate;
}

function missingOfDate({ fields }: Plan): string | undefined {
  const { year, quarter, month, day, weekYear, week, weekday, hours, offset } = fields;
  const hasPartOfDate = year || quarter || month || day;
  const needsWholeDate = offset || weekYear || week || weekday || (hours && hasPartOfDate);
  if (!hasPartOfDate && !needsWholeDate) return undefined;
  if (!month) return 'month (MM or M)';
  // A year-month or a month-day is enough where nothing needs more.
  if (!needsWholeDate && (year || day)) return undefined;
  if (!year) return 'year (YYYY)';
  return day ? undefined : 'day (DD or D)';
}

function missingOfTime({ fields }: Plan): string | undefined {
  const { hours, minutes, seconds, fraction, offset } = fields;
  if ((minutes || offset) && !hours) return 'hours (HH or H)';
  if (seconds && !minutes) return 'minutes (mm)';
  if (fraction && !seconds) return 'seconds (ss)';
  return undefined;
}

/** The length of a run of digits settles the width of one unpadded number in it, but not of two. */
function checkNumbersAreApart(plan: Plan): void {
  let unpadded: string | undefined;
  for (const piece of plan.pieces) {
    if (isToken(piece) && (piece.shape.startsWith(UNPADDED) || piece.field === 'epoch')) {
      if (unpadded) {
        const remedy = `pad one, as in ${unpadded.repeat(2)}, or put a separator between them`;
        const fault = `does not show where ${unpadded} ends and ${piece.name} starts`;
        refuse(plan, 'ambiguous', `${fault}; ${remedy}`);
      }
      unpadded = piece.name;
    }
    if (endsRunOfDigits(piece)) unpadded = undefined;
  }
}

function endsRunOfDigits(piece: Piece): boolean {
  if (!isToken(piece)) return /\D/.test(piece);
  return piece.name in ENGLISH.names || piece.name === 'Do' || piece.field === 'offset';
}

/** The longest text is that of a Wednesday at 12:59:59, in December as a number or September by name. */
function checkLongestText(plan: Plan): void {
  for (const month of [12, 9]) {
    const wednesday = createRecord('', 9999, month, 29, 13 * 3600 - 1, 0, 0);
    if (write(wednesday, plan, ENGLISH).length > MAX_TEXT_LENGTH) {
      refuse(plan, 'too-long', `prints over ${MAX_TEXT_LENGTH} characters`);
    }
  }
}
