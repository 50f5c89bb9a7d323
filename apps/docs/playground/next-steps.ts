// What a visitor can do with a value once it is read.

import {
  isDurationString,
  isInstantString,
  isLocalDateString,
  isLocalDateTimeString,
  isLocalTimeString,
  isMonthDayString,
  isOffsetDateTimeString,
  isYearMonthString,
  isZonedDateTimeString,
} from '@datebrand/core';
import { type Argument, call } from './call.ts';
import { CONVERSIONS } from './functions.ts';
import { numberIn, type State } from './state.ts';

/** A string type, with a pattern, a unit and `display` options that suit it. */
interface StringType {
  readonly name: string;
  readonly is: (value: string) => boolean;
  readonly pattern: string;
  readonly unit: string;
  readonly style: Argument;
}

const DATE = { pattern: 'ddd D MMM YYYY', unit: 'months', style: { dateStyle: 'full' } };
const DATE_TIME = {
  pattern: 'D MMM YYYY, h:mm a',
  unit: 'days',
  style: { dateStyle: 'long', timeStyle: 'short' },
};
const LONG_DATE = { dateStyle: 'long' };

// biome-ignore format: a type on each line
const TYPES: readonly StringType[] = [
  { name: 'LocalDateString', is: isLocalDateString, ...DATE },
  { name: 'LocalDateTimeString', is: isLocalDateTimeString, ...DATE_TIME },
  { name: 'InstantString', is: isInstantString, ...DATE_TIME },
  { name: 'OffsetDateTimeString', is: isOffsetDateTimeString, ...DATE_TIME },
  { name: 'ZonedDateTimeString', is: isZonedDateTimeString, ...DATE_TIME },
  { name: 'LocalTimeString', is: isLocalTimeString, pattern: 'h:mm a', unit: 'hours', style: { timeStyle: 'short' } },
  { name: 'YearMonthString', is: isYearMonthString, pattern: 'MMMM YYYY', unit: 'months', style: LONG_DATE },
  { name: 'MonthDayString', is: isMonthDayString, pattern: 'MMMM Do', unit: 'days', style: LONG_DATE },
  { name: 'DurationString', is: isDurationString, pattern: 'HH:mm:ss', unit: 'minutes', style: { style: 'long' } },
];

export function nextSteps(value: string, state: State) {
  const type = TYPES.find(({ is }) => is(value)) as StringType;
  const unit = state.addUnit || type.unit;
  const amount = { [unit]: numberIn(state.addCount) ?? 0 };
  const inZone = call('toZonedDateTimeString', value, { timeZone: state.viewZone.trim() || 'UTC' });
  const conversions = Object.keys(CONVERSIONS).map((name) =>
    call(name as keyof typeof CONVERSIONS, value),
  );
  return {
    type,
    unit,
    formatted: call('format', value, state.pattern || type.pattern),
    added: call(isDurationString(value) ? 'addDurations' : 'add', value, amount),
    // A time, a month or a duration is in no zone.
    inZone: call('toLocalDateString', value).value ? inZone : undefined,
    displayed: call('display', value, state.language.trim() || 'en', type.style),
    conversions: conversions.filter((one) => one.value && one.value !== value),
  };
}
