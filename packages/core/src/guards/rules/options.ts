import { checkedLater, checkOptions } from '../../iso/errors/check-options.ts';

/** Refuses an unknown option as the date functions do, but with the `TypeError` of a misused guard. */
export function checkOptionNames(options: unknown, names: readonly string[]): void {
  const rules = Object.fromEntries(names.map((name) => [name, checkedLater]));
  checkOptions(options, rules, (code, message) => {
    throw Object.assign(new TypeError(message), { code });
  });
}
