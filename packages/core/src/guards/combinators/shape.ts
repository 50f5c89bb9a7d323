import { isPlainObject } from '../../iso/errors/checks.ts';
import type { Exact } from '../rules/checked-keys.ts';
import { composed } from '../rules/compose.ts';
import type { AnyGuard, PlainGuard } from '../rules/detail.ts';
import type { DetailedGuard, Guard } from '../rules/guard.ts';
import { checkNoMore, checkOptionNames } from '../rules/options.ts';
import { testFields } from './fields.ts';
import type { Fields, FieldsExactness, FieldsOf, Shaped } from './shape-types.ts';

interface ShapeOptions {
  /** Refuses keys that the shape does not list, in nested object literals too. */
  readonly exact?: boolean;
}

/**
 * Makes a guard for an object from a guard for each key. It infers the type, or, as
 * `shape<User>({…})`, compiles only if the guards cover that type.
 *
 * @example
 * ```ts
 * const isInvoice = shape({ due: isLocalDateString, payer: { name: optional(isString) } });
 * isInvoice({ due: '2024-02-29', payer: {} }); // => true
 * ```
 */
export function shape<F extends Fields>(
  fields: F,
  options: { readonly exact: true },
): DetailedGuard<Shaped<F>, FieldsExactness<F, Exact>>;
export function shape<F extends Fields>(
  fields: F & Fields<PlainGuard>,
  options?: ShapeOptions,
): Guard<Shaped<F>>;
export function shape<F extends Fields>(
  fields: F & Fields<AnyGuard>,
  options?: ShapeOptions,
): DetailedGuard<Shaped<F>, FieldsExactness<F, unknown>>;
export function shape<T extends object = never>(
  fields: NoInfer<FieldsOf<T, 'exact'>>,
  options: { readonly exact: true },
): DetailedGuard<T, T & Exact>;
export function shape<T extends object = never>(
  fields: NoInfer<FieldsOf<T, 'open'>>,
  options?: ShapeOptions,
): Guard<T>;
export function shape(literal: object, options?: ShapeOptions, ...extra: unknown[]): Guard {
  checkNoMore('shape', extra, 'give a message with withMessage');
  if (!isPlainObject(literal as unknown)) {
    throw new TypeError('A shape is a plain object of guards and nested shapes');
  }
  // A misspelt option, or a second shape, would leave the guard looser than was meant.
  checkOptionNames(options ?? {}, ['exact']);
  const exact = options?.exact ?? false;
  const fields = new Map<string | symbol, Guard>();
  for (const key of Reflect.ownKeys(literal)) {
    const field = (literal as Fields)[key] as Guard | Fields;
    fields.set(key, typeof field === 'function' ? field : shape(field, options));
  }
  const hasFields = testFields([...fields]);
  const hasOnlyFields = (value: unknown) =>
    hasFields(value) && Object.keys(value as object).every((key) => fields.has(key));
  const test = exact ? hasOnlyFields : hasFields;
  return composed([...fields.values()], test, { kind: 'shape', fields, exact });
}
