import type {
  LocalDateString,
  LocalDateTimeString,
  LocalTimeString,
  OffsetDateTimeString,
  YearMonthString,
  ZonedDateTimeString,
} from '../../iso/record/strings.ts';
import type { MixedKinds, Only } from '../../main/convert/compile-errors.ts';
import type { Untyped } from '../../main/convert/kinds.ts';
import type { Locale } from '../intl/arguments.ts';

type Pair<Kind, Options> = (
  first: Only<Kind | Untyped, MixedKinds>,
  second: Only<Kind | Untyped, MixedKinds>,
  locale?: Locale,
  options?: Options,
) => string;

/**
 * A function that shows two values of one kind. Values with an offset or a zone are one kind.
 *
 * @example
 * ```ts
 * const ago: PairDisplay<RelativeDisplayOptions> = displayRelative;
 * ```
 */
export type PairDisplay<Options, OtherKind = never> = Pair<OtherKind, Options> &
  Pair<LocalTimeString, Options> &
  Pair<LocalDateTimeString, Options> &
  Pair<YearMonthString, Options> &
  Pair<OffsetDateTimeString | ZonedDateTimeString, Options> &
  Pair<LocalDateString, Options>;
