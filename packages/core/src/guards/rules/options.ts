// The date functions' checks of options, throwing the `TypeError` that a misused guard does.

import { checkedLater, optionsRefusal } from '../../iso/errors/check-options.ts';
import { isPlainObject } from '../../iso/errors/checks.ts';
import { problemWithExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';

export function refuseMisuse(code: string, message: string): never {
  throw Object.assign(new TypeError(message), { code });
}

export function checkOptionNames(options: unknown, names: readonly string[]): void {
  const rules = Object.fromEntries(names.map((name) => [name, checkedLater]));
  const refusal = options !== undefined && optionsRefusal(options, rules);
  if (refusal) refuseMisuse(refusal.code, refusal.describe());
}

/** Refuses options or a word after a function's last parameter. */
export function checkNoMore(name: string, extra: readonly unknown[], remedy?: string): void {
  const problem = problemWithExtra(name, extra, remedy);
  if (problem) refuseMisuse('unsupported-input', problem);
}

/**
 * Checks the options of a function that may be a callback. `next` is the argument after them. They
 * only word a report, so an object that has one, such as a form's field, may have other keys too.
 */
export function checkReportOptions(
  options: unknown,
  next: unknown,
  names: readonly string[],
): void {
  if (!isPlainObject(options) || isIncidental(options, next)) return;
  const absent = names.filter((name) => !(name in options));
  const isMistake = ([key, value]: [string, unknown]) =>
    absent.length === names.length ||
    (Object(value) !== value && absent.some((name) => isMisspelling(key, name)));
  checkOptionNames(Object.fromEntries(Object.entries(options).filter(isMistake)), names);
}

/** Whether a key is a name but for its case, and one letter or swap after the first letter. */
function isMisspelling(key: string, name: string): boolean {
  const [a, b] = [key.toLowerCase(), name.toLowerCase()];
  let same = 0;
  while (same < b.length && a[same] === b[same]) same++;
  const [typed, meant] = [a.slice(same), b.slice(same)];
  const swapped = typed.charAt(1) + typed.charAt(0) + typed.slice(2);
  return (
    same > 0 &&
    ([typed.slice(1), swapped].includes(meant) || [typed, typed.slice(1)].includes(meant.slice(1)))
  );
}

/** Refuses an options object in the place of a name or a message. */
export function checkNotOptions(name: string, text: unknown, remedy: string): void {
  if (typeof text !== 'string') checkNoMore(name, [text], remedy);
}
