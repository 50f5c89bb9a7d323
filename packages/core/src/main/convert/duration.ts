import { isRefusal, throwing } from '../../iso/errors/refusal.ts';
import { printDuration } from '../../iso/print/duration.ts';
import { tryDurationInput } from '../../iso/read/duration.ts';
import type { LiteralDuration } from '../../iso/record/duration.ts';
import { checkNoExtra } from '../../iso/record/extra-arguments.ts';
import type { DurationString } from '../../iso/record/strings.ts';

/** A function from any `Input` to a duration. No zone plays a part, so it has no options. */
export type DurationConversion<Known = never> = (
  input: string | LiteralDuration | Known,
) => DurationString;

/**
 * Gives a duration as Temporal prints it. Units stay as they are given, so `PT90M` is not
 * `PT1H30M`.
 *
 * @example
 * ```ts
 * toDurationString({ months: 1, hours: 2, milliseconds: 500 }); // => 'P1MT2H0.5S'
 * toDurationString('pt1,5h'); // => 'PT1H30M'
 * ```
 */
export const toDurationString: DurationConversion = /* @__PURE__ */ throwing(
  (input: unknown, ...extra: unknown[]) => {
    checkNoExtra(
      'toDurationString',
      extra,
      'give the unit in the value, as in { hours: 2 }, and change units with roundDuration',
    );
    const duration = tryDurationInput(input);
    return isRefusal(duration) ? duration : printDuration(duration);
  },
);
