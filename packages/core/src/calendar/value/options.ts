// Checks of the options and arguments that several functions take.

import { codeOfBadNumber } from '../../iso/errors/checks.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';

/** A day of the week as ISO 8601 numbers it: Monday is 1 and Sunday is 7. */
export type DayOfWeek = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export function checkDayOfWeek(day: unknown, name: string): DayOfWeek {
  if (typeof day === 'number' && Number.isInteger(day) && day >= 1 && day <= 7)
    return day as DayOfWeek;
  const message = `${name} must be a number from 1 (Monday) to 7 (Sunday), not ${quote(day)}`;
  return fail(codeOfBadNumber(day), message);
}
