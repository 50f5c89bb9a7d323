import { cached } from '../intl/cache.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';

/** An amount with its unit, such as `3 days`. The unit is given in the plural. */
export function showAmount(
  amount: number,
  unit: string,
  tags: readonly string[],
  style: 'long' | 'short' | 'narrow',
): string {
  return cached(tags, ['unit', style, unit], () => {
    requireIntl('NumberFormat');
    const wording = { style: 'unit', unit: unit.slice(0, -1), unitDisplay: style } as const;
    return fromIntl(tags, (locale) => new Intl.NumberFormat(locale, wording));
  }).format(amount);
}
