// The date functions' checks of options, throwing the `TypeError` that a misused guard does.

import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';
import { isPlainObject } from '../../iso/errors/checks.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import { isIncidental } from '../../iso/record/options.ts';

export function refuseMisuse(code: string, message: string): never {
  throw Object.assign(new TypeError(message), { code });
}

export function checkOptionNames(options: unknown, names: readonly string[]): void {
  const rules = Object.fromEntries(names.map((name) => [name, checkedLater]));
  checkOptions(options, rules, refuseMisuse);
}

/** Refuses options or a word after a function's last parameter. */
export function checkNoMore(name: string, extra: readonly unknown[], remedy?: string): void {
  checkNoExtra(name, extra, remedy, refuseMisuse);
}

/** Checks the options of a function that may be a callback. `next` is the argument after them. */
export function checkReportOptions(
  options: unknown,
  next: unknown,
  names: readonly string[],
): void {
  if (isPlainObject(options) && !isIncidental(options, next)) checkOptionNames(options, names);
}

/** Refuses an options object in the place of a name or a message. */
export function checkNotOptions(name: string, text: unknown, remedy: string): void {
  if (typeof text !== 'string') checkNoMore(name, [text], remedy);
}
