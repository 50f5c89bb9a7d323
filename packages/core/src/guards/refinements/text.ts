import type { Brand } from '../../iso/record/brand.ts';
import type { Guard } from '../rules/guard.ts';
import { checkNoMore, checkNotOptions } from '../rules/options.ts';
import { described, type JsonSchema, leaf } from '../rules/rule.ts';

// Every supported runtime has it, but the ECMAScript typings do not.
declare const URL: new (text: string) => object;

/** A guard for text that one of our own patterns matches, within a limit on its length. */
export function textMatching<T>(
  expected: string,
  pattern: RegExp,
  json: JsonSchema & { maxLength: number },
): Guard<T> {
  return leaf(
    expected,
    (value) => typeof value === 'string' && value.length <= json.maxLength && pattern.test(value),
    { type: 'string', ...json, pattern: pattern.source },
  );
}

/**
 * A string of at least one character.
 *
 * @example
 * ```ts
 * const name: NonEmptyString = ensure(isNonEmptyString, 'Ada');
 * ```
 */
export type NonEmptyString = Brand<string, 'NonEmptyString'>;

/**
 * Accepts a string of at least one character. White space counts.
 *
 * @example
 * ```ts
 * isNonEmptyString(''); // => false
 * ```
 */
export const isNonEmptyString: Guard<NonEmptyString> = /* @__PURE__ */ leaf(
  'non-empty string',
  (value) => typeof value === 'string' && value !== '',
  { type: 'string', minLength: 1 },
);

/**
 * An email address.
 *
 * @example
 * ```ts
 * const to: Email = ensure(isEmail, 'ada@example.com');
 * ```
 */
export type Email = Brand<string, 'Email'>;

/**
 * Accepts an ASCII email address of at most 254 characters, with a dot in its domain.
 *
 * @example
 * ```ts
 * isEmail('ada+news@example.com'); // => true
 * isEmail('ada@localhost'); // => false
 * ```
 */
export const isEmail: Guard<Email> = /* @__PURE__ */ textMatching(
  'email address',
  // The dot-atom of RFC 5322, then two or more host name labels.
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z\d]+(?:-+[A-Za-z\d]+)*(?:\.[A-Za-z\d]+(?:-+[A-Za-z\d]+)*)+$/,
  { format: 'email', maxLength: 254 },
);

/**
 * A UUID.
 *
 * @example
 * ```ts
 * const id: Uuid = ensure(isUuid, '0b1e7c52-3f0a-4c6e-9d27-5a8f41c9e6b3');
 * ```
 */
export type Uuid = Brand<string, 'Uuid'>;

/**
 * Accepts a UUID of any version: 32 hexadecimal digits of either case, grouped 8-4-4-4-12.
 *
 * @example
 * ```ts
 * isUuid('0b1e7c52-3f0a-4c6e-9d27-5a8f41c9e6b3'); // => true
 * ```
 */
export const isUuid: Guard<Uuid> = /* @__PURE__ */ textMatching(
  'UUID',
  /^[\dA-Fa-f]{8}(?:-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}$/,
  { format: 'uuid', maxLength: 36 },
);

/**
 * The text of an absolute URL.
 *
 * @example
 * ```ts
 * const home: UrlString = ensure(isUrlString, 'https://example.com');
 * ```
 */
export type UrlString = Brand<string, 'UrlString'>;

/**
 * Accepts the text of an absolute URL with any scheme, `javascript:` included.
 *
 * @example
 * ```ts
 * isUrlString('https://example.com/a?b=c'); // => true
 * isUrlString('/a?b=c'); // => false
 * ```
 */
export const isUrlString: Guard<UrlString> = /* @__PURE__ */ leaf(
  'URL',
  (value) => {
    // The parser drops or escapes these characters, so it would judge some other text.
    if (typeof value !== 'string' || /[\s\p{Cc}]/u.test(value)) return false;
    try {
      new URL(value);
      return true;
    } catch {
      return false;
    }
  },
  { type: 'string', format: 'uri' },
);

/**
 * Makes a guard for the strings that a pattern matches, branded if you give a name. The `g` and `y`
 * flags are ignored.
 *
 * @example
 * ```ts
 * const isSku = matching(/^[A-Z]{3}-\d{4}$/, 'Sku');
 * isSku('ABC-1234'); // => true
 * ```
 */
export function matching(pattern: RegExp): Guard<string>;
export function matching<Name extends string>(
  pattern: RegExp,
  brand: Name,
): Guard<Brand<string, Name>>;
export function matching(source: RegExp, brand?: string, ...extra: unknown[]): Guard<string> {
  checkNotOptions('matching', brand, 'put flags on the pattern, and name the brand by a string');
  if (typeof brand === 'string') checkNoMore('matching', extra, 'give a message with withMessage');
  const pattern = new RegExp(source.source, source.flags.replace(/[gy]/g, ''));
  return described((value) => typeof value === 'string' && pattern.test(value), {
    kind: 'pattern',
    pattern,
    expected: brand ?? `text matching ${pattern}`,
  });
}
