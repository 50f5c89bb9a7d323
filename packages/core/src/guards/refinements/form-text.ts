import type { Brand } from '../../iso/record/brand.ts';
import { ensure } from '../reports/assert.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore } from '../rules/options.ts';
import { textMatching } from './text.ts';

/**
 * A number written in decimal.
 *
 * @example
 * ```ts
 * const amount: NumericString = ensure(isNumericString, '12.50');
 * ```
 */
export type NumericString = Brand<string, 'NumericString'>;

/**
 * Accepts a decimal number as text, of at most 100 characters. An exponent has one or two digits,
 * so the number is always finite.
 *
 * @example
 * ```ts
 * isNumericString('-1.5e3'); // => true
 * isNumericString(''); // => false
 * ```
 */
export const isNumericString: Guard<NumericString> = /* @__PURE__ */ textMatching(
  'numeric text',
  /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[Ee][+-]?\d{1,2})?$/,
  { maxLength: 100 },
);

/**
 * Gives the number nearest to the text. It throws for text that {@link isNumericString} refuses.
 *
 * @example
 * ```ts
 * toNumber('12.50'); // => 12.5
 * toNumber('0x10'); // throws GuardError
 * ```
 */
export function toNumber(text: string): number;
export function toNumber(text: string, ...extra: unknown[]): number {
  checkNoMore('toNumber', extra);
  return Number(ensure(isNumericString, text));
}

/**
 * A yes or a no, as forms and environment variables write it.
 *
 * @example
 * ```ts
 * const flag: BooleanString = ensure(isBooleanString, 'on');
 * ```
 */
export type BooleanString = Brand<string, 'BooleanString'>;

/**
 * Accepts `true`, `yes`, `on`, `1`, `false`, `no`, `off` and `0`, in any case.
 *
 * @example
 * ```ts
 * isBooleanString('True'); // => true
 * isBooleanString('maybe'); // => false
 * ```
 */
export const isBooleanString: Guard<BooleanString> = /* @__PURE__ */ textMatching(
  'boolean text',
  // Both cases are spelt out because a JSON Schema pattern has no flags.
  /^(?:[Tt][Rr][Uu][Ee]|[Yy][Ee][Ss]|[Oo][Nn]|1|[Ff][Aa][Ll][Ss][Ee]|[Nn][Oo]|[Oo][Ff][Ff]|0)$/,
  { maxLength: 5 },
);

/**
 * Gives the boolean that the text means. It throws for text that {@link isBooleanString} refuses.
 *
 * @example
 * ```ts
 * toBoolean('on'); // => true
 * toBoolean('false'); // => false
 * ```
 */
export function toBoolean(text: string): boolean;
export function toBoolean(text: string, ...extra: unknown[]): boolean {
  checkNoMore('toBoolean', extra);
  return /^(?:true|yes|on|1)$/i.test(ensure(isBooleanString, text));
}
