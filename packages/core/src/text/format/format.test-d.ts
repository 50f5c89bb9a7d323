import { expectTypeOf, test } from 'vitest';
import type { AnyDateString, LocalDateString } from '../../iso/record/strings.ts';
import {
  duration,
  instant,
  localDate,
  localDateTime,
  localTime,
  monthDay,
  yearMonth,
} from '../../main/literals/literals.ts';
import { defineFormat, type FormatOptions, format } from '../index.ts';

declare const text: string;
declare const options: FormatOptions;

test('a value needs each part that the pattern writes', () => {
  expectTypeOf(format(localDate(text), 'ddd D MMM YYYY')).toEqualTypeOf<string>();
  format(yearMonth(text), 'MMMM YYYY [Q]Q');
  format(monthDay(text), 'Do MMM');
  format(localTime(text), 'h:mm a');
  format(instant(text), 'X ZZ');
  format(duration(text), 'D HH:mm:ss.SSS');
  format(localDate(text), 'gggg-ww');
  format(instant(text), 'z zzz');
  format(text, 'dddd HH:mm Z');
  // @ts-expect-error
  format(localDate(text), 'HH:mm');
  // @ts-expect-error
  format(localTime(text), 'MMM');
  // @ts-expect-error
  format(yearMonth(text), 'D');
  // @ts-expect-error
  format(monthDay(text), 'YY');
  // @ts-expect-error
  format(monthDay(text), 'ddd');
  // @ts-expect-error
  format(duration(text), 'h:mm');
  // @ts-expect-error
  format(yearMonth(text), 'gggg-ww');
  // @ts-expect-error
  format(defineFormat('DDMMYYYY').literal(text), 'D');
  // @ts-expect-error
  format(new Date(), 'D');
});

test('a local value needs a timeZone for an offset or a Unix time', () => {
  format(localDateTime(text), 'HH:mm Z', { timeZone: 'UTC' });
  format(localDate(text), 'X', options);
  format(localDateTime(text), 'z', { timeZone: 'UTC' });
  // @ts-expect-error
  format(localDateTime(text), 'z');
  // @ts-expect-error
  format(localDateTime(text), 'HH:mm Z');
  // @ts-expect-error
  format(localDateTime(text), 'x', { locale: 'fr' });
  // @ts-expect-error
  format(localTime(text), 'Z', { timeZone: 'UTC' });
  // @ts-expect-error
  format(localDate(text), 'D', { locale: 'fr', timezone: 'UTC' });
});

test('a union of patterns is checked member by member, and an unseen one at run time', () => {
  format(text as AnyDateString, text);
  format(localDate(text), `D ${text}`);
  format(localDate(text), text as 'D MMM' | 'MMM D');
  // @ts-expect-error
  format(localDate(text), text as 'D MMM' | 'MMM d');
  // @ts-expect-error
  format(localDate(text), text as 'D MMM' | 'H');
});

test('the month cannot stand for the minutes', () => {
  format(instant(text), 'HH:mm [(HH:MM)]');
  format(instant(text), 'HH:MMM');
  format(instant(text), 'YYYY:MM:DD HH:mm');
  // @ts-expect-error
  format(instant(text), 'YYYY-MM-DD HH:MM');
  // @ts-expect-error
  format(instant(text), '[at] h:MM a');
});

test('it serves in a generic helper', () => {
  const label = <T extends LocalDateString>(day: T) => format(day, 'D MMM');
  expectTypeOf(label(localDate(text))).toBeString();
});
