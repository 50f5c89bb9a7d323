import { checkOptions, type OptionRules } from '../../iso/errors/check-options.ts';

/** Checks options as the date functions do, but throws the `TypeError` that a misused guard does. */
export function checkGuardOptions<Options extends object>(
  options: unknown,
  rules: OptionRules<Options>,
): Partial<Options> {
  return checkOptions<Options>(options, rules, (code, message) => {
    throw Object.assign(new TypeError(message), { code });
  });
}
