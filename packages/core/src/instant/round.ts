import {
  ROUND_RULES,
  ROUNDING_NEEDS,
  type RoundOptions,
  roundRecord,
} from '../calendar/periods/round.ts';
import { CLOCK_UNITS } from '../calendar/value/rounding.ts';
import { nanosecondsBetween } from '../calendar/value/timeline.ts';
import type { Only } from '../calendar/value/types.ts';
import { ZONE_RULES } from '../calendar/value/zone.ts';
import { checkOptions } from '../iso/errors/check-options.ts';
import { type ExactRecord, orderOf } from '../iso/record/record.ts';
import type { InstantString } from '../iso/record/strings.ts';
import { type EitherForm, readUnitName } from '../iso/record/unit-name.ts';
import {
  type AnyInstant,
  failTooFine,
  type InZone,
  type NeedsZone,
  printResult,
  readInstant,
  requireZone,
  type ZoneOptions,
} from './instant.ts';

type ClockUnit = 'hour' | 'minute' | 'second' | 'millisecond';

/**
 * Rounds an instant to a day, or to a multiple of a smaller unit, on the wall clock of `timeZone`.
 * It moves by less than one increment, even across a clock change.
 *
 * @example
 * ```ts
 * instants.round('2022-06-07T16:53:00.000Z', 'minute', { increment: 15 }); // => '2022-06-07T17:00:00.000Z'
 * ```
 */
export function round(
  value: AnyInstant,
  unit: EitherForm<'day' | ClockUnit>,
  options: InZone<RoundOptions>,
): InstantString;
export function round(
  value: AnyInstant,
  unit: Only<EitherForm<ClockUnit>, NeedsZone>,
  options?: ZoneOptions & RoundOptions,
): InstantString;
export function round(value: string, unit: string, options?: unknown): InstantString {
  const checked = checkOptions<ZoneOptions & RoundOptions>(options, RULES);
  const record = readInstant(value, checked.timeZone);
  const name = readUnitName('unit', unit, ROUNDING_NEEDS);
  if (name === 'microsecond' || name === 'nanosecond') failTooFine(`a ${name}`);
  if (name !== 'day') return printResult(roundWithinStep(record, name, checked));
  requireZone(record);
  return printResult(roundRecord(record, name, checked));
}

const RULES = /* @__PURE__ */ Object.assign({}, ZONE_RULES, ROUND_RULES);

/**
 * Across a clock change, the rounded wall clock can be an hour away, or lie in the wrong direction.
 * The instant is then rounded as if the clocks had not changed.
 */
function roundWithinStep(record: ExactRecord, unit: ClockUnit, options: RoundOptions): ExactRecord {
  const onWallClock = roundRecord(record, unit, options);
  if (record.zone === undefined) return onWallClock;
  const atFixedOffset = roundRecord({ ...record, zone: undefined }, unit, options);
  const direction = Math.sign(orderOf(atFixedOffset, record));
  const moved = Number(nanosecondsBetween(record, onWallClock)) * direction;
  const step = CLOCK_UNITS[unit][0] * (options.increment ?? 1);
  return moved >= 0 && moved < step ? onWallClock : atFixedOffset;
}
