// Checks of the options and arguments that several functions take.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';

/** A day of the week as ISO 8601 numbers it: Monday is 1 and Sunday is 7. */
export type DayOfWeek = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export function checkDayOfWeek(day: unknown, name: string): DayOfWeek {
  const message = () => `${name} must be a number from 1 (Monday) to 7 (Sunday), not ${quote(day)}`;
  if (typeof day !== 'number') fail('unsupported-input', message());
  if (!Number.isFinite(day)) fail('invalid-value', message());
  if (!Number.isInteger(day) || day < 1 || day > 7) fail('out-of-range', message());
  return day as DayOfWeek;
}

/** Refuses a `timeZone` option that is not text. The zone itself is checked when it is used. */
export function checkTimeZone(timeZone: unknown): void {
  if (typeof timeZone !== 'string') {
    fail('unsupported-input', 'timeZone must be a name, such as "Europe/Paris"');
  }
}
