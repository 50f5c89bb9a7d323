import { checkChoice, isPlainObject } from './checks.ts';
import { fail } from './date-string-error.ts';

/** The values that one option takes, or a function that throws for a wrong one. */
export type OptionRule = readonly unknown[] | ((value: unknown, name: string) => unknown);

/** A rule for each option that a function takes. */
export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

export const BOOLEANS = [true, false];

const NONE = {};

/**
 * Throws for an unknown option or a wrong value, so that a typo cannot change a date. An option
 * that is `undefined` counts as left out. The guards pass `refuse`, to throw their own class.
 *
 * @example
 * ```ts
 * checkOptions({ mode: 'fats' }, { mode: ['fast', 'slow'] }); // throws unsupported-input
 * ```
 */
export function checkOptions<Options extends object>(
  options: unknown,
  rules: OptionRules<Options>,
  refuse: typeof fail = fail,
): Partial<Options> {
  if (options === undefined) return NONE;
  if (!isPlainObject(options)) refuse('unsupported-input', wrongShape(Object.keys(rules)));
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      const names = Object.keys(rules);
      if (names.length === 0) refuse('unsupported-input', wrongShape(names));
      checkChoice('option', name, names, refuse);
    }
    const rule: OptionRule = rules[name as keyof Options];
    const value = options[name];
    if (value === undefined) continue;
    if (typeof rule === 'function') rule(value, name);
    else checkChoice(name, value, rule, refuse);
  }
  return options as Partial<Options>;
}

function wrongShape(names: string[]): string {
  return names.length > 0
    ? `options must be a plain object: { ${names.join(', ')} }`
    : 'this function takes no options';
}

/** The rule of an option that takes any text. */
export function anyText(value: unknown, name: string): void {
  if (typeof value !== 'string') fail('unsupported-input', `the ${name} option must be a string`);
}

/**
 * The rule of an option whose value is checked where it is used.
 *
 * @example
 * ```ts
 * checkOptions({ min: 1 }, { min: checkedLater }); // => { min: 1 }
 * ```
 */
export function checkedLater(): void {}
