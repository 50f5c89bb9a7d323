import { expectTypeOf, test } from 'vitest';
import type { AnyDateString, LocalDateString } from '../../iso/record/strings.ts';
import {
  duration,
  instant,
  localDate,
  localTime,
  monthDay,
  zonedDateTime,
} from '../../main/literals/literals.ts';
import { defineFormat, display, displayRange, displayRelative } from '../index.ts';

declare const text: string;

test('display takes the options of the value’s kind', () => {
  expectTypeOf(display(text)).toEqualTypeOf<string>();
  display(text as AnyDateString, ['de', new Intl.Locale('en')], { dateStyle: 'long' });
  display(duration(text), undefined, { style: 'long' });
  // @ts-expect-error
  display(duration(text), 'en', { dateStyle: 'long' });
  // @ts-expect-error
  display(localDate(text), 'en', { style: 'long' });
  // @ts-expect-error
  display(localDate(text), { dateStyle: 'long' });
  // @ts-expect-error
  display(defineFormat('YYYYDDMM').literal(text));
  // @ts-expect-error
  display(new Date());
});

test('two values must be of one kind', () => {
  expectTypeOf(displayRange(localDate(text), text)).toEqualTypeOf<string>();
  displayRange(monthDay(text), monthDay(text));
  displayRelative(instant(text), zonedDateTime(text), 'en', { unit: 'days' });
  // @ts-expect-error
  displayRange(localDate(text), localTime(text));
  // @ts-expect-error
  displayRange(duration(text), duration(text));
  // @ts-expect-error
  displayRelative(localDate(text), instant(text));
  // @ts-expect-error
  displayRelative(monthDay(text), monthDay(text));
});

test('they serve in a generic helper', () => {
  const span = <T extends LocalDateString>(a: T, b: T) =>
    display(a) + displayRange(a, b) + displayRelative(a, b);
  expectTypeOf(span(localDate(text), localDate(text))).toBeString();
});

test('display serves as a callback', () => {
  expectTypeOf([localDate(text)].map(display)).toEqualTypeOf<string[]>();
  expectTypeOf([duration(text), text].map(display)).toEqualTypeOf<string[]>();
});
