import { quote } from './quote.ts';
import { orThrow, Refusal, refuse } from './refusal.ts';

export const MAX_TEXT_LENGTH = 256;

/** Refuses long text before anything reads it. */
export function lengthRefusal(text: string): Refusal | undefined {
  return text.length > MAX_TEXT_LENGTH
    ? refuse(text, 'too-long', `is over ${MAX_TEXT_LENGTH} characters`)
    : undefined;
}

export function checkLength(text: string): void {
  orThrow(lengthRefusal(text));
}

/** Refuses a field of `source` unless it is a whole number from `min` to `max`. */
export function fieldRefusal(
  source: unknown,
  name: string,
  value: unknown,
  min: number,
  max: number,
): Refusal | undefined {
  const isInRange = Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  return isInRange ? undefined : badField(source, name, value, min, max);
}

// A function whose closure holds its arguments pays for that on every call, so this is one apart.
function badField(source: unknown, name: string, value: unknown, min: number, max: number) {
  if (value === undefined) return missing(source, name);
  return new Refusal(
    codeOfBadNumber(value),
    () =>
      `${name} must be a whole number from ${min} to ${max}, but ${quote(source)} has ${Object(value) === value ? 'an object' : quote(value)}`,
  );
}

/** The code for a value that is not the whole number that was wanted. */
export function codeOfBadNumber(value: unknown): Refusal['code'] {
  if (typeof value !== 'number') return 'unsupported-input';
  return Number.isFinite(value) ? 'out-of-range' : 'invalid-value';
}

/** Returns a field of `source` if it is a whole number from `min` to `max`. */
export function checkField(
  source: unknown,
  name: string,
  value: unknown,
  min: number,
  max: number,
): number {
  return orThrow(fieldRefusal(source, name, value, min, max)) ?? (value as number);
}

export function missing(source: unknown, part: string): Refusal {
  return refuse(source, 'missing-part', `has no ${part}`);
}

export function failMissing(source: unknown, part: string): never {
  return orThrow<never>(missing(source, part));
}

export function unknownChoice(what: string, value: unknown, choices: readonly unknown[]): Refusal {
  const describe = () => `${quote(value)} is not a known ${what}; use ${choices.join(', ')}`;
  return new Refusal('unsupported-input', describe);
}

/** Refuses a word that is not on a list, such as a misspelt field, option or option value. */
export function checkChoice(what: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) orThrow(unknownChoice(what, value, choices));
}

/** Refuses an object with a key that is not on a list. */
export function keysRefusal(
  what: string,
  of: object,
  keys: readonly string[],
): Refusal | undefined {
  for (const key in of) if (!keys.includes(key)) return unknownChoice(what, key, keys);
  return undefined;
}

/** Tells an object literal, of any realm, from a class instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !Object.getPrototypeOf(prototype ?? value);
}
