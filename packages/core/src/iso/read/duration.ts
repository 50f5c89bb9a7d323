import { codeOfBadNumber, keysRefusal, missing } from '../errors/checks.ts';
import { quote } from '../errors/quote.ts';
import { isRefusal, orThrow, Refusal } from '../errors/refusal.ts';
import {
  DURATION_UNITS,
  type DurationRecord,
  type DurationUnit,
  tryDuration,
  zeroDuration,
} from '../record/duration.ts';
import { isDurationText, tryDurationText } from './duration-text.ts';
import { spreadFractions } from './fractions.ts';
import { Recognised } from './recognised.ts';
import { isFields, unsupported } from './unsupported.ts';

/** Whether text or a library's value is meant as a duration. A plain object may be either. */
export function isDurationInput(input: unknown): boolean {
  if (typeof input === 'string') return isDurationText(input);
  const parts = input instanceof Recognised && input.parts;
  return !!parts && !isRefusal(parts) && parts.duration !== undefined;
}

/** Reads ISO 8601 text, a plain object or a library's duration. */
export function tryDurationInput(input: unknown): DurationRecord | Refusal {
  if (typeof input === 'string') return tryDurationText(input);
  if (isFields(input)) return tryDurationFields(input);
  if (!(input instanceof Recognised)) return notDuration(input);
  const { parts } = input;
  if (isRefusal(parts)) return parts;
  const { duration } = parts;
  return duration ? tryDurationFields(spreadFractions(duration)) : missing(input, 'duration');
}

export const readDuration = (input: unknown) => orThrow(tryDurationInput(input));

function notDuration(input: unknown): Refusal {
  if (Object(input) === input) return unsupported(input);
  return new Refusal('unsupported-input', () =>
    typeof input === 'number'
      ? `${input} has no unit; write a duration like { milliseconds: 500 }`
      : `${quote(input)} is not a duration such as "P1D" or { days: 1 }`,
  );
}

function tryDurationFields(source: Record<string, unknown>): DurationRecord | Refusal {
  const duration = zeroDuration();
  let hasAmount = false;
  for (const unit in source) {
    const amount = source[unit];
    const isUnit = typeof duration[unit as DurationUnit] === 'number';
    if (isUnit && amount === undefined) continue;
    if (!isUnit || !Number.isInteger(amount)) {
      return keysRefusal('unit', source, DURATION_UNITS) ?? badAmount(unit, amount);
    }
    // Adding 0 turns -0 into 0.
    duration[unit as DurationUnit] = (amount as number) + 0;
    hasAmount = true;
  }
  return hasAmount ? tryDuration(source, duration) : missing(source, 'amount');
}

function badAmount(unit: string, amount: unknown): Refusal {
  const found = typeof amount === 'number' || amount === null ? amount : typeof amount;
  return new Refusal(codeOfBadNumber(amount), () => `${unit} must be a whole number, not ${found}`);
}

/** Returns an amount or a count if it is a whole number. */
export function checkAmount(unit: string, amount: unknown): number {
  return Number.isInteger(amount) ? (amount as number) : orThrow<never>(badAmount(unit, amount));
}
