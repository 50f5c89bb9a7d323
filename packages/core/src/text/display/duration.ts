import { checkOptions } from '../../iso/errors/check-options.ts';
import { readDuration } from '../../iso/read/duration.ts';
import { DURATION_UNITS } from '../../iso/record/duration.ts';
import { shortText } from '../intl/arguments.ts';
import { cached } from '../intl/cache.ts';
import { fromIntl, requireIntl } from '../intl/runtime.ts';
import { showAmount } from './amount.ts';
import { withPlainSpaces } from './spaces.ts';

/** How `display` shows a duration. */
export interface DurationDisplayOptions {
  /** `1 hour`, `1 hr` (the default) or `1h`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined;
}

/** Lists the units as `Intl.DurationFormat` does, which Node 20 lacks. Zero is `0 seconds`. */
export function showDuration(
  text: string,
  tags: readonly string[],
  options: DurationDisplayOptions,
): string {
  const duration = readDuration(text);
  const { style = 'short' } = checkOptions<DurationDisplayOptions>(options, { style: shortText });
  const list = cached(tags, ['list', style], () => {
    requireIntl('ListFormat');
    return fromIntl(tags, (locale) => new Intl.ListFormat(locale, { type: 'unit', style }));
  });
  const amountOf = (unit: string, amount: number) => showAmount(amount, unit, tags, style);

  // Only the first amount bears the sign.
  const amounts = DURATION_UNITS.filter((unit) => duration[unit] !== 0).map((unit, index) =>
    amountOf(unit, index === 0 ? duration[unit] : Math.abs(duration[unit])),
  );
  return withPlainSpaces(amounts.length === 0 ? amountOf('seconds', 0) : list.format(amounts));
}
