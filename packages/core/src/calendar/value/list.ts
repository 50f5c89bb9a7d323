import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';

/** Whether a value is an array, a `Set` or another iterable, but not a string. */
export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Copies the items of the argument called `name`. */
export function itemsOf(name: string, list: unknown): unknown[] {
  if (!isList(list)) {
    fail(
      'unsupported-input',
      `${name} must be an array or another iterable, but ${quote(list)} is not`,
    );
  }
  return [...list];
}
