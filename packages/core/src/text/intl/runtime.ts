// What the runtime's `Intl` has, and what it refuses.

import { fail } from '../../iso/errors/date-string-error.ts';
import { quote } from '../../iso/errors/quote.ts';
import { hasLocaleData } from '../locale.ts';
import { cached } from './cache.ts';

/** Refuses to go on without a member of `Intl`, given as a path such as `ListFormat`. */
export function requireIntl(path: string): void {
  const member = path.split('.').reduce((owner, name) => Object(owner)[name], globalThis.Intl);
  if (!member) fail('unsupported-input', `this runtime has no Intl.${path}; load a polyfill of it`);
}

/**
 * Makes something for the first of the locales that the runtime has data for, or else for none, and
 * turns `Intl`'s refusal of a locale or an option into this library's error.
 */
export function fromIntl<Made>(tags: readonly string[], create: (locale?: string) => Made): Made {
  if (tags.length > 0) requireIntl('DateTimeFormat');
  try {
    return create(tags.length > 0 ? firstKnown(tags) : undefined);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    const locale = tags.length > 0 ? `the locale ${quote(tags.join())} or ` : '';
    return fail('unsupported-input', `Intl refused ${locale}an option: ${quote(error.message)}`);
  }
}

function firstKnown(tags: readonly string[]): string | undefined {
  return cached(tags, ['locale'], () =>
    Intl.DateTimeFormat.supportedLocalesOf(tags).find(hasLocaleData),
  );
}
