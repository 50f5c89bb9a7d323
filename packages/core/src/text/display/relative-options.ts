import { ROUNDING_MODES, type RoundingMode } from '../../calendar/value/rounding.ts';
import { WEEK_RULES, type WeekOptions } from '../../calendar/value/week.ts';
import { BOOLEANS, checkedLater, type OptionRules } from '../../iso/errors/check-options.ts';
import { fail } from '../../iso/errors/date-string-error.ts';
import { type EitherForm, readUnitName } from '../../iso/record/unit-name.ts';
import { shortText } from '../intl/arguments.ts';
import { PER_LARGER, UNITS, type Unit } from './distance.ts';

/** How `displayRelative` counts and words a distance. */
export interface RelativeDisplayOptions extends WeekOptions {
  /** The unit to count in. By default it is the largest that gives at least 1. */
  readonly unit?: EitherForm<Unit> | undefined;
  /**
   * `elapsed`, the default, counts the time that has passed. `calendar` counts the new days, weeks,
   * months or years in between, as `countPeriods` does, so last night is `yesterday`.
   */
  readonly count?: 'elapsed' | 'calendar' | undefined;
  /** How elapsed time is rounded: one of Temporal's modes, and `trunc` by default. */
  readonly mode?: RoundingMode | undefined;
  /** The first day of the week for `count: 'calendar'`. Monday is 1, the default; Sunday is 7 or 0. */
  readonly weekStartsOn?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | undefined;
  /** `auto`, the default, says `yesterday` where that is true. `always` says `1 day ago`. */
  readonly numeric?: 'auto' | 'always' | undefined;
  /** `false` gives `3 days` in place of `3 days ago` or `in 3 days`. */
  readonly suffix?: boolean | undefined;
  /** `in 3 months` (the default), `in 3 mo.` or `in 3mo`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined;
  /** The zone in which days are counted between values with an offset. By default, the base's. */
  readonly timeZone?: string | undefined;
}

export const RELATIVE_RULES: OptionRules<RelativeDisplayOptions> = {
  unit: checkedLater,
  count: ['elapsed', 'calendar'],
  mode: ROUNDING_MODES,
  weekStartsOn: [0, 1, 2, 3, 4, 5, 6, 7],
  minimalDays: WEEK_RULES.minimalDays,
  weekend: WEEK_RULES.weekend,
  numeric: ['auto', 'always'],
  suffix: BOOLEANS,
  style: shortText,
  timeZone: shortText,
};

/** Gives the unit that is asked for. An option that the others would leave without effect is refused. */
export function unitAskedFor(options: RelativeDisplayOptions): Unit | undefined {
  const { count, mode, unit: word, weekStartsOn } = options;
  const unit = word === undefined ? word : readUnitName('unit', word, PER_LARGER);
  if (count !== 'calendar') {
    if (weekStartsOn !== undefined)
      fail('unsupported-input', 'weekStartsOn needs count: "calendar"');
  } else if (mode) {
    fail('unsupported-input', 'count: "calendar" has nothing to round; leave mode out');
  } else if (unit && UNITS.indexOf(unit) > UNITS.indexOf('days')) {
    fail(
      'unsupported-input',
      `count: "calendar" is for days and larger units; leave it out for ${unit}`,
    );
  }
  return unit;
}
