import { isPlainObject, unknownChoice } from './checks.ts';
import { fail } from './date-string-error.ts';
import { orThrow, Refusal } from './refusal.ts';

/** The values that one option takes, or a function that throws for a wrong one. */
export type OptionRule = readonly unknown[] | ((value: unknown, name: string) => unknown);

/** A rule for each option that a function takes. */
export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

export const BOOLEANS = [true, false];

const NONE = {};

/**
 * Throws for an unknown option or a wrong value, so that a typo cannot change a date. An option
 * that is `undefined` counts as left out.
 *
 * @example
 * ```ts
 * checkOptions({ mode: 'fats' }, { mode: ['fast', 'slow'] }); // throws unsupported-input
 * ```
 */
export function checkOptions<Options extends object>(
  options: unknown,
  rules: OptionRules<Options>,
): Partial<Options> {
  if (options === undefined) return NONE;
  return orThrow(optionsRefusal(options, rules)) ?? (options as Partial<Options>);
}

/** The same check, for the guards, which throw their own class of error. */
export function optionsRefusal(
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): Refusal | undefined {
  if (!isPlainObject(options)) return wrongShape(Object.keys(rules));
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      const names = Object.keys(rules);
      return names.length === 0 ? wrongShape(names) : unknownChoice('option', name, names);
    }
    const rule = rules[name] as OptionRule;
    const value = options[name];
    if (value === undefined) continue;
    if (typeof rule === 'function') rule(value, name);
    else if (!rule.includes(value)) return unknownChoice(name, value, rule);
  }
  return undefined;
}

function wrongShape(names: string[]): Refusal {
  return new Refusal('unsupported-input', () =>
    names.length > 0
      ? `options must be a plain object: { ${names.join(', ')} }`
      : 'this function takes no options',
  );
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
