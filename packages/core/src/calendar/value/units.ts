import type { DurationUnit } from '../../iso/record/duration.ts';
import { readUnitName } from '../../iso/record/unit-name.ts';

/** The part that a value needs for each unit of a duration. */
export const UNIT_NEEDS = {
  years: 'year',
  months: 'year',
  weeks: 'date',
  days: 'date',
  hours: 'time',
  minutes: 'time',
  seconds: 'time',
  milliseconds: 'time',
  microseconds: 'time',
  nanoseconds: 'time',
} as const;

/** An interface, so that a compile error gives its name and not its ten lines. */
export interface UnitNeeds extends Readonly<typeof UNIT_NEEDS> {}

/** The plural name of a unit whose name is given in the singular or the plural. */
export function readUnit(word: unknown): DurationUnit {
  return readUnitName('unit', word, UNIT_NEEDS);
}

export const DATE_UNITS = ['years', 'months', 'weeks', 'days'] as const;

/** A unit whose length depends on the calendar or on a zone. */
export type DateUnit = (typeof DATE_UNITS)[number];

export function isDateUnit(unit: DurationUnit): unit is DateUnit {
  return UNIT_NEEDS[unit] !== 'time';
}
